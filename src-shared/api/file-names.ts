// The names that a scenario knows its files by. Windows parts folders with backslashes.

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
