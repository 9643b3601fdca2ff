import { guardMemory } from '@preflow/core';
import { EdgeList } from '../edges/edge-list.js';
import { absentCapacity, AMOUNT_NOUNS, type AmountRole, describeAmounts } from '../edges/roles.js';
import { checkHeap } from '../input/heap.js';
import { settingName } from '../options.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, quote, quoteAll } from '../text.js';
import type { Way } from './direction.js';
import { isListedBothWays, looksLikeEdge, warnOfFirstRow } from './doubts.js';
import type { Table } from './table.js';
import type { Layout } from './layout.js';
import { warnOfLookalikes } from './lookalikes.js';
import { NumberColumn } from './numbers.js';
import { checkCells, isTableRow, type Row, toName } from './rows.js';

/** Bytes of heap for an undirected edge or a long integer, and for a cell that is kept. */
const HEAP_PER_EDGE = 20;
const HEAP_PER_CELL = 60;

/** Turns each row of a table into an edge, or into two if it has a way back of its own. */
class EdgeRows {
  readonly edges: EdgeList;
  /** The columns that have no use, if the caller wants them. */
  readonly others: { column: number; name: string; values: string[] }[];
  /** The lines of the comments that look like edges: the first, and how many. */
  readonly commented = { line: 0, count: 0 };
  readonly #layout: Layout;
  readonly #table: Table;
  readonly #source: Source;
  readonly #numbers: Record<AmountRole, NumberColumn>;

  constructor(table: Table, layout: Layout, source: Source) {
    [this.#table, this.#layout, this.#source] = [table, layout, source];
    const edges = (this.edges = new EdgeList(source));
    const column = (role: AmountRole): NumberColumn =>
      new NumberColumn(AMOUNT_NOUNS[role], source.options, (edge, plain, line) =>
        edges.set(role, edge, plain, line),
      );
    this.#numbers = {
      capacity: column('capacity'),
      cost: column('cost'),
      lowerBound: column('lowerBound'),
    };
    const used = [
      layout.from,
      layout.to,
      ...Object.values(layout.amounts),
      ...Object.values(layout.reverse),
    ];
    this.others = Array.from(
      { length: source.options.otherColumns ? layout.width : 0 },
      (_, place) => place,
    )
      .filter((place) => !used.includes(place))
      .map((place) => ({
        column: place,
        name: layout.header?.cells[place] || `Column ${place + 1}`,
        values: [],
      }));
  }

  addAll(rows: readonly Row[]): void {
    const { from, to } = this.#layout;
    const ends: string[] = [];
    for (const { cells } of rows) ends.push(cells[from] ?? '', cells[to] ?? '');
    const known = this.edges.names.findAll(ends);
    for (let at = 0; at < rows.length; at++) this.#add(rows[at], known[2 * at], known[2 * at + 1]);
  }

  /** Takes a row, and the numbers of its ends, which are -1 if their names were not yet known. */
  #add(row: Row, from: number, to: number): void {
    const layout = this.#layout;
    if (row.isComment) return this.#passComment(row);
    if (row.line < layout.firstLine) return;
    checkCells(row, layout.width, this.#table.delimiter);
    if (from < 0) from = this.#node(row, 'from');
    if (to < 0) to = this.#node(row, 'to');
    let way: Way = 'forward';
    for (const column of layout.directions)
      if (way === 'forward') way = column.wayOf(row, this.#source.warnings);
    const { amounts, reverse } = layout;
    if (reverse.capacity === undefined && reverse.cost === undefined) {
      return way === 'backward'
        ? this.#addEdge(row, to, from, amounts)
        : this.#addEdge(row, from, to, amounts, way === 'both');
    }
    // As in pgRouting, a negative number says that there is no edge in that direction.
    const [there, back] =
      reverse.capacity === undefined
        ? [amounts.cost, reverse.cost]
        : [amounts.capacity, reverse.capacity];
    const [thereCell, backCell] = [there, back].map((column) =>
      column === undefined ? '' : (row.cells[column] ?? ''),
    );
    const isStated = layout.directions.some((column) => column.hasSpoken);
    const hasWayBack =
      backCell !== '' &&
      !backCell.startsWith('-') &&
      (reverse.capacity === undefined || Number(backCell) !== 0);
    if (way !== 'backward' && !thereCell.startsWith('-'))
      this.#addEdge(row, from, to, amounts, way === 'both' && backCell === '');
    if (hasWayBack && (way !== 'forward' || !isStated)) {
      this.#addEdge(row, to, from, {
        capacity: reverse.capacity ?? amounts.capacity,
        cost: reverse.cost ?? amounts.cost,
      });
    } else if (way === 'backward' && backCell === '') this.#addEdge(row, to, from, amounts);
  }

  finish(): void {
    const { capacity, cost, lowerBound } = this.#numbers;
    capacity.finish(this.#table.delimiter, this.#source.warnings);
    this.edges.tryCosts(() =>
      [cost, lowerBound].forEach((column) =>
        column.finish(this.#table.delimiter, this.#source.warnings),
      ),
    );
  }

  #passComment(row: Row): void {
    const { header, firstLine, from } = this.#layout;
    // Above the table, words without an amount are a remark.
    const isRemark =
      row.line < firstLine &&
      (header !== undefined || (row.cells.length < 3 && !/^\d+$/.test(row.cells[from])));
    if (isRemark || !looksLikeEdge(row, this.#layout)) return;
    this.commented.line ||= row.line;
    this.commented.count++;
  }

  #node(row: Row, role: 'from' | 'to'): number {
    const name = row.cells[this.#layout[role]];
    if (name) return this.edges.names.add(toName(name));
    throw lineError(
      row.line,
      `the "${role}" node is blank in ${quoteAll(row.cells)}. Each row must be an edge with both its ends.`,
    );
  }

  #addEdge(
    row: Row,
    tail: number,
    head: number,
    { capacity, cost, lowerBound }: Layout['amounts'],
    undirected = false,
  ): void {
    const { options } = this.#source;
    const edge = this.edges.addEdge(tail, head, undirected);
    if (capacity !== undefined && row.cells[capacity])
      this.#numbers.capacity.add(edge, row, capacity);
    else {
      const fallback = capacity === undefined ? absentCapacity(options) : options.defaultCapacity;
      this.edges.set('capacity', edge, fallback ?? this.#refuseBlank(row, edge), row.line);
    }
    if (cost !== undefined || lowerBound !== undefined) {
      this.edges.tryCosts(() => {
        if (lowerBound !== undefined && row.cells[lowerBound])
          this.#numbers.lowerBound.add(edge, row, lowerBound);
        if (cost === undefined) return;
        if (!row.cells[cost])
          throw lineError(
            row.line,
            `the cost of ${this.edges.describe(edge)} is blank. Write a number, or 0 if it is free.`,
          );
        this.#numbers.cost.add(edge, row, cost);
      });
    }
    for (const { column, values } of this.others) values.push(row.cells[column] ?? '');
  }

  #refuseBlank(row: Row, edge: number): never {
    // Among longer rows, a short one may be no edge at all, which a default would hide.
    const isStray =
      row.cells.length < 3 &&
      this.#table.rows.some((other) => isTableRow(other) && other.cells.length > 2) &&
      !this.#layout.header;
    const otherwise = isStray
      ? 'or remove the line if it is no edge'
      : `or set ${settingName(this.#source.options, 'defaultCapacity')}`;
    throw lineError(
      row.line,
      `the capacity of ${this.edges.describe(edge)} is blank. Write a number, or inf for no limit, ${otherwise}.`,
    );
  }
}

function describeColumns(
  { header, from, to, amounts, reverse, directions }: Layout,
  table: Table,
  { options }: Source,
): string[] {
  const name = (column: number): string =>
    header?.cells[column] ? quote(header.cells[column]) : `column ${column + 1}`;
  const isAbsent =
    header === undefined &&
    options.defaultCapacity !== undefined &&
    table.rows.every((row) => row.isComment || !row.cells[amounts.capacity ?? 2]);
  const back = reverse.capacity ?? reverse.cost;
  return [
    `from ${name(from)} to ${name(to)}`,
    ...describeAmounts(isAbsent ? {} : amounts, name, options),
    ...(back === undefined ? [] : [`the way back in ${name(back)}`]),
    ...directions
      .filter(({ hasSpoken }) => hasSpoken)
      .map(({ column }) => `direction in ${name(column)}`),
  ];
}

/** Reads a table with one edge in each row. */
export async function readEdgeRows(table: Table, layout: Layout, source: Source): Promise<Parsed> {
  const { options, warnings } = source;
  const reader = new EdgeRows(table, layout, source);
  const { edges, others, commented } = reader;
  for await (const rows of table.batches) {
    guardMemory('the edge list', () => reader.addAll(rows));
    checkHeap(
      edges.names.heap + edges.count * (HEAP_PER_EDGE + others.length * HEAP_PER_CELL),
      options,
    );
  }
  if (edges.count === 0)
    throw lineError(layout.firstLine - 1, 'there are no edges below the header.');
  reader.finish();

  if (commented.count > 0) {
    const more = commented.count > 1 ? `, like ${commented.count - 1} more` : '';
    warnings.push(
      `Line ${commented.line} looks like an edge, but it is a comment and was skipped${more}. Put quotes around a name that starts with # or %.`,
    );
  }
  warnOfFirstRow(
    table.rows.filter((row) => isTableRow(row) && row.line >= layout.firstLine),
    layout,
    edges,
    source,
  );
  const oneWay = layout.directions.find((column) => column.isOneWayTag);
  if (oneWay !== undefined && isListedBothWays(edges)) {
    edges.undirected.length = 0;
    warnings.push(
      `Each row that ${quote(oneWay.name)} calls two-way is also listed from its other end, so every row was read as one direction.`,
    );
  }
  if (options.undirected && (layout.reverse.capacity ?? layout.reverse.cost) !== undefined) {
    warnings.push(
      `The table gives each way back as an edge of its own. Since ${settingName(options, 'undirected')} is set, both edges go both ways, and their capacities add up.`,
    );
  }
  warnOfLookalikes(edges.names.keys, warnings);
  return {
    ...edges.build(),
    otherColumns: options.otherColumns
      ? others.map(({ name, values }) => ({ name, values }))
      : undefined,
    reading: ['an edge list', ...describeColumns(layout, table, source)],
    heeded: ['from', 'to', 'capacity', 'cost', 'lowerBound', 'decimal', 'header'],
  };
}
