import { edgeFlow, markEdges, type NetworkFile } from '../network-file.js';
import { formatAmount, printable } from '../text.js';
import { type Columns, range, type Solution } from './solution.js';

/** A spreadsheet runs a cell that starts like this, unless it is a plain number. */
const FORMULA = /^(?![+-]\d+(\.\d+)?$)\s*[=+\-@]/;

function cell(name: string): string {
  // A tab or a line break is safe within quotes. No other control character is.
  const text = (FORMULA.test(name) ? `'${name}` : name).replace(/[^\t\n]+/g, printable);
  return /[",;|\t\n]|^( |#|%|\/\/)| $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Yields a header, and a row for each of the edges. The file's other columns come last. */
export function* csvRows(
  file: NetworkFile,
  edges: Iterable<number>,
  columns: Columns,
): Generator<string> {
  const { tails, heads } = file.network;
  const readers = Object.values(columns);
  const own = ['from', 'to', ...Object.keys(columns)];
  const others = file.otherColumns ?? [];
  const titles = others.map(({ name }) => cell(own.includes(name) ? `${name} (file)` : name));
  yield `${[...own, ...titles].join(',')}\n`;
  for (const edge of edges) {
    let row = `${cell(file.names.nameOf(tails[edge]))},${cell(file.names.nameOf(heads[edge]))}`;
    for (const read of readers) {
      const value = read(edge);
      row += `,${typeof value === 'boolean' ? value : formatAmount(value)}`;
    }
    for (const { values } of others) row += `,${cell(values[edge])}`;
    yield `${row}\n`;
  }
}

/** Yields each edge's capacity and flow, and whether it is in the cut. */
export function csvLines(file: NetworkFile, { flows, cutArcs }: Solution): Generator<string> {
  const inCut = markEdges(file, cutArcs);
  return csvRows(file, range(file.edgeCount), {
    capacity: (edge) => file.network.capacities[edge],
    flow: (edge) => edgeFlow(file, flows, edge),
    cut: (edge) => inCut[edge] === 1,
  });
}
