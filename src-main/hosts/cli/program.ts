import { Command, InvalidArgumentError, Option } from 'commander';
import { METHODS } from '../../../src-shared/results/accuracy.ts';
import { isKnownEncoding } from '../../import/decode-text.ts';
import { installedFile, VERSION } from '../../installation.ts';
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

function encodingName(name: string): string {
  if (isKnownEncoding(name)) return name;
  throw new InvalidArgumentError('It must be a code page, such as windows-1250, windows-1251 or shift_jis.');
}

const encodingOption = (): Option =>
  new Option('--encoding <NAME>', 'the code page of a file that is not Unicode').argParser(encodingName);

const RUN_HELP = `
Writes into DIR:
  ID.csv        each study's table
  ID.png        its picture, for a map, a pattern or a spreading factor
  summary.json  headline figures, the power audit and the warnings
  report.pdf    with --pdf: the scene, the inputs and the results, for a reader

Methods:
  direct        the sum over all cells in SIMD, within 1e-4 of the largest field
  reference     the same sum in plain float64: far slower, for checking
  auto          the quickest, which is direct

Exit status: 0 done, 2 bad input, 1 anything else.

Examples:
  reradia run panel.json --out results
  reradia run panel.json --out check --study probe --method reference
  reradia run site.reradia --scenario "Two beams" --out results --pdf

Scenarios to start from are in ${installedFile('resources/examples')}`;

const IMPORT_HELP = `
A name that the project already has is numbered. Nothing in it is replaced.

Example:
  reradia import panel.json --into site.reradia`;

const SERVE_HELP = `
It listens on 127.0.0.1 only. The address that it prints holds a token, which is
new at each start: whoever has it can read and write your files.

On a compute server:
  server$  reradia serve --port 8400 --no-open
  laptop$  ssh -N -L 8400:127.0.0.1:8400 server
and open the printed address on the laptop.`;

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
    .description("Compute a scenario's studies: field maps, patterns, the spreading factor and link budgets.")
    .argument('<file>', 'a scenario in JSON, or a .reradia project, which is left as it is')
    .requiredOption('-o, --out <DIR>', 'the folder for the results; made if need be')
    .option('--scenario <NAME>', "which of a project's scenarios (default: its first)")
    .option('-s, --study <ID>', 'run only this study; may be repeated', (id, earlier?: string[]) => [
      ...(earlier ?? []),
      id,
    ])
    .addOption(new Option('-m, --method <NAME>', 'how to sum the cells').choices(['auto', ...METHODS]).default('auto'))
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

  // These two load on demand, so that a plain run pays for neither SQLite nor the server.
  program
    .command('import')
    .summary('add a scenario to a project')
    .description('Check a scenario, and add it to a project.')
    .argument('<scenario>', 'a scenario in JSON')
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
