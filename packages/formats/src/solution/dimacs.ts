import { arcInUse, type NetworkFile } from '../network-file.js';
import { formatAmount, jsonString } from '../text.js';
import { type Question, questionLine } from './question.js';
import { range, type Solution } from './solution.js';

/** A name that would not pass for one field is written as a JSON string. */
export function field(name: string): string {
  return /^[^\s"\p{C}]+$/u.test(name) ? name : jsonString(name);
}

/** Yields `s VALUE` and an `f FROM TO FLOW` line for each of the edges, in the direction of its flow. */
export function* dimacsLines(
  file: NetworkFile,
  { value, flows }: Pick<Solution, 'value' | 'flows'>,
  question?: Question,
  edges: Iterable<number> = range(file.edgeCount),
): Generator<string> {
  const { names, network } = file;
  yield `s ${formatAmount(value)}\n`;
  // A DIMACS problem says for itself what is asked, unless that is a transport plan.
  if (question === 'transport' || (question && file.format !== 'dimacs'))
    yield questionLine(question);
  for (const edge of edges) {
    const arc = arcInUse(file, flows, edge);
    const from = field(names.nameOf(network.tails[arc]));
    const to = field(names.nameOf(network.heads[arc]));
    yield `f ${from} ${to} ${formatAmount(flows[arc])}\n`;
  }
}
