import { CommanderError } from 'commander';
import { describeError, errorCode, InputError } from '../../errors.ts';
import { createProgram } from './program.ts';

const BAD_INPUT = 2;

// A reader that leaves early, as `head` does, is no fault of the run.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else {
    process.stderr.write(`${describeError(error)}\n`);
    process.exitCode = error instanceof InputError ? BAD_INPUT : 1;
  }
}
