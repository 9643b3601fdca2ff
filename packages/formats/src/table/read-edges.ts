import { doubtOnce } from '../doubts.js';
import { EdgeList } from '../edges/edge-list.js';
import { Ways } from '../edges/ways.js';
import { checkHeap } from '../input/heap.js';
import { doubtFirstRow, doubtLookalikes } from '../layout/hindsight.js';
import {
  AMOUNT_NOUNS,
  AMOUNT_ROLES,
  type AmountPlaces,
  type EdgeLayout,
} from '../layout/layout.js';
import { absentCapacity, describeAmounts } from '../layout/roles.js';
import { describeColumn } from '../layout/supplies.js';
import { means } from '../layout/vocabulary.js';
import { settingName } from '../options.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, quoteAll } from '../text.js';
import { readBody } from './body.js';
import { NumberColumn } from './numbers.js';
import { type Row, toName } from './rows.js';
import type { Table } from './table.js';

/** Bytes of heap for an undirected edge or a long integer, and for a cell that is kept. */
const [HEAP_PER_EDGE, HEAP_PER_CELL] = [20, 60];

/** Whether a row is no edge, but the total of the others, or part of what stands beside them. */
function isAside(
  { cells, line }: Row,
  { from, to, amounts }: EdgeLayout,
  { doubts }: Source,
): boolean {
  if (from === 0 && cells[from] && cells[to] && cells[from] !== cells[to]) return false;
  const isTotal = (cell: string): boolean => /^[a-z]{3}/i.test(cell) && means(cell, 'total');
  const isNode = (end: number): boolean => Boolean(cells[end]) && !isTotal(cells[end]);
  if (!(isTotal(cells[0]) && from * to > 0) && (isNode(from) || isNode(to))) return false;
  if (cells.some(isTotal)) doubtOnce(doubts, ['total', `Line ${line}`]);
  return cells.some(isTotal) || Object.values(amounts).every((column) => !cells[column]);
}

/** Reads a table with one edge in each row. */
export async function readEdges(table: Table, layout: EdgeLayout, source: Source): Promise<Parsed> {
  const { options } = source;
  const { from, to, header, isUndirected = false } = layout;
  const [edges, ways] = [new EdgeList(source), new Ways(layout, source)];
  const [capacities, costs, lowerBounds] = AMOUNT_ROLES.map(
    (role) =>
      new NumberColumn(AMOUNT_NOUNS[role], source, (edge, plain, line) =>
        edges.set(role, edge, plain, line),
      ),
  );
  const used = [from, to, ...Object.values(layout.amounts), ...Object.values(layout.reverse)];
  const others = Array.from(
    { length: options.otherColumns ? (header?.cells.length ?? layout.width) : 0 },
    (_, column) => column,
  )
    .filter((column) => !used.includes(column))
    .map((column) => ({
      column,
      name: header?.cells[column] || `Column ${column + 1}`,
      values: new Array<string>(),
    }));
  const firstRows: Row[] = [];
  let [row, tail, head, hasCapacity] = [table.rows[0], 0, 0, header !== undefined];

  const refuseBlank = (role: string, edge: number, advice: string): never => {
    throw lineError(
      row.line,
      `the ${role} of ${edges.describe(edge)} is blank. Write a number, or ${advice}.`,
    );
  };
  const addEdge = (
    isBack: boolean,
    undirected: boolean,
    { capacity, cost, lowerBound }: AmountPlaces,
  ): void => {
    const { cells, line } = row;
    const edge = edges.addEdge(isBack ? head : tail, isBack ? tail : head, undirected);
    if (capacity !== undefined && cells[capacity]) {
      capacities.add(edge, row, capacity);
      hasCapacity = true;
    } else {
      const fallback = capacity === undefined ? absentCapacity(options) : options.defaultCapacity;
      // Among longer rows, a short one may be no edge at all, which a default would hide.
      const isStray = fallback === undefined && cells.length < 3 && hasCapacity && !header;
      const otherwise = (): string =>
        isStray
          ? 'remove the line if it is no edge'
          : `set ${settingName(options, 'defaultCapacity')}`;
      edges.set(
        'capacity',
        edge,
        fallback ?? refuseBlank('capacity', edge, `inf for no limit, or ${otherwise()}`),
        line,
      );
    }
    if (cost !== undefined || lowerBound !== undefined) {
      edges.tryCosts(() => {
        if (lowerBound !== undefined && cells[lowerBound]) lowerBounds.add(edge, row, lowerBound);
        if (cost !== undefined)
          costs.add(cells[cost] ? edge : refuseBlank('cost', edge, '0 if it is free'), row, cost);
      });
    }
    for (const { column, values } of others) values.push(cells[column] ?? '');
  };
  const addNode = (role: 'from' | 'to'): number => {
    const name = row.cells[layout[role]];
    if (name) return edges.names.add(toName(name, row.line));
    throw lineError(
      row.line,
      `the "${role}" node is blank in ${quoteAll(row.cells)}. Each row must be an edge with both its ends.`,
    );
  };
  await readBody(table, layout, source, (rows) => {
    const ends: string[] = [];
    for (const { cells } of rows) ends.push(cells[from] ?? '', cells[to] ?? '');
    const known = edges.names.findAll(ends);
    for (let at = 0; at < rows.length; at++) {
      row = rows[at];
      tail = known[2 * at];
      head = known[2 * at + 1];
      if (tail < 0 && head < 0 && isAside(row, layout, source)) continue;
      if (tail < 0) tail = addNode('from');
      if (head < 0) head = addNode('to');
      if (firstRows.length < 2) firstRows.push(row);
      ways.add(row.cells, row.line, isUndirected, addEdge);
    }
    checkHeap(
      edges.names.heap + edges.count * (HEAP_PER_EDGE + others.length * HEAP_PER_CELL),
      options,
    );
  });
  if (edges.count === 0)
    throw lineError(layout.firstLine - 1, 'there are no edges below the header.');
  capacities.finish(table.delimiter);
  edges.tryCosts(() => [costs, lowerBounds].forEach((column) => column.finish(table.delimiter)));
  doubtFirstRow(firstRows, layout, edges, source);
  doubtLookalikes(edges.names.keys, source);
  const name = (column: number): string => describeColumn(header?.cells, column);
  const amounts = describeAmounts(
    { ...layout.amounts, ...(!hasCapacity && { capacity: undefined }) },
    name,
    options,
  );
  const directions = ways.finish(edges, name, isUndirected);
  return {
    ...edges.build(),
    otherColumns: options.otherColumns
      ? others.map(({ name, values }) => ({ name, values }))
      : undefined,
    reading: ['an edge list', `from ${name(from)} to ${name(to)}`, ...amounts, ...directions],
    heeded: ['from', 'to', ...AMOUNT_ROLES],
  };
}
