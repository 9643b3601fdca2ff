import { arcInUse, type NetworkFile } from '../network-file.js';
import { formatAmount, jsonString } from '../text.js';
import type { Solution } from './solution.js';

/** A name that would not pass for one field is written as a JSON string. */
function field(name: string): string {
  return /^[^\s"\p{C}]+$/u.test(name) ? name : jsonString(name);
}

/** Yields `s VALUE` and an `f FROM TO FLOW` line for each edge, in the direction of its flow. */
export function* dimacsLines(file: NetworkFile, { value, flows }: Solution): Generator<string> {
  const { names, network } = file;
  yield `s ${formatAmount(value)}\n`;
  for (let edge = 0; edge < file.edgeCount; edge++) {
    const arc = arcInUse(file, flows, edge);
    const from = field(names.nameOf(network.tails[arc]));
    const to = field(names.nameOf(network.heads[arc]));
    yield `f ${from} ${to} ${formatAmount(flows[arc])}\n`;
  }
}
