import { readdirSync, readFileSync } from 'node:fs';

/** The licence and notice files of every package that has a module among these, for shipping beside a bundle. */
export function licencesOf(modulePaths: readonly string[]): string {
  const folders = modulePaths.flatMap(
    (path) => /^\0?(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(path.replaceAll('\\', '/'))?.[1] ?? [],
  );
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as {
        name: string;
        license?: string;
      };
      const files = readdirSync(folder, { withFileTypes: true }).filter(
        (entry) => entry.isFile() && /^(licen[cs]e|notice)/i.test(entry.name),
      );
      return [
        `==== ${name} (${license ?? 'see below'})`,
        ...files.map((file) => readFileSync(`${folder}/${file.name}`, 'utf8')),
      ].join('\n\n');
    })
    .join('\n\n');
}
