import { draftText } from '../../src-shared/api/draft-text.ts';
import { safeFileName } from '../../src-shared/api/file-names.ts';
import type { Arguments } from '../../src-shared/api/methods.ts';
import { unpinned } from '../../src-shared/api/pins.ts';
import type { CellChannel, CellSettings } from '../../src-shared/results/types.ts';
import { tableOf } from '../../src-shared/studies/present.ts';
import { CELL_FORM_INFO } from '../../src-shared/tables/cell-forms.ts';
import { bundleOf } from '../export/bundle.ts';
import { cellChannelFile, cellSettingsFile } from '../export/cell-files.ts';
import { csvPieces } from '../export/csv.ts';
import { nameOf } from '../runs/drafts.ts';
import type { ExportFile, ExportFormat } from './host.ts';
import type { Loader } from './loader.ts';
import type { NamedResult } from './runner.ts';

export const exportFile = (name: string, format: ExportFormat, pieces: Iterable<Uint8Array>): ExportFile => ({
  name: safeFileName(name, format),
  format,
  pieces,
});

export const csvFile = ({ scenarioName, result }: NamedResult, style: Arguments<'exportCsv'>['style']): ExportFile =>
  // The scenario's name gives way to the study's id, which is what tells its files apart.
  exportFile(`${scenarioName.slice(0, 36)} - ${result.study.id}`, 'csv', csvPieces(tableOf(result), { style }));

export function tableFile({ name, columns, style }: Arguments<'exportTable'>): ExportFile {
  const rowCount = Math.max(...columns.map(({ values }) => values.length));
  const row = (index: number) =>
    columns
      .map(({ values }) => values[index] ?? null)
      .map((cell) => (typeof cell === 'number' && !Number.isFinite(cell) ? null : cell));
  return exportFile(name, 'csv', csvPieces({ columns, rowCount, row }, { style }));
}

export function scenarioFile({ draft: pinnedDraft }: Arguments<'exportScenario'>, loader: Loader): ExportFile {
  const { draft, files } = unpinned(pinnedDraft);
  if (files.length === 0) return exportFile(nameOf(draft), 'json', [Buffer.from(draftText(draft))]);
  return exportFile(nameOf(draft), 'zip', [bundleOf(draft, loader.bytesByName(files))]);
}

function surfaceFileName({ draft, surfaceId, side }: Arguments<'previewCells'>, what: string): string {
  return `${nameOf(draft).slice(0, 24)} - ${surfaceId.slice(0, 18)}${side === 'back' ? ' back' : ''} ${what}`;
}

export function cellsFile(args: Arguments<'exportCells'>, settings: CellSettings): ExportFile {
  const { extension, values } = CELL_FORM_INFO[args.form];
  const name = surfaceFileName(args, values === 'phaseDeg' ? 'phases' : values);
  return exportFile(name, extension, [cellSettingsFile(settings, args.form)]);
}

export const channelFile = (args: Arguments<'exportChannel'>, channel: CellChannel): ExportFile =>
  exportFile(surfaceFileName(args, 'channel'), args.form, [cellChannelFile(channel, args.form)]);
