// The browser host as a real process, for the tests, the benchmarks and the screenshots.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

interface ServerOptions {
  dataFolder: string;
  workFolder: string;
  env?: NodeJS.ProcessEnv;
}

/** Starts a command that serves the app, and waits for the address that it prints. */
export async function startServer(
  [program = '', ...args]: string[],
  { dataFolder, workFolder, env = {} }: ServerOptions,
) {
  const child = spawn(program, args, {
    cwd: workFolder,
    env: { ...process.env, RERADIA_DATA: dataFolder, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let stderr = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
  const ended = once(child, 'close').then(() => ({ status: child.exitCode, signal: child.signalCode }));
  const [url] = (await Promise.race([once(createInterface(child.stdout), 'line'), ended.then(() => [])])) as string[];
  if (!url) throw new Error(`The server did not start:\n${stderr}`);
  return {
    url,
    pid: child.pid!,
    ended,
    stderr: () => stderr,
    stop(signal: NodeJS.Signals = 'SIGINT') {
      child.kill(signal);
      return ended;
    },
  };
}

export const serve = (options: ServerOptions, ...args: string[]) =>
  startServer([process.execPath, `${ROOT}dist/cli.js`, 'serve', '--no-open', ...args], options);
