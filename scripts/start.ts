// Opens the desktop app or, where that cannot be done, the browser host.

import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { handOver } from '../bin/runtime.js';
import { hasDisplay } from '../src-main/hosts/display.ts';
import { ROOT } from './prepare.js';

const ELECTRON_PACKAGE = join(ROOT, 'node_modules/electron');
const OWN_DIST = process.env.ELECTRON_OVERRIDE_DIST_PATH;
const DIST = OWN_DIST ?? join(ELECTRON_PACKAGE, 'dist');
const STALLED_MS = 10_000;
/** A failure within this time is one to start at all, as where a library or the sandbox is missing. */
const STARTING_MS = 10_000;
const SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

const args = process.argv.slice(2);

/** Whether it succeeded. A signal to this process is passed on, and then ends this one too. */
function succeeds(command: string, commandArgs: string[], options: Parameters<typeof spawn>[2]): Promise<boolean> {
  const child = spawn(command, commandArgs, options);
  let received: NodeJS.Signals | undefined;
  const forward = (signal: NodeJS.Signals): void => void child.kill((received = signal));
  for (const signal of SIGNALS) process.on(signal, forward);
  return new Promise((resolve) => {
    child.on('error', () => undefined);
    child.on('close', (status) => {
      for (const signal of SIGNALS) process.off(signal, forward);
      if (received) process.kill(process.pid, received);
      else resolve(status === 0);
    });
  });
}

/** As the `electron` package finds it, which would itself start a download with no time limit. */
function installedBinary(): string | undefined {
  const pathFile = join(ELECTRON_PACKAGE, 'path.txt');
  if (!OWN_DIST && !existsSync(pathFile)) return undefined;
  const binary = join(DIST, existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron');
  return existsSync(binary) ? binary : undefined;
}

function bytesIn(folder: string): number {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return names.reduce((total, name) => total + statSync(join(folder, name)).size, 0);
  } catch {
    return 0;
  }
}

/** Electron's own installer, for as long as it makes headway: a firewall may take the request and never answer. */
async function download(): Promise<void> {
  process.stderr.write('Downloading Electron…\n');
  const scratch = mkdtempSync(join(tmpdir(), 'reradia-electron-'));
  const stalled = new AbortController();
  let lastBytes = bytesIn(DIST);
  const watch = setInterval(() => {
    const bytes = bytesIn(scratch) + bytesIn(DIST);
    if (bytes === lastBytes) stalled.abort();
    lastBytes = bytes;
  }, STALLED_MS);
  const env = { ...process.env, TMPDIR: scratch, TEMP: scratch };
  await succeeds(process.execPath, [join(ELECTRON_PACKAGE, 'install.js')], {
    stdio: 'ignore',
    env,
    signal: stalled.signal,
  });
  clearInterval(watch);
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}

/** Gives the reason if it cannot. */
async function runElectron(): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display';
  if (!installedBinary()) await download();
  const binary = installedBinary();
  if (!binary) return 'Electron could not be downloaded ("npx install-electron" shows why)';

  const startMs = performance.now();
  // An editor's terminal may have set this, which would turn Electron into a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  if (await succeeds(binary, [ROOT, ...args], { stdio: 'inherit', env })) return undefined;
  if (performance.now() - startMs < STARTING_MS) return 'Electron did not start';
  process.exitCode = 1;
  return undefined;
}

const obstacle = await runElectron();
if (obstacle) {
  process.stderr.write(`${obstacle}, so Reradia starts for a browser instead.\n`);
  handOver([join(ROOT, 'dist/cli.js'), 'serve', ...args]);
}
