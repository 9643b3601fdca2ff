import { edgeFlow, markEdges, type NetworkFile } from '../network-file.js';
import { formatAmount, printable } from '../text.js';
import type { Solution } from './solution.js';

/** A spreadsheet runs a cell that starts like this, unless it is a plain number. */
const FORMULA = /^(?![+-]\d+(\.\d+)?$)\s*[=+\-@]/;

function cell(name: string): string {
  // A tab or a line break is safe within quotes. No other control character is.
  const text = (FORMULA.test(name) ? `'${name}` : name).replace(/[^\t\n]+/g, printable);
  return /[",;\t\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Yields a header, and a row for each edge. */
export function* csvLines(file: NetworkFile, { flows, cutArcs }: Solution): Generator<string> {
  const { tails, heads, capacities } = file.network;
  const inCut = markEdges(file, cutArcs);
  yield 'from,to,capacity,flow,cut\n';
  for (let edge = 0; edge < file.edgeCount; edge++) {
    const ends = `${cell(file.names.nameOf(tails[edge]))},${cell(file.names.nameOf(heads[edge]))}`;
    const amounts = `${formatAmount(capacities[edge])},${formatAmount(edgeFlow(file, flows, edge))}`;
    yield `${ends},${amounts},${inCut[edge] === 1}\n`;
  }
}
