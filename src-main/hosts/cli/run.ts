import { statSync } from 'node:fs';
import { join } from 'node:path';
import { listOf, plural, quoted } from '../../../src-shared/format.ts';
import type { MethodChoice, ScenarioAudit, StudyResult, Warning } from '../../../src-shared/results/types.ts';
import { distinctWarnings } from '../../../src-shared/results/warnings.ts';
import type { Scenario } from '../../../src-shared/scenario/schema.ts';
import { didYouMean } from '../../../src-shared/scenario/suggest.ts';
import { pictureOf, tableOf } from '../../../src-shared/studies/present.ts';
import { InputError } from '../../errors.ts';
import { csvPieces } from '../../export/csv.ts';
import { loadPainter, type Painter, type PictureFormat } from '../../export/picture-file.ts';
import { StagedFolder } from '../../export/staged-folder.ts';
import { type StudySummary, summarizeStudy, summaryJson } from '../../export/summary.ts';
import { readScenarioFile } from '../../import/scenario-file.ts';
import { WORKER_ENTRY } from '../../installation.ts';
import { WorkerPool } from '../../runs/pool.ts';
import { runScenario } from '../../runs/run-scenario.ts';
import { onInterrupt } from '../interrupt.ts';
import { ProgressBar } from './progress-bar.ts';
import { resultsTable, studyRows } from './results-table.ts';

const SUMMARY_FILE = 'summary.json';

export interface RunOptions {
  out: string;
  study?: string[];
  threads?: number;
  method: MethodChoice;
  pictures: PictureFormat | 'none';
  encoding?: string;
}

function chooseStudies(file: string, scenario: Scenario, wanted: string[] | undefined): number[] {
  const ids = scenario.studies.map((study) => study.id);
  const unknown = wanted?.find((id) => !ids.includes(id));
  if (unknown !== undefined) {
    throw new InputError(
      `${file}: has no study ${quoted(unknown)}.${didYouMean(unknown, ids)} Its studies: ${listOf(ids.map(quoted), 'and') || 'none'}.`,
    );
  }
  return ids.flatMap((id, index) => (!wanted || wanted.includes(id) ? [index] : []));
}

function refuseToOverwriteInput(file: string, scenario: Scenario, { out, pictures }: RunOptions): void {
  const input = statSync(file, { bigint: true });
  for (const name of [SUMMARY_FILE, ...scenario.studies.flatMap(({ id }) => [`${id}.csv`, `${id}.${pictures}`])]) {
    const output = statSync(join(out, name), { bigint: true, throwIfNoEntry: false });
    if (output?.ino === input.ino && output.dev === input.dev) {
      throw new InputError(`${file}: would be overwritten by the result ${name}. Choose another --out.`);
    }
  }
}

async function writeResults(file: string, scenario: Scenario, pool: WorkerPool, options: RunOptions): Promise<void> {
  const studyIndices = chooseStudies(file, scenario, options.study);
  const folder = new StagedFolder(options.out);
  refuseToOverwriteInput(file, scenario, options);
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

  const onResult = async (result: StudyResult, audit: ScenarioAudit): Promise<void> => {
    const table = `${result.study.id}.csv`;
    const image = `${result.study.id}.${options.pictures}`;
    const picture = paint && pictureOf(result, scenario, distinctWarnings(audit, result).length);
    const pieces = csvPieces(tableOf(result), {
      onProgress: (written) => bar.update(done, `writing ${table}, ${Math.floor(100 * written)}%`),
    });
    // A PNG is compressed on another thread while this one writes the table.
    const [painted] = await Promise.all([picture && paint?.(picture), folder.write(table, pieces)]);
    if (painted) await folder.write(image, painted);
    const files = painted ? [table, image] : [table];
    studies.push(summarizeStudy(result, files));
    rows.push(...studyRows(result));
    raised.push({ warnings: result.warnings });
  };

  try {
    // Loads while the workers start.
    if (options.pictures !== 'none') paint = await loadPainter(options.pictures);
    const audit = await runScenario(pool, { scenario, studyIndices, method: options.method, onProgress, onResult });
    const warnings = distinctWarnings(audit, ...raised);
    await folder.write(SUMMARY_FILE, summaryJson(scenario, audit, studies, warnings));
    folder.commit();
    bar.clear();
    process.stdout.write(
      `${resultsTable(audit, rows)}\nWrote ${plural(studies.length, 'result')} and ${SUMMARY_FILE} to ${options.out}\n`,
    );
    for (const { message } of warnings) process.stderr.write(`Warning: ${message}\n`);
  } finally {
    cleanUp();
  }
}

export async function runCommand(file: string, options: RunOptions): Promise<void> {
  const { scenario, assumedEncoding } = await readScenarioFile(file, options.encoding);
  if (assumedEncoding) {
    process.stderr.write(
      `Note: ${file} is not Unicode, and was read as ${assumedEncoding}. If a name looks wrong, give --encoding.\n`,
    );
  }
  const pool = new WorkerPool(WORKER_ENTRY, options.threads);
  try {
    await writeResults(file, scenario, pool, options);
  } finally {
    await pool.close();
  }
}
