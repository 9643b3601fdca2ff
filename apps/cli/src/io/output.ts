import { once } from 'node:events';
import { printable } from '@preflow/formats';
import { clearStatus } from './status.js';

/** Writes to standard output, no faster than it is read. */
export async function printChunks(chunks: Iterable<Uint8Array | string>): Promise<void> {
  clearStatus();
  for (const chunk of chunks) {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
}

/** Writes lines for people to standard output, with no control character in them. */
export function printLines(lines: readonly string[]): Promise<void> {
  return printChunks([`${lines.map(printable).join('\n')}\n`]);
}

/** Writes a line to standard error, with no control character in it. */
export function printMessage(message: string): void {
  clearStatus();
  process.stderr.write(`${printable(message)}\n`);
}

/** Writes each warning to standard error. */
export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) printMessage(`warning: ${warning}`);
}
