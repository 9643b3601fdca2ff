import { guardMemory } from '@preflow/core';
import { EdgeList } from '../edge-list.js';
import { checkHeap } from '../input/heap.js';
import { createPacer } from '../input/pacer.js';
import { type ReadOptions, settingName } from '../options.js';
import { lineError, quote, quoteAll } from '../text.js';
import type { Role } from './columns.js';
import { findLayout, type Layout } from './layout.js';
import { warnOfLookalikes } from './lookalikes.js';
import { NumberColumn } from './numbers.js';
import { filledCount, readRows, type Row } from './rows.js';

/** Bytes of heap, with room for arrays and maps to grow. */
const HEAP_PER_CHARACTER = 2;
const HEAP_PER_EDGE = 60;
const HEAP_PER_NODE = 200;

function isComment(row: Row): boolean {
  return row.cells[0].startsWith('#') && filledCount(row) === 1;
}

function checkCells({ line, cells, hasBadQuote }: Row, layout: Layout): void {
  if (hasBadQuote) {
    throw lineError(
      line,
      'a quoted cell must end with a quote, and a quote inside it must be doubled.',
    );
  }
  if (cells.findLastIndex((cell) => cell !== '') >= layout.width) {
    throw lineError(
      line,
      `there are ${cells.length} cells (${quoteAll(cells)}), but the table has ${layout.width} columns. Put quotes around a name or a number that has ${quote(layout.delimiter)} in it.`,
    );
  }
}

function cellOf(row: Row, role: Role, layout: Layout): string {
  const column = layout.columns[role];
  return column === undefined ? '' : (row.cells[column] ?? '');
}

function nodeOf(row: Row, role: Role, layout: Layout): string {
  const name = cellOf(row, role, layout);
  // An accent may be stored with its letter or after it.
  if (name !== '') return name.normalize();
  throw lineError(
    row.line,
    `the "${role}" node is blank in ${quoteAll(row.cells)}. Each row must be an edge with both its ends.`,
  );
}

function isUndirected({ cells }: Row, { typeColumn }: Layout): boolean {
  return typeColumn >= 0 && cells[typeColumn]?.toLowerCase() === 'undirected';
}

/** Reads a table with one edge in each row. */
export async function parseCsv(
  text: string,
  options: ReadOptions,
  warnings: string[],
): Promise<EdgeList> {
  const layout = findLayout(text, options, warnings);
  const edges = new EdgeList();
  const numbers = new NumberColumn(options, (plain, { line, edge }) => {
    edges.setCapacity(edge, plain, line);
  });

  const addRow = (row: Row): void => {
    if (row.line < layout.firstLine || isComment(row)) return;
    checkCells(row, layout);
    const [from, to] = [nodeOf(row, 'from', layout), nodeOf(row, 'to', layout)];
    const edge = edges.addEdge(from, to, isUndirected(row, layout));
    const capacity = cellOf(row, 'capacity', layout);
    if (capacity !== '') numbers.add({ text: capacity, line: row.line, edge });
    else if (options.defaultCapacity !== undefined)
      edges.setCapacity(edge, options.defaultCapacity);
    else {
      throw lineError(
        row.line,
        `the capacity of ${quote(from)} → ${quote(to)} is blank. Write a number, or inf for no limit, or set ${settingName(options, 'defaultCapacity')}.`,
      );
    }
  };

  const pace = createPacer(options);
  for (const { rows, end } of readRows(text, layout.delimiter)) {
    guardMemory('the edge list', () => rows.forEach(addRow));
    const heap = edges.count * HEAP_PER_EDGE + edges.keys.length * HEAP_PER_NODE;
    checkHeap(text.length * HEAP_PER_CHARACTER + heap, options);
    await pace({ phase: 'parse', done: end, total: text.length });
  }
  if (edges.count === 0)
    throw lineError(layout.firstLine - 1, 'there are no edges below the header.');
  numbers.finish(layout.delimiter, warnings);
  warnOfLookalikes(edges.keys, warnings);
  return edges;
}
