import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { describeError, InputError } from '../../errors.ts';
import { dataFolder } from '../../user.ts';
import { BrowserHost } from '../browser/server.ts';
import { hasDisplay } from '../display.ts';
import { onInterrupt } from '../interrupt.ts';

export interface ServeOptions {
  port?: number;
  open: boolean;
}

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** The address is printed in any case, so it does not matter much if this fails. */
function openInBrowser(url: string): void {
  const [command = 'xdg-open', ...args] = OPENERS[process.platform] ?? [];
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export async function serveCommand(project: string | undefined, { port = 0, open }: ServeOptions): Promise<void> {
  try {
    if (project !== undefined) statSync(project);
  } catch (error) {
    throw new InputError(`${project ?? ''}: cannot be read: ${describeError(error)}.`, { cause: error });
  }
  const host = new BrowserHost({ dataFolder: dataFolder(), startFolder: process.cwd() });
  if (project !== undefined) host.service.requestOpen(resolve(project));
  await host.listen(port);
  onInterrupt(() => host.service.shutDown());
  process.stderr.write(
    'Reradia is at the address below. Ctrl-C stops it, and keeps unsaved work for the next start.\n',
  );
  process.stdout.write(`${host.url}\n`);
  if (open && hasDisplay()) openInBrowser(host.invitation());
}
