import { Command, InvalidArgumentError, Option } from 'commander';
import { METHODS } from '../../../src-shared/results/types.ts';
import { isKnownEncoding } from '../../import/decode-text.ts';
import { installedFile, VERSION } from '../../installation.ts';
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

const RUN_HELP = `
Writes into DIR:
  ID.csv        each study's table
  ID.png        its picture, for a map, a pattern or a spreading factor
  summary.json  headline figures, the power audit and the warnings

Methods:
  direct        the sum over all cells on a SIMD kernel, within 1e-4 of the largest field
  reference     the same sum in plain float64: far slower, for checking
  auto          the quickest, which is direct

Exit status: 0 done, 2 bad input, 1 anything else.

Examples:
  reradia run panel.json --out results
  reradia run panel.json --out check --study probe --method reference

Scenarios to start from are in ${installedFile('resources/examples')}`;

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
    .showHelpAfterError('Add --help to see the options.')
    .exitOverride();

  program
    .command('run')
    .summary("compute a scenario's studies")
    .description("Compute a scenario's studies: field maps, patterns, the spreading factor and link budgets.")
    .argument('<scenario>', 'a scenario in JSON')
    .requiredOption('-o, --out <DIR>', 'the folder for the results; made if need be')
    .option('-s, --study <ID>', 'run only this study; may be repeated', (id, earlier?: string[]) => [
      ...(earlier ?? []),
      id,
    ])
    .addOption(new Option('-m, --method <NAME>', 'how to sum the cells').choices(['auto', ...METHODS]).default('auto'))
    .option('-t, --threads <N>', 'worker threads (default: one for each core)', wholeNumber(1, MAX_THREADS))
    .addOption(new Option('--pictures <FORMAT>', "the pictures' format").choices(['png', 'svg', 'none']).default('png'))
    .option('--encoding <NAME>', 'the code page of a file that is not Unicode', encodingName)
    .addHelpText('after', RUN_HELP)
    .action(runCommand);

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
