import { Command, InvalidArgumentError, Option } from 'commander';
import { METHODS, TOLERANCE } from '../../../src-shared/results/accuracy.ts';
import { isKnownEncoding } from '../../import/decode-text.ts';
import { VERSION } from '../../installation.ts';
import type { CellsOptions, ChannelOptions } from './cells.ts';
import { CELLS_HELP, CHANNEL_HELP, IMPORT_HELP, RUN_HELP, SERVE_HELP } from './help.ts';
import type { ImportOptions } from './import.ts';
import { runCommand } from './run.ts';
import type { ServeOptions } from './serve.ts';

const MAX_THREADS = 256;

function wholeNumber(low: number, high: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= low && Number(text) <= high) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${low} to ${high}.`);
  };
}

const TOLERANCE_RANGE = `from ${TOLERANCE.least.toExponential()} to ${TOLERANCE.most.toExponential()}`;

function tolerance(text: string): number {
  if (Number(text) >= TOLERANCE.least && Number(text) <= TOLERANCE.most) return Number(text);
  throw new InvalidArgumentError(`It must be a number ${TOLERANCE_RANGE}.`);
}

function encodingName(name: string): string {
  if (isKnownEncoding(name)) return name;
  throw new InvalidArgumentError('It must be a code page, such as windows-1250, windows-1251 or shift_jis.');
}

const encodingOption = (): Option =>
  new Option('--encoding <NAME>', 'the code page of a file that is not Unicode').argParser(encodingName);

const scenarioOption = (): Option =>
  new Option('--scenario <NAME>', "which of a project's scenarios (default: its first)");

const SOURCE = 'a scenario in JSON or ZIP, or a .reradia project, which is left as it is';

const surfaceCommand = (program: Command, name: string, output: string): Command =>
  program
    .command(name)
    .argument('<file>', SOURCE)
    .requiredOption('-o, --out <FILE>', output)
    .addOption(scenarioOption())
    .option('--surface <ID>', 'which surface (default: the first)')
    .addOption(
      new Option('--side <SIDE>', 'which side (default: the front, unless all modes pass through)').choices([
        'front',
        'back',
      ]),
    )
    .addOption(encodingOption());

export function createProgram(): Command {
  const program = new Command('reradia')
    .description('Design and place reconfigurable intelligent surfaces (RIS).')
    .version(VERSION)
    .addHelpText('after', '\n"reradia help COMMAND" gives the options of each, with examples.')
    .showHelpAfterError('Add --help to see the options.')
    .exitOverride();

  program
    .command('run')
    .summary("compute a scenario's studies")
    .description("Compute a scenario's studies: fields, patterns, links, coverage, channels and sweeps.")
    .argument('<file>', SOURCE)
    .requiredOption('-o, --out <DIR>', 'the folder for the results; made if need be')
    .addOption(scenarioOption())
    .option('-s, --study <ID>', 'run only this study; may be repeated', (id, earlier?: string[]) => [
      ...(earlier ?? []),
      id,
    ])
    .addOption(new Option('-m, --method <NAME>', 'how to sum the cells').choices(['auto', ...METHODS]).default('auto'))
    .addOption(
      new Option('--tolerance <SHARE>', `the fast method's, as a share of the largest field: ${TOLERANCE_RANGE}`)
        .argParser(tolerance)
        .default(TOLERANCE.usual, TOLERANCE.usual.toExponential()),
    )
    .option('-t, --threads <N>', 'worker threads (default: one for each core)', wholeNumber(1, MAX_THREADS))
    .addOption(new Option('--pictures <FORMAT>', "the pictures' format").choices(['png', 'svg', 'none']).default('png'))
    .addOption(
      new Option('--csv <STYLE>', 'semicolon has decimal commas too, for European Excel')
        .choices(['comma', 'semicolon'])
        .default('comma'),
    )
    .option('--pdf', 'write a report too')
    .addOption(
      new Option('--paper <SIZE>', "the report's paper").choices(['A4', 'Letter']).default('A4').implies({ pdf: true }),
    )
    .addOption(new Option('--author <NAME>', "the report's author (default: your user name)").implies({ pdf: true }))
    .addOption(encodingOption())
    .addHelpText('after', RUN_HELP)
    .action(runCommand);

  surfaceCommand(program, 'cells', 'the file to write: .csv, .npy, or .txt for hex')
    .summary("export a surface's control pattern")
    .description("Write each cell's setting, for the board or to import again as a matrix.")
    .addOption(
      new Option('--values <KIND>', 'what to write (default: the first of these that loses nothing)').choices([
        'states',
        'phaseDeg',
        'complex',
      ]),
    )
    .addHelpText('after', CELLS_HELP)
    .action(async (file: string, options: CellsOptions) => (await import('./cells.ts')).cellsCommand(file, options));

  surfaceCommand(program, 'channel', 'the file to write: .npy, .mat or .csv')
    .summary("export each cell's channel")
    .description('Write the complex channel from the transmitter by way of each cell to each receiver.')
    .option('--transmitter <ID>', 'which transmitter (default: the first)')
    .addHelpText('after', CHANNEL_HELP)
    .action(async (file: string, options: ChannelOptions) =>
      (await import('./cells.ts')).channelCommand(file, options),
    );

  // These two load on demand, so that a plain run pays for neither SQLite nor the server.
  program
    .command('import')
    .summary('add a scenario to a project')
    .description('Check a scenario, and add it to a project together with the files that it names.')
    .argument('<scenario>', 'a scenario in JSON, or a ZIP archive of one with its files')
    .requiredOption('--into <PROJECT>', 'the .reradia project; made if need be')
    .addOption(encodingOption())
    .addHelpText('after', IMPORT_HELP)
    .action(async (file: string, options: ImportOptions) => (await import('./import.ts')).importCommand(file, options));

  program
    .command('serve')
    .summary('open the app in a browser')
    .description('Start the app for a browser on this computer, or at the far end of an SSH tunnel.')
    .argument('[project]', 'a .reradia project to open')
    .option('-p, --port <N>', 'the port to listen on (default: a free one)', wholeNumber(0, 65_535))
    .option('--no-open', 'only print the address')
    .addHelpText('after', SERVE_HELP)
    .action(async (project: string | undefined, options: ServeOptions) =>
      (await import('./serve.ts')).serveCommand(project, options),
    );

  return program;
}
