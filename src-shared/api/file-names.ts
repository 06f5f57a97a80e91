// The names of a scenario's files and of exports. Windows parts folders with backslashes.

export const withSlashes = (name: string): string => name.replaceAll('\\', '/');
export const baseName = (name: string): string => withSlashes(name).split('/').at(-1) ?? '';

/** As Windows and macOS compare them. */
export const foldedName = (name: string): string => withSlashes(name).normalize().toLowerCase();

/** "on.s1p", then "on (2).s1p". */
export function freeFileName(wanted: string, taken: Iterable<string>): string {
  const folded = new Set(Array.from(taken, foldedName));
  let name = wanted;
  for (let number = 2; folded.has(foldedName(name)); number++)
    name = wanted.replace(/(\.[^./\\]*)?$/, (ending) => ` (${number})${ending}`);
  return name;
}

/** At four bytes each, within the 255 that file systems allow. */
const MAX_NAME_CHARACTERS = 60;
export const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i;

/** From whatever a user has called something to a name that every system takes, and that names no other folder. */
export function safeFileName(wanted: string, extension: string): string {
  const bare = wanted.toLowerCase().endsWith(`.${extension}`) ? wanted.slice(0, -extension.length - 1) : wanted;
  const plain = bare.toWellFormed().replace(/[\p{Cc}\p{Bidi_Control}<>:"/\\|?*\s]+/gu, ' ');
  const stem = Array.from(plain.replace(/^[ .]+/, ''))
    .slice(0, MAX_NAME_CHARACTERS)
    .join('')
    .replace(/[ .]+$/, '');
  return `${WINDOWS_DEVICE.test(stem) ? '_' : ''}${stem || 'Untitled'}.${extension}`;
}
