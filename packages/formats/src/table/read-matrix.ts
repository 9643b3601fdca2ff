import { doubtOnce } from '../doubts.js';
import { AmountColumn } from '../edges/amount-column.js';
import { EdgeList } from '../edges/edge-list.js';
import { areSums, isBarred, isEmpty, isZero } from '../layout/cells.js';
import { doubtBothTriangles, doubtLookalikes } from '../layout/hindsight.js';
import type { MatrixLayout } from '../layout/layout.js';
import { letterOf } from '../layout/view.js';
import { describeOnly } from '../layout/roles.js';
import { means } from '../layout/vocabulary.js';
import { needsCosts, settingName } from '../options.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, quote } from '../text.js';
import { readBody } from './body.js';
import { NumberColumn } from './numbers.js';
import { type Row, toName } from './rows.js';
import type { Table } from './table.js';

/** Says which row and column were labels, and which columns were text. */
function describeLabels(layout: MatrixLayout, table: Table): string {
  const { header, label, remarks, indent = 0 } = layout;
  const name = (column: number): string => `column ${letterOf(column, { ...table, indent })}`;
  const labels = [header && `row ${header.line}`, label !== undefined && name(label)].filter(
    Boolean,
  );
  const notes = remarks.length === 0 ? '' : `, remarks in ${remarks.map(name).join(' and ')}`;
  if (labels.length === 0) return `no labels, so numbered from 1${notes}`;
  return `labels in ${labels.join(' and ')}${notes}`;
}

/** Whether the edges from `start` on, which are the last row's, are the sums of those above them. */
function endsInTotal(edges: EdgeList, start: number, role: 'cost' | 'capacity'): boolean {
  const [sums, totals] = [0, 1].map(() => new Array<number>(edges.nodeCount).fill(0));
  const amounts = edges.doubles(role);
  for (let edge = 0; edge < edges.count; edge++)
    (edge < start ? sums : totals)[edges.heads[edge]] += amounts[edge];
  return areSums([...sums.keys()], (node) => [totals[node], sums[node]]);
}

/**
 * Reads a matrix. In that of a network, a row and a column with the same label are one node. In
 * any other they are on different `sides`, and may share a label with others of their side too.
 */
export async function readMatrix(
  table: Table,
  layout: MatrixLayout,
  source: Source,
): Promise<Parsed> {
  const { options, doubts } = source;
  const { header, label, columns, columnLabels, firstLine, isByLine } = layout;
  const isNetwork = source.purpose === 'network';
  const role = needsCosts(options) ? 'cost' : 'capacity';
  const isNumbered = isNetwork && !header && label === undefined;
  const edges = new EdgeList(source, isNumbered ? columns.length : undefined);
  // A transport table's margins share the cells' decimal mark. Node v has the slots 2v as a row and 2v + 1 as a column.
  const margins = new AmountColumn('amount', false, (slot) => quote(edges.names.keys[slot >> 1]));
  const numbers = new NumberColumn(role, source, (index, plain, line) =>
    index < 0 ? margins.set(~index, plain, line) : edges.setOnly(index, plain, line),
  );
  const addMargin = (slot: number, row: Row, column: number): void => {
    if (!isEmpty(row.cells[column])) return numbers.add(~slot, row, column);
    const fault = `the supply or the demand of ${quote(edges.names.keys[slot >> 1])} is blank.`;
    blankMargin ??= lineError(row.line, `${fault} Write a number, or 0.`);
  };
  let marginRow: { name: string } | undefined;
  let blankMargin: Error | undefined;
  const seen = { row: new Map<string, number>(), column: new Map<string, number>() };
  const addNode = (kind: 'row' | 'column', cell: string, line: number): number => {
    const name = toName(cell, line);
    const uses = (seen[kind].get(name) ?? 0) + 1;
    seen[kind].set(name, uses);
    if (uses === 1) return edges.names.add(name);
    if (!isNetwork) return addNode(kind, `${name} (${uses})`, line);
    throw lineError(line, `two ${kind}s have the label ${quote(name)}: each needs its own.`);
  };
  const titles = columnLabels ?? columns.map((_, place) => String(place + 1));
  const heads = titles.map((title, at) =>
    isNetwork && !header ? at : addNode('column', title, firstLine - 1),
  );
  // With labels on both sides, a network's rows and columns are matched by name, and otherwise by position.
  const isSquare = isNetwork && (!header || label === undefined);
  const advice = `Pick its cells with ${settingName(options, 'range')}.`;
  const notSquare = `the matrix has ${columns.length} columns, and must have as many rows. ${advice}`;
  const tails: number[] = [];
  let [lastLine, lastStart, unlabelled, isSpaced] = [firstLine, 0, 0, true];

  const addRow = (row: Row): void => {
    const { cells, line } = row;
    const name = label === undefined ? undefined : cells[label] || cells[0];
    if (columns.every((column) => isEmpty(cells[column])) && name === '') return;
    if (unlabelled > 0 && !means(name, 'margin'))
      throw lineError(unlabelled, `a row of the matrix has no label. ${advice}`);
    if (name === '') unlabelled = line;
    const isNode = isNetwork && seen.column.has(name ?? '');
    if (layout.margin !== undefined && name && means(name, 'margin') && !isNode) {
      const fault = `both ${quote(marginRow?.name ?? '')} and ${quote(name)} look like the last row of a transport table.`;
      if (marginRow) throw lineError(line, `${fault} Rename one. ${advice}`);
      marginRow = { name };
      return heads.forEach((head, at) => addMargin(2 * head + 1, row, columns[at]));
    }
    const isTotal = name === '' || (name && (means(name, 'total') || means(cells[0], 'total')));
    if (isTotal) return doubtOnce(doubts, ['total', `Line ${line}`]);
    const fault = `the row has ${cells.length - columns[0]} numbers, but the matrix has ${columns.length} columns.`;
    if (!table.sheet && !isByLine && cells.length <= columns[columns.length - 1])
      throw lineError(line, fault);
    const isApart = tails.length > 0 && row.isAfterBlank === true;
    isSpaced &&= isApart || tails.length === 0;
    if (isApart && !isSpaced && !isNode && !isSquare && !table.range)
      doubtOnce(doubts, ['gap', `line ${line}`]);
    const place = isByLine ? line - firstLine : tails.length;
    if (isSquare && place >= columns.length) throw lineError(line, notSquare);
    const tail =
      isNetwork && name === undefined ? place : addNode('row', name ?? String(place + 1), line);
    tails.push(tail);
    if (layout.margin !== undefined) addMargin(2 * tail, row, layout.margin);
    [lastLine, lastStart] = [line, edges.count];
    for (let at = 0; at < columns.length; at++) {
      const cell = cells[columns[at]];
      if (isEmpty(cell)) continue;
      if (cell[0] < '1' || cell[0] > '9') {
        if (role === 'cost' && isBarred(cell)) continue;
        if (isNetwork && isZero(cell) && (role === 'capacity' || heads[at] === tail)) continue;
        if (isNetwork && isZero(cell)) doubtOnce(doubts, ['freeEdge', line]);
      }
      numbers.add(edges.addEdge(tail, heads[at]), row, columns[at]);
    }
  };
  await readBody(table, layout, source, (rows) => rows.forEach(addRow));
  if (tails.length * columns.length === 0) throw lineError(firstLine, 'the matrix has no numbers.');
  if (isSquare && !isByLine && tails.length < columns.length) throw lineError(lastLine, notSquare);
  numbers.finish(table.delimiter);
  if (tails.length > 2 && !table.range && !marginRow && endsInTotal(edges, lastStart, role)) {
    // Two rows may add up to a third by chance.
    const isSure = !isNetwork && tails.length > 3;
    doubts.push([isSure ? 'total' : 'perhapsTotal', `Line ${lastLine}`]);
    if (isSure) [edges.count, tails.length] = [lastStart, tails.length - 1];
  }
  if (marginRow && blankMargin) throw blankMargin;
  if (layout.margin !== undefined) doubts.push(['margins']);
  if (isNetwork) doubtLookalikes(edges);
  if (isNetwork && edges.nodeCount === columns.length) doubtBothTriangles(edges);
  const size = `a ${isSquare ? columns.length : tails.length} × ${columns.length} matrix`;
  const [title, ...amounts] = isNetwork
    ? [size, 'from row to column', ...describeOnly('the cells', options)]
    : [`${size} of costs`];
  const reading = [title, describeLabels(layout, table), ...amounts];
  return {
    ...edges.build(),
    format: 'matrix',
    reading,
    heeded: ['rowLabels'],
    sides: [tails, heads],
    margins: marginRow && {
      amounts: margins.settle(2 * edges.nodeCount, doubts),
      exact: margins.exact,
      names: [
        header?.cells.at(
          header.cells.length < layout.width ? layout.margin! - 1 : layout.margin!,
        ) ?? '',
        marginRow.name,
      ],
    },
  };
}
