import { posix } from 'node:path';
import { zipSync } from 'fflate';
import { draftText } from '../../src-shared/api/draft-text.ts';
import { baseName, freeFileName, safeFileName, withSlashes } from '../../src-shared/api/file-names.ts';
import type { Draft } from '../../src-shared/api/project.ts';
import { quoted } from '../../src-shared/format.ts';
import { fileReferences } from '../../src-shared/scenario/file-references.ts';
import { valueAt } from '../../src-shared/scenario/problem.ts';
import { InputError } from '../errors.ts';
import { BUNDLED_SCENARIO } from '../import/bundle.ts';

/** The same name where every system unpacks it inside the archive's folder; otherwise one under files/. */
function portableName(name: string): string {
  const parts = posix.normalize(withSlashes(name)).split('/');
  if (parts.every((part) => safeFileName(part, 'x') === `${part}.x`)) return parts.join('/');
  const ending = /\.(\w{1,10})$/.exec(name)?.[1] ?? 'txt';
  return `files/${safeFileName(baseName(name), ending.toLowerCase())}`;
}

/** A ZIP archive that runs as it is, and also once it is unpacked. */
export function bundleOf(draft: Draft, bytesByName: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const renamed = structuredClone(draft);
  const places = new Map<string, string>();
  const entries = new Map<string, Uint8Array>();
  for (const { path, name } of fileReferences(draft)) {
    const bytes = bytesByName.get(name);
    if (!bytes) throw new InputError(`The file ${quoted(name)} is not in the project. Choose it, and export again.`);
    const place = places.get(name) ?? freeFileName(portableName(name), [BUNDLED_SCENARIO, ...entries.keys()]);
    places.set(name, place);
    entries.set(place, bytes);
    (valueAt(renamed, path.slice(0, -1)) as Draft)[String(path.at(-1))] = place;
  }
  return zipSync({ [BUNDLED_SCENARIO]: Buffer.from(draftText(renamed)), ...Object.fromEntries(entries) });
}
