import { CommanderError } from 'commander';
import { expect } from 'vitest';
import { createProgram } from '../../src-main/hosts/cli/program.ts';
import { InputError } from '../../src-main/errors.ts';

/** The message with which a command refuses its input, without the cost of a process. */
export async function refusalOf(...args: string[]): Promise<string> {
  const program = createProgram();
  for (const command of program.commands) command.configureOutput({ writeErr() {} });
  const error = await program.parseAsync(args, { from: 'user' }).catch((thrown) => thrown);
  expect(error instanceof InputError || error instanceof CommanderError, String(error)).toBe(true);
  return error.message;
}
