import { guardMemory } from '@preflow/core';
import { EdgeList } from '../edges/edge-list.js';
import { isZero, warnOfBothTriangles } from '../edges/matrix-edges.js';
import { describeOnly } from '../edges/roles.js';
import { needsCosts } from '../options.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, quote } from '../text.js';
import type { Table } from './table.js';
import { warnOfLookalikes } from './lookalikes.js';
import { isEmpty, isWord, type MatrixShape } from './matrix-shape.js';
import { looksLikeNumber, NumberColumn } from './numbers.js';
import { checkCells, type Row, toName } from './rows.js';

const COMMENTED = 'looks like a row of the matrix, but it is a comment and was skipped.';

/** Throws for a row of a matrix that has too many cells, or too few. */
export function checkMatrixRow(row: Row, { offset, width }: MatrixShape, delimiter: string): void {
  checkCells(row, offset + width, delimiter);
  if (row.cells.length >= offset + width) return;
  throw lineError(
    row.line,
    `the row has ${row.cells.length - offset} numbers, but the matrix has ${width} columns.`,
  );
}

/** Whether a row is one of a matrix's own. A comment that is shaped like one gets a warning. */
export function isBodyRow(
  row: Row,
  { offset, width, header, body }: MatrixShape,
  warnings: string[],
): boolean {
  if (!row.isComment) return row.line >= (body.at(0)?.line ?? Infinity);
  const cells = row.cells.slice(offset);
  const isShaped = cells.length === width && cells.some(looksLikeNumber) && !cells.some(isWord);
  if (
    isShaped &&
    row.line > (header?.line ?? 0) &&
    !warnings.some((text) => text.endsWith(COMMENTED))
  )
    warnings.push(`Line ${row.line} ${COMMENTED}`);
  return false;
}

/** Adds a label to those of the rows or of the columns, unless it is blank or among them already. */
export function addLabel(
  labels: Set<string>,
  cell: string,
  kind: 'row' | 'column',
  line: number,
): string {
  const label = toName(cell);
  if (label === '') throw lineError(line, `a ${kind} of the matrix has no label.`);
  if (labels.has(label))
    throw lineError(line, `two ${kind}s have the label ${quote(label)}: each needs its own.`);
  labels.add(label);
  return label;
}

/** Reads a matrix in which the cell in row `i` and column `j` is the edge from `i` to `j`. */
export async function readMatrixEdges(
  table: Table,
  shape: MatrixShape,
  source: Source,
): Promise<Parsed> {
  const { options, warnings } = source;
  const { header, columnLabels, offset, width } = shape;
  const edges = new EdgeList(
    source,
    columnLabels === undefined && offset === 0 ? width : undefined,
  );
  const isPriced = needsCosts(options);
  const numbers = new NumberColumn(isPriced ? 'cost' : 'capacity', options, (edge, plain, line) =>
    edges.setOnly(edge, plain, line),
  );
  const [columns, rows] = [new Set<string>(), new Set<string>()];
  for (const label of columnLabels ?? [])
    edges.names.add(addLabel(columns, label, 'column', header?.line ?? 1));
  // With labels on both sides, rows and columns are matched by name, and otherwise by position.
  const isByName = columnLabels !== undefined && offset === 1;
  let [count, lastLine, freeLine] = [0, header?.line ?? 1, 0];

  const addRow = (row: Row): void => {
    if (!isBodyRow(row, shape, warnings)) return;
    checkMatrixRow(row, shape, table.delimiter);
    if (!isByName && count === width)
      throw lineError(
        row.line,
        `the matrix has ${width} columns and more rows than that, but must be square.`,
      );
    const tail =
      offset === 1 ? edges.names.add(addLabel(rows, row.cells[0], 'row', row.line)) : count;
    for (let head = 0; head < width; head++) {
      const cell = row.cells[offset + head];
      if (isEmpty(cell) || (isZero(cell) && (!isPriced || head === tail))) continue;
      if (isPriced && /^(\+?inf(inity)?|∞)$/i.test(cell)) continue;
      if (isPriced && isZero(cell)) freeLine ||= row.line;
      numbers.add(edges.addEdge(tail, head), row, offset + head);
    }
    [count, lastLine] = [count + 1, row.line];
  };
  for await (const batch of table.batches) guardMemory('the matrix', () => batch.forEach(addRow));
  if (count === 0 || (!isByName && count < width)) {
    throw lineError(
      lastLine,
      `the matrix has ${width} columns and ${count} rows, but must be square.`,
    );
  }
  numbers.finish(table.delimiter, warnings);
  if (freeLine > 0) {
    warnings.push(
      `Line ${freeLine}: a 0 was read as an edge that costs nothing. Where there is no edge, leave the cell blank.`,
    );
  }
  warnOfLookalikes(edges.names.keys, warnings);
  if (!isByName || edges.names.keys.length === width) warnOfBothTriangles(edges, source);
  const nodes = columnLabels === undefined && offset === 0 ? `nodes 1 to ${width}` : 'labels';
  return {
    ...edges.build(),
    format: 'matrix',
    reading: [
      `a matrix with ${nodes}`,
      'from row to column',
      ...describeOnly('the cells', options),
    ],
    heeded: ['decimal', 'header'],
  };
}
