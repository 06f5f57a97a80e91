import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { freeFileName } from '../../../src-shared/api/file-names.ts';
import { cellsPicture, hardwarePictures, type NamedPicture } from '../../../src-shared/cells/pictures.ts';
import { plural, quoted } from '../../../src-shared/format.ts';
import type { MethodChoice } from '../../../src-shared/results/accuracy.ts';
import type { ScenarioAudit, StudyResult, Warning } from '../../../src-shared/results/types.ts';
import { distinctWarnings } from '../../../src-shared/results/warnings.ts';
import { pictureOf, tableOf } from '../../../src-shared/studies/present.ts';
import { someOf } from '../../../src-shared/tables/fault.ts';
import { csvPieces, type CsvStyle } from '../../export/csv.ts';
import { loadPainter, type Painter, type PictureFormat } from '../../export/picture-file.ts';
import type { ReportInput, ReportWriter } from '../../export/report-input.ts';
import { StagedFolder } from '../../export/staged-folder.ts';
import { type StudySummary, summarizeStudy, summaryJson } from '../../export/summary.ts';
import { VERSION, WORKER_ENTRY } from '../../installation.ts';
import { cellPatterns } from '../../runs/cell-patterns.ts';
import { WorkerPool } from '../../runs/pool.ts';
import { runScenario } from '../../runs/run-scenario.ts';
import { studyPlaces } from '../../runs/drafts.ts';
import { userName } from '../../user.ts';
import { onInterrupt } from '../interrupt.ts';
import { ProgressBar } from './progress-bar.ts';
import { resultsTable, studyRows } from './results-table.ts';
import {
  printNotes,
  printWarnings,
  readSource,
  refuseToOverwriteInput,
  type Source,
  type SourceOptions,
} from './source.ts';

const SUMMARY_FILE = 'summary.json';
const REPORT_FILE = 'report.pdf';

export interface RunOptions extends SourceOptions {
  out: string;
  study?: string[];
  threads?: number;
  method: MethodChoice;
  tolerance: number;
  pictures: PictureFormat | 'none';
  csv: CsvStyle;
  pdf?: boolean;
  paper: ReportInput['paper'];
  author?: string;
}

/** All that a run of this scenario may write under a name that does not depend on its hardware. */
const possibleOutputs = ({ scenario }: Source): string[] => [
  SUMMARY_FILE,
  REPORT_FILE,
  ...scenario.studies.flatMap(({ id }) => ['csv', 'png', 'svg'].map((ending) => `${id}.${ending}`)),
];

/** An old report beside new tables would pass for theirs. */
function staleNotes(unwritten: string[]): string[] {
  const stale = unwritten.filter((path) => existsSync(path)).map((path) => quoted(basename(path)));
  return stale.length > 0 ? [`Left from an earlier run, and perhaps out of date: ${someOf(stale)}.`] : [];
}

/** The report starts when the audit is known, which is with the first result or, if there is none, at the end. */
async function loadReport(
  { title, remarks: notes, scenario }: Source,
  { method, tolerance, paper, author = userName() }: RunOptions,
): Promise<(audit: ScenarioAudit) => Promise<ReportWriter>> {
  const { startReport } = await import('../../export/report/writer.ts');
  const run = { createdAt: new Date().toISOString(), productVersion: VERSION, method, tolerance, scenario };
  let writer: Promise<ReportWriter> | undefined;
  return (audit) => (writer ??= startReport({ ...run, title, author, paper, notes, audit }));
}

async function writeResults(source: Source, pool: WorkerPool, options: RunOptions): Promise<void> {
  const { scenario, notes } = source;
  const { method, tolerance } = options;
  const studyIndices = studyPlaces(options.study, scenario.studies, source.label);
  const folder = new StagedFolder(options.out);
  const outputs = possibleOutputs(source).map((name) => join(options.out, name));
  refuseToOverwriteInput(source, outputs);
  const bar = new ProgressBar(process.stderr);
  const cleanUp = (): void => {
    bar.clear();
    folder.discard();
  };
  onInterrupt(cleanUp);

  const studies: StudySummary[] = [];
  const rows: string[][] = [];
  const raised: { warnings: Warning[] }[] = [];
  let done = 0;
  const onProgress = (fraction: number, step: string): void => bar.update((done = fraction), step);
  let paint: Painter | undefined;
  const reportOn = options.pdf ? await loadReport(source, options) : undefined;

  const onResult = async (result: StudyResult, audit: ScenarioAudit): Promise<void> => {
    const table = `${result.study.id}.csv`;
    const image = `${result.study.id}.${options.pictures}`;
    const picture = paint && pictureOf(result, scenario, distinctWarnings(audit, result).length);
    const pieces = csvPieces(tableOf(result), {
      style: options.csv,
      onProgress: (written) => bar.update(done, `writing ${table}, ${Math.floor(100 * written)}%`),
    });
    // A PNG is compressed on another thread while this one writes the table.
    const [painted] = await Promise.all([picture && paint?.(picture), folder.write(table, pieces)]);
    if (painted) await folder.write(image, painted);
    (await reportOn?.(audit))?.add(result);
    const files = painted ? [table, image] : [table];
    studies.push(summarizeStudy(result, files));
    rows.push(...studyRows(result));
    raised.push({ warnings: result.warnings });
  };

  const hardwareFiles: string[] = [];
  const writePicture = async ({ name, picture }: NamedPicture): Promise<void> => {
    if (!paint) return;
    // A study's id may be just such a name.
    const studyImages = scenario.studies.map(({ id }) => `${id}.${options.pictures}`);
    const file = freeFileName(`${name}.${options.pictures}`, studyImages);
    await folder.write(file, await paint(picture));
    hardwareFiles.push(file);
  };
  const writeHardware = async (report: ReportWriter | undefined): Promise<void> => {
    for (const picture of hardwarePictures(scenario)) await writePicture(picture);
    for await (const { surfaceId, settings } of cellPatterns(pool, scenario)) {
      report?.addCells(surfaceId, settings);
      await writePicture(cellsPicture(scenario, surfaceId, settings));
    }
  };

  try {
    // Loads while the workers start.
    if (options.pictures !== 'none') paint = await loadPainter(options.pictures);
    const audit = await runScenario(pool, { scenario, notes, studyIndices, method, tolerance, onProgress, onResult });
    const warnings = distinctWarnings(audit, ...raised);
    const writer = await reportOn?.(audit);
    if (paint ?? writer) await writeHardware(writer);
    await folder.write(SUMMARY_FILE, summaryJson(scenario, audit, studies, warnings, hardwareFiles));
    const report = await writer?.finish();
    if (report) await folder.write(REPORT_FILE, report.bytes);
    const replaced = folder.commit();
    bar.clear();
    const written = `${plural(studies.length, 'result')}${report ? `, ${REPORT_FILE}` : ''} and ${SUMMARY_FILE}`;
    process.stdout.write(`${resultsTable(audit, rows)}\nWrote ${written} to ${options.out}\n`);
    printNotes([...(report?.notices ?? []), ...staleNotes(outputs.filter((path) => !replaced.includes(path)))]);
    printWarnings(warnings);
  } finally {
    cleanUp();
  }
}

export async function runCommand(file: string, options: RunOptions): Promise<void> {
  const source = await readSource(file, options);
  const pool = new WorkerPool(WORKER_ENTRY, options.threads);
  try {
    await writeResults(source, pool, options);
  } finally {
    await pool.close();
  }
}
