import { createReadStream } from 'node:fs';
import { readDimacs } from '@preflow/dimacs';
import type { OnFile, Run } from './task.js';

/** Reads a DIMACS file from a stream with Node's default settings. Its value is the arc count. */
export function readFile({ file }: OnFile): Run {
  return async () => {
    const { network } = await readDimacs(createReadStream(file));
    return () => ({ value: String(network.tails.length) });
  };
}
