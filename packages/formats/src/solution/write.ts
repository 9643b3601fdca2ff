import { describeValue, FlowError } from '@preflow/core';
import { writeSolution as writeNumbered } from '@preflow/dimacs';
import type { NetworkFile } from '../network-file.js';
import { csvLines } from './csv.js';
import { dimacsLines } from './dimacs.js';
import { dotLines } from './dot.js';
import { type Bytes, encode } from './encode.js';
import { writeJsonSolution } from './json.js';
import type { Solution } from './solution.js';

/** The formats that `writeSolution` writes. */
export const SOLUTION_FORMATS = ['json', 'dimacs', 'csv', 'dot'] as const;

/** One of `SOLUTION_FORMATS`. */
export type SolutionFormat = (typeof SOLUTION_FORMATS)[number];

/** Yields a solution as UTF-8, lazily, in the file's names and with a row for each of its edges. O(V + E). */
export function writeSolution(
  format: SolutionFormat,
  file: NetworkFile,
  solution: Solution,
): Bytes {
  checkFormat(format);
  checkFlows(file, solution.flows, 'maxFlow');
  switch (format) {
    case 'json':
      return writeJsonSolution(file, solution);
    case 'csv':
      return encode(csvLines(file, solution));
    case 'dot':
      return encode(dotLines(file, solution));
    case 'dimacs':
      // Plain DIMACS has a writer that makes no strings.
      return file.names.keys === undefined && file.twins === undefined
        ? (writeNumbered(file.network, solution) as Bytes)
        : encode(dimacsLines(file, solution));
  }
}

/** Throws unless the format is one of `SOLUTION_FORMATS`. */
export function checkFormat(format: SolutionFormat): void {
  if (SOLUTION_FORMATS.includes(format)) return;
  const fault = `The format is ${describeValue(format)}: it must be one of ${SOLUTION_FORMATS.join(', ')}.`;
  throw new FlowError('INVALID_OPTION', fault);
}

/** Throws unless there is a flow for each arc. */
export function checkFlows(file: NetworkFile, flows: Solution['flows'], solver: string): void {
  const fault = `The solution must have a flow for each arc of the file's network, as ${solver} gives.`;
  if (flows?.length !== file.network.tails.length) throw new FlowError('INVALID_OPTION', fault);
}
