import { getSystemErrorMap } from 'node:util';
import { FlowError, guardMemory } from '@preflow/core';
import { CommanderError } from 'commander';
import { printMessage } from './io/output.js';

/** The exit status for a solution that does not verify. */
export const NOT_VERIFIED = 1;

const BAD_INPUT = 2;

/** A fault of the program's own. It must not pass for a verdict, as Node's usual 1 would. */
const INTERNAL_ERROR = 70;

/** What the system says of a failed call, such as "no such file or directory", if it was one. */
export function systemReason(error: unknown): string | undefined {
  const { errno } = error as NodeJS.ErrnoException;
  return errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
}

/** An allocation can fail anywhere, and is `TOO_LARGE` wherever it does. */
function withMemoryGuarded(error: unknown): unknown {
  try {
    return guardMemory('this network', () => {
      throw error;
    });
  } catch (guarded) {
    return guarded;
  }
}

/** Tells the user what went wrong, and returns the exit status. */
export function reportError(thrown: unknown): number {
  // Commander has printed its own message, or the help or version that was asked for.
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : BAD_INPUT;
  const error = withMemoryGuarded(thrown);
  if (error instanceof FlowError) {
    printMessage(`error: ${error.message} [${error.code}]`);
    return BAD_INPUT;
  }
  // A failed read is a FlowError by now, so this was a write.
  const reason = systemReason(error);
  if (reason !== undefined) {
    printMessage(`error: Cannot write the output: ${reason}.`);
    return BAD_INPUT;
  }
  printMessage('error: This is a bug in preflow. Please report it, with what follows.');
  console.error(error);
  return INTERNAL_ERROR;
}
