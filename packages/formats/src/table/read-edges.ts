import { doubtOnce } from '../doubts.js';
import { EdgeList } from '../edges/edge-list.js';
import { Ways } from '../edges/ways.js';
import { checkHeap } from '../input/heap.js';
import { doubtLookalikes, doubtStart } from '../layout/hindsight.js';
import { AMOUNT_ROLES, type AmountPlaces, type EdgeLayout } from '../layout/layout.js';
import { absentCapacity, describeAmounts } from '../layout/roles.js';
import { means, placesWhere } from '../layout/vocabulary.js';
import { settingName } from '../options.js';
import type { Parsed, Source } from '../reader.js';
import { describeColumn, lineError, quoteAll } from '../text.js';
import { readBody } from './body.js';
import { type Row, toName } from './rows.js';
import { edgeNumbers } from './numbers.js';
import type { Table } from './table.js';

/** Bytes of heap for an undirected edge or a long integer, and for a cell that is kept. */
const [HEAP_PER_EDGE, HEAP_PER_CELL] = [20, 60];

const isTotal = (cell: string): boolean => /^[a-z]{3}/i.test(cell) && means(cell, 'total');

/** Whether a row is no edge, but the total of the others, or part of what stands beside them. */
function isAside({ cells, line }: Row, { from, to, amounts }: EdgeLayout, source: Source): boolean {
  if (from === 0 && cells[from] && cells[to] && cells[from] !== cells[to]) return false;
  const hasEnd = [cells[from], cells[to]].some((end) => end && !isTotal(end));
  if (hasEnd && !(from > 0 && to > 0 && isTotal(cells[0]))) return false;
  if (cells.some(isTotal)) doubtOnce(source.doubts, ['total', `Line ${line}`]);
  return cells.some(isTotal) || Object.values(amounts).every((column) => !cells[column]);
}

/** Reads a table with one edge in each row. */
export async function readEdges(table: Table, layout: EdgeLayout, source: Source): Promise<Parsed> {
  const { options } = source;
  const { from, to, header, isUndirected = false } = layout;
  const [edges, ways] = [new EdgeList(source), new Ways(layout, source)];
  const [capacities, costs, lowerBounds] = AMOUNT_ROLES.map((role) => edgeNumbers(edges, role));
  const used = [from, to, ...Object.values(layout.amounts), ...Object.values(layout.reverse)];
  const titles = header?.cells ?? new Array<string>(layout.width).fill('');
  const others = placesWhere(titles, (_, at) => !!options.otherColumns && !used.includes(at));
  const texts = others.map((): string[] => []);
  const firstRows: Row[] = [];
  let [row, hasCapacity] = [table.rows[0], header !== undefined];

  const refuseBlank = (role: 'capacity' | 'cost'): never => {
    // Among longer rows, a short one may be no edge at all, which a default would hide.
    const isStray = row.cells.length < 3 && hasCapacity && !header;
    const setting = settingName(options, 'defaultCapacity');
    const limit = `inf for no limit, or ${isStray ? 'remove the line if it is no edge' : `set ${setting}`}`;
    const fault = `the ${role} of ${edges.describe(edges.count - 1)} is blank. Write a number, or`;
    throw lineError(row.line, `${fault} ${role === 'cost' ? '0 if it is free' : limit}.`);
  };
  const setCosts = (edge: number, { cost = -1, lowerBound = -1 }: AmountPlaces): void => {
    if (lowerBound >= 0 && row.cells[lowerBound]) lowerBounds.add(edge, row, lowerBound);
    if (cost >= 0) costs.add(row.cells[cost] ? edge : refuseBlank('cost'), row, cost);
  };
  const setAmounts = (edge: number, amounts: AmountPlaces): void => {
    const { capacity = -1, cost, lowerBound } = amounts;
    if (capacity >= 0 && row.cells[capacity]) {
      capacities.add(edge, row, capacity);
      hasCapacity = true;
    } else {
      const fallback = capacity < 0 ? absentCapacity(options) : options.defaultCapacity;
      edges.set('capacity', edge, fallback ?? refuseBlank('capacity'), row.line);
    }
    if ((cost ?? lowerBound) !== undefined) edges.tryCosts(() => setCosts(edge, amounts));
    for (let at = 0; at < others.length; at++) texts[at].push(row.cells[others[at]] ?? '');
  };
  const addNode = (role: 'from' | 'to'): number => {
    const { cells, line } = row;
    if (cells[layout[role]]) return edges.names.add(toName(cells[layout[role]], line));
    const fault = `the "${role}" node is blank in ${quoteAll(cells)}.`;
    throw lineError(line, `${fault} Each row must be an edge with both its ends.`);
  };
  await readBody(table, layout, source, (rows) => {
    const ends: string[] = [];
    for (const { cells } of rows) ends.push(cells[from] ?? '', cells[to] ?? '');
    const known = edges.names.findAll(ends);
    for (let at = 0; at < rows.length; at++) {
      row = rows[at];
      if (known[2 * at] < 0 && known[2 * at + 1] < 0 && isAside(row, layout, source)) continue;
      const tail = known[2 * at] < 0 ? addNode('from') : known[2 * at];
      const head = known[2 * at + 1] < 0 ? addNode('to') : known[2 * at + 1];
      if (firstRows.length < 2) firstRows.push(row);
      ways.add(edges, tail, head, isUndirected, row, setAmounts);
    }
    const perEdge = HEAP_PER_EDGE + others.length * HEAP_PER_CELL;
    checkHeap(edges.names.heap + edges.count * perEdge, options);
  });
  if (edges.count === 0)
    throw lineError(layout.firstLine - 1, 'there are no edges below the header.');
  capacities.finish(table.delimiter);
  edges.tryCosts(() => [costs, lowerBounds].forEach((column) => column.finish(table.delimiter)));
  doubtStart(firstRows, layout, edges);
  doubtLookalikes(edges);
  const name = (column: number): string => describeColumn(titles, column);
  const amounts = hasCapacity ? layout.amounts : { ...layout.amounts, capacity: undefined };
  const stated = ways.finish(edges, name, isUndirected);
  const parts = [...describeAmounts(amounts, name, options), ...stated];
  const title = (column: number): string => titles[column] || `Column ${column + 1}`;
  const kept = others.map((column, at) => ({ name: title(column), values: texts[at] }));
  return {
    ...edges.build(),
    otherColumns: options.otherColumns ? kept : undefined,
    reading: ['an edge list', `from ${name(from)} to ${name(to)}`, ...parts],
    heeded: ['from', 'to', ...AMOUNT_ROLES],
  };
}
