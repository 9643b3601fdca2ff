import { FlowError } from '@preflow/core';
import { AmountColumn } from '../edges/amount-column.js';
import { isZero } from '../edges/matrix-edges.js';
import { placesWhere, wordsOf } from '../edges/roles.js';
import type { NodeNames } from '../names.js';
import type { Supplies } from '../network-file.js';
import type { Source } from '../reader.js';
import { refuseUnread } from '../refusals.js';
import { openTable } from '../table/table.js';
import { isEmpty } from '../table/matrix-shape.js';
import { looksLikeNumber, NumberColumn } from '../table/numbers.js';
import { checkCells, isTableRow, type Row } from '../table/rows.js';
import { lineError, quote, quoteAll } from '../text.js';

const SUPPLY = /\b(suppl(y|ies)|balance|production|net)\b/;
const DEMAND = /\b(demands?|consumption)\b/;
const AMOUNT = /^(amount|value|quantity|qty|b)$/;
const NODE = /\b(node|vertex|id|name|label)\b/;

/** Where a table has its nodes and their amounts. Columns count from 0. */
interface Layout {
  readonly header?: Row;
  readonly width: number;
  readonly node: number;
  readonly supply?: number;
  readonly demand?: number;
}

function layoutBelow(header: Row, first: Row | undefined, names: NodeNames): Layout {
  const { cells, line } = header;
  const columnsOf = (pattern: RegExp): number[] =>
    placesWhere(cells, (name) => pattern.test(wordsOf(name)));
  const [supplies, demands] = [columnsOf(SUPPLY), columnsOf(DEMAND)];
  if (supplies.length + demands.length === 0) supplies.push(...columnsOf(AMOUNT));
  if (supplies.length + demands.length === 0 && !cells.slice(2).some(Boolean)) supplies.push(1);
  const [supply, demand] = [supplies.at(0), demands.find((column) => !supplies.includes(column))];
  const rest = placesWhere(cells, (_, column) => column !== supply && column !== demand);
  const named = columnsOf(NODE).filter((column) => rest.includes(column));
  const nodes =
    named.length > 0 ? named : rest.filter((column) => rest.length === 1 || cells[column] !== '');
  // A column such as `role` could say which amounts are demands, so beside a plain `amount` none is passed over.
  const isUnsigned =
    columnsOf(SUPPLY).length + demands.length === 0 &&
    cells.some((name) => /^(type|role|kind)$/i.test(name));
  if (
    supplies.length > 1 ||
    demands.length > 1 ||
    (supply ?? demand) === undefined ||
    nodes.length === 0 ||
    isUnsigned
  ) {
    throw lineError(
      line,
      `the columns are ${quoteAll(cells)}, but expected "node" and "supply", with demands as negative numbers or in a column "demand".`,
    );
  }
  const node =
    nodes.find((column) => names.find(first?.cells[column] ?? '') !== undefined) ?? nodes[0];
  return { header, width: cells.length, node, supply, demand };
}

function findLayout(sample: readonly Row[], names: NodeNames): Layout {
  const rows = sample.filter(isTableRow);
  if (rows.length === 0)
    throw lineError(
      sample.at(0)?.line ?? 1,
      'expected rows of a node and its supply, such as Mill,20.',
    );
  const start = rows.findIndex(
    ({ cells }) => cells.some(looksLikeNumber) || names.find(cells[0]) !== undefined,
  );
  const header = rows.slice(0, start < 0 ? 1 : start).at(-1);
  return header === undefined
    ? { width: 2, node: 0, supply: 1 }
    : layoutBelow(header, rows[start], names);
}

function findNode(names: NodeNames, name: string, line: number): number {
  try {
    return names.indexOf(name, 'node');
  } catch (cause) {
    if (!(cause instanceof FlowError)) throw cause;
    throw new FlowError(cause.code, `Line ${line}: ${cause.message}`, { line, cause });
  }
}

/** The one column in which a row has its amount, if it has any. */
function amountColumn({ cells, line }: Row, { node, supply, demand }: Layout): number | undefined {
  if (supply === undefined || demand === undefined) {
    if (cells[supply ?? demand ?? 1]) return supply ?? demand;
    throw lineError(line, `the amount of ${quote(cells[node])} is blank. Write a number, or 0.`);
  }
  const filled = [supply, demand].filter(
    (column) => !isEmpty(cells[column]) && !isZero(cells[column]),
  );
  if (filled.length > 1) {
    throw lineError(
      line,
      `${quote(cells[node])} has both a supply and a demand. Give only their difference.`,
    );
  }
  if (filled[0] === demand && cells[demand].startsWith('-')) {
    throw lineError(
      line,
      `the demand ${quote(cells[demand])} is negative. Beside a column of supplies, write it without a sign.`,
    );
  }
  return filled.at(0);
}

/** Reads a table of node and amount. */
export async function read(names: NodeNames, source: Source): Promise<Supplies> {
  const { options, warnings } = source;
  refuseUnread(source.head);
  const table = await openTable(source);
  const layout = findLayout(table.rows, names);
  const firstLine = (layout.header?.line ?? 0) + 1;
  const amounts = new AmountColumn({
    noun: 'amount',
    isSigned: true,
    describe: (node) => names.describe(node),
  });
  const numbers = new NumberColumn('amount', options, (node, plain, line) =>
    amounts.set(node, plain, line),
  );
  const lines = new Int32Array(names.count);
  const demands: number[] = [];
  for await (const rows of table.batches) {
    for (const row of rows) {
      const name = row.cells[layout.node] ?? '';
      if (row.isComment || row.line < firstLine) continue;
      checkCells(row, layout.width, table.delimiter);
      const node = findNode(names, name, row.line);
      if (lines[node] > 0)
        throw lineError(
          row.line,
          `${quote(name)} is also on line ${lines[node]}: give each node one row.`,
        );
      lines[node] = row.line;
      const column = amountColumn(row, layout);
      if (column === undefined) continue;
      numbers.add(node, row, column);
      if (column === layout.demand) demands.push(node);
    }
  }
  if (!lines.some(Boolean)) throw lineError(firstLine - 1, 'there are no nodes below the header.');
  numbers.finish(table.delimiter, warnings);
  const supplies = amounts.settle(names.count, warnings);
  for (const node of demands) supplies[node] &&= -supplies[node];
  const columns = (['node', 'supply', 'demand'] as const).flatMap((role) => {
    const column = layout[role];
    if (column === undefined) return [];
    return `${role} in ${layout.header ? quote(layout.header.cells[column]) : `column ${column + 1}`}`;
  });
  return {
    supplies,
    description: `Read as supplies, ${columns.join(', ')}.`,
    exact: amounts.exact,
    warnings,
  };
}
