import { homedir, userInfo } from 'node:os';
import { join, resolve } from 'node:path';

/** Where preferences, the recent list and unsaved work lie. */
export function dataFolder(): string {
  const { RERADIA_DATA, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (RERADIA_DATA) return resolve(RERADIA_DATA);
  // Local, not roaming: unsaved runs can be large, and belong to this computer.
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Reradia');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Reradia');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'reradia');
}

export function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // In a container, a user id may have no entry in the system's list.
    return process.env.USER ?? 'unknown';
  }
}
