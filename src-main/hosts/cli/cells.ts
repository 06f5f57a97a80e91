// The commands that export one surface's settings or its channel.

import { basename, dirname, extname } from 'node:path';
import type { Side } from '../../../src-shared/cells/sides.ts';
import { listOf, plural, quoted } from '../../../src-shared/format.ts';
import {
  CELL_FORM_INFO,
  CELL_FORMS,
  cellFormFault,
  type CellFormInfo,
  CHANNEL_FORMS,
} from '../../../src-shared/tables/cell-forms.ts';
import type { Answers, Requests } from '../../../src-shared/worker-protocol.ts';
import { InputError } from '../../errors.ts';
import { cellChannelFile, cellSettingsFile } from '../../export/cell-files.ts';
import { StagedFolder } from '../../export/staged-folder.ts';
import { WORKER_ENTRY } from '../../installation.ts';
import { WorkerPool } from '../../runs/pool.ts';
import { checkCellsRequest, checkChannelRequest } from '../../runs/cell-requests.ts';
import { onInterrupt } from '../interrupt.ts';
import { printWarnings, readSource, refuseToOverwriteInput, type SourceOptions } from './source.ts';

interface SurfaceOptions extends SourceOptions {
  out: string;
  surface?: string;
  side?: Side;
}

export interface CellsOptions extends SurfaceOptions {
  values?: CellFormInfo['values'];
}

export interface ChannelOptions extends SurfaceOptions {
  transmitter?: string;
}

/** In the order in which they are tried, and in the words of the closing line. */
const VALUES = { states: 'states', phaseDeg: 'phases in degrees', complex: 'complex values' };

function endingOf<Ending extends string>(path: string, allowed: readonly Ending[]): Ending {
  const ending = allowed.find((name) => extname(path).toLowerCase() === `.${name}`);
  if (ending) return ending;
  const endings = [...new Set(allowed)].map((name) => `.${name}`);
  throw new InputError(`${path}: must end in ${listOf(endings, 'or')}, which chooses its format.`);
}

/** `encode` gives the file, and says what it holds. */
async function exportSurface<K extends 'cells' | 'cellChannel'>(
  kind: K,
  file: string,
  options: ChannelOptions,
  encode: (answer: Answers[K]) => { bytes: Uint8Array; what: string },
): Promise<void> {
  const { out, side, transmitter: transmitterId } = options;
  const source = await readSource(file, options);
  const { scenario, label } = source;
  const surfaceId = options.surface ?? scenario.surfaces[0]?.id;
  if (surfaceId === undefined) throw new InputError(`${label}: has no surface.`);
  const request: Requests['cellChannel'] = { scenario, surfaceId, side, transmitterId };
  (kind === 'cells' ? checkCellsRequest : checkChannelRequest)(request, label);
  refuseToOverwriteInput(source, [out]);
  const folder = new StagedFolder(dirname(out));
  onInterrupt(() => folder.discard());
  const pool = new WorkerPool(WORKER_ENTRY, kind === 'cells' ? 1 : undefined);
  try {
    const answer = await pool.ask(kind, request);
    const { bytes, what } = encode(answer);
    await folder.write(basename(out), bytes);
    folder.commit();
    const cells = `${plural(answer.rows, 'row')} of ${plural(answer.columns, 'cell')}`;
    process.stdout.write(`Wrote ${out}: for ${cells} of ${quoted(surfaceId)}, ${what}\n`);
    printWarnings(source.notes);
  } finally {
    folder.discard();
    await pool.close();
  }
}

export function cellsCommand(file: string, options: CellsOptions): Promise<void> {
  const { out, values } = options;
  const ending = endingOf(
    out,
    CELL_FORMS.map((form) => CELL_FORM_INFO[form].extension),
  );
  const forms = (values ? [values] : Object.keys(VALUES)).flatMap((kind) =>
    CELL_FORMS.filter((form) => CELL_FORM_INFO[form].extension === ending && CELL_FORM_INFO[form].values === kind),
  );
  const [first] = forms;
  if (!first) throw new InputError(`${out}: a hex string holds states only. For other values, write .csv or .npy.`);
  return exportSurface('cells', file, options, (settings) => {
    const form = forms.find((other) => cellFormFault(settings, other) === undefined) ?? first;
    const what = `the ${VALUES[CELL_FORM_INFO[form].values]}${settings.sides.length > 1 ? ` of the ${settings.side}` : ''}`;
    return { bytes: cellSettingsFile(settings, form), what };
  });
}

export function channelCommand(file: string, options: ChannelOptions): Promise<void> {
  const form = endingOf(options.out, CHANNEL_FORMS);
  return exportSurface('cellChannel', file, options, (channel) => ({
    bytes: cellChannelFile(channel, form),
    what: `the channel from ${quoted(channel.transmitter)} to ${plural(channel.receivers.length, 'receiver')}`,
  }));
}
