import { guardMemory } from '@preflow/core';
import { EdgeList } from '../edges/edge-list.js';
import { usualPlaces } from '../edges/roles.js';
import { type ReadOptions, settingName } from '../options.js';
import type { Parsed, Source } from '../reader.js';
import { readEdgeRows } from '../table/edge-rows.js';
import { findPairs } from '../table/ends.js';
import { findLayout } from '../table/find-layout.js';
import { type Table, inSheet, openTable } from '../table/table.js';
import { namesAmount, standsOverNumbers } from '../table/header.js';
import { addLabel, checkMatrixRow, isBodyRow } from '../table/matrix.js';
import { isEmpty, isWord, type MatrixShape, shapeOf } from '../table/matrix-shape.js';
import { NumberColumn } from '../table/numbers.js';
import { isTableRow, type Row } from '../table/rows.js';
import { lineError } from '../text.js';

/** What people write in a matrix for a pair that is not allowed, beside a dash or nothing. */
const FORBIDDEN = /^(x|n\/?a)$/i;

/** Whether whole numbers leave no gap, as the numbers of workers or jobs do. */
function isCounting(cells: readonly string[]): boolean {
  const numbers = [...new Set(cells.map(Number))];
  return Math.max(...numbers) - Math.min(...numbers) === numbers.length - 1;
}

/** Whether the rows are pairs, such as `Ann,Painting,4`, and whether they could be read the other way. */
function judge(shape: MatrixShape, options: ReadOptions): { isPairs: boolean; isSure: boolean } {
  const { header, body } = shape;
  const [lefts, rights] = [0, 1].map((column) => body.map(({ cells }) => cells[column] ?? ''));
  const isNamed = [options.from, options.to, options.cost].some((given) => given !== undefined);
  const hasNames = rights.every((cell) => isWord(cell) && !FORBIDDEN.test(cell));
  const isHeaded =
    header !== undefined &&
    (namesAmount(header, options) || findPairs(header.cells).some((pair) => pair.isWorded));
  const hasCorner =
    header !== undefined && usualPlaces(header.cells, 'cost').join() === '0' && shape.offset === 1;
  if (isNamed || hasNames || (isHeaded && !hasCorner)) return { isPairs: true, isSure: true };
  const isTriples = body.every(({ cells }) => cells.length === 3 && /^\d+$/.test(cells[1]));
  if (!isTriples || header?.cells[0] === '' || header?.cells.length === 2)
    return { isPairs: false, isSure: true };
  const repeats = new Set(lefts).size < lefts.length;
  if (shape.offset === 1) return { isPairs: repeats, isSure: repeats || !isCounting(rights) };
  const areDistinct =
    new Set(body.map(({ cells }) => cells.slice(0, 2).join())).size === body.length;
  if (!areDistinct || !lefts.every((cell) => /^\d+$/.test(cell)))
    return { isPairs: false, isSure: true };
  const isNumbered = isCounting(lefts) && isCounting(rights);
  return {
    isPairs: body.length > 3 && repeats && (isNumbered || body.length > 10),
    isSure: body.length <= 3 && !isNumbered,
  };
}

/** Reads a matrix of any shape. Its rows and its columns are different nodes, whatever their labels. */
async function readMatrix(table: Table, shape: MatrixShape, source: Source): Promise<Parsed> {
  const { header, columnLabels, offset, width } = shape;
  const edges = new EdgeList(source);
  const numbers = new NumberColumn('cost', source.options, (edge, plain, line) =>
    edges.setOnly(edge, plain, line),
  );
  const [columns, rows] = [new Set<string>(), new Set<string>()];
  const nameOf = (
    labels: Set<string>,
    kind: 'row' | 'column',
    cell: string | undefined,
    line: number,
  ): number => edges.names.add(addLabel(labels, cell ?? String(labels.size + 1), kind, line));
  const heads = Array.from({ length: width }, (_, column) =>
    nameOf(columns, 'column', columnLabels?.[column], header?.line ?? 1),
  );
  const addRow = (row: Row): void => {
    if (!isBodyRow(row, shape, source.warnings)) return;
    checkMatrixRow(row, shape, table.delimiter);
    const tail = nameOf(rows, 'row', offset === 1 ? row.cells[0] : undefined, row.line);
    for (const [column, head] of heads.entries()) {
      const cell = row.cells[offset + column];
      if (!isEmpty(cell) && !FORBIDDEN.test(cell))
        numbers.add(edges.addEdge(tail, head), row, offset + column);
    }
  };
  for await (const batch of table.batches) guardMemory('the matrix', () => batch.forEach(addRow));
  if (rows.size === 0) throw lineError(header?.line ?? 1, 'the matrix has no rows of costs.');
  numbers.finish(table.delimiter, source.warnings);
  const labels = columnLabels === undefined && offset === 0 ? 'numbered from 1' : 'with labels';
  return {
    ...edges.build(),
    format: 'matrix',
    reading: [`a ${rows.size} × ${width} matrix of costs`, labels],
    heeded: ['decimal', 'header'],
    sides: [[...rows].map((name) => edges.names.add(name)), heads],
  };
}

function readPairs(table: Table, source: Source): Promise<Parsed> {
  const [first, ...below] = table.rows.filter(isTableRow);
  const { options } = source;
  // Whatever three columns are called, as in `worker,job,hours`, the last is the cost.
  const isPlain =
    first?.cells.length === 3 && standsOverNumbers(first, below) && !namesAmount(first, options);
  const settled = isPlain
    ? { ...source, options: { ...options, cost: options.cost ?? first.cells[2] } }
    : source;
  return readEdgeRows(table, findLayout(table, settled), settled);
}

/** Reads the table of an assignment: a matrix of costs, or a pair and its cost in each row. */
export async function readCostTable(source: Source): Promise<Parsed> {
  const { options, warnings } = source;
  const table = await openTable(source);
  const shape = shapeOf(table.rows, options);
  if (shape === undefined) throw lineError(1, 'the file has no rows.');
  const isStated = options.inputFormat === 'csv' || options.inputFormat === 'matrix';
  const { isPairs, isSure } = isStated
    ? { isPairs: options.inputFormat === 'csv', isSure: true }
    : judge(shape, options);
  if (!isSure) {
    const [taken, other] = isPairs
      ? ['a list of pairs', 'a matrix']
      : ['a matrix', 'a list of pairs'];
    warnings.push(
      `The table was read as ${taken}, but could be ${other}. Set ${settingName(options, 'inputFormat')} to matrix, or to csv for pairs.`,
    );
  }
  return inSheet(
    await (isPairs ? readPairs(table, source) : readMatrix(table, shape, source)),
    table,
  );
}
