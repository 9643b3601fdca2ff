import { FlowError } from '@preflow/core';
import { doubtOnce } from '../doubts.js';
import type { AmountColumn } from '../edges/amount-column.js';
import { SupplyList } from '../edges/supply-list.js';
import { isEmpty, isVoid } from '../layout/cells.js';
import { inferLayout } from '../layout/infer.js';
import type { SupplyLayout } from '../layout/layout.js';
import { means } from '../layout/vocabulary.js';
import type { NodeNames } from '../names.js';
import type { Account, Source } from '../reader.js';
import type { Supplies } from '../network-file.js';
import { refuseUnread } from '../refusals.js';
import { describeColumn, lineError, quote } from '../text.js';
import { readBody } from './body.js';
import { NumberColumn } from './numbers.js';
import { type Row, toName } from './rows.js';
import { inTable, openTable } from './table.js';

type Amounts = Pick<Supplies, 'supplies' | 'exact'>;

function findNode(names: NodeNames, name: string, line: number): number {
  try {
    return names.indexOf(name, 'node');
  } catch (cause) {
    if (!(cause instanceof FlowError)) throw cause;
    throw new FlowError(cause.code, `Line ${line}: ${cause.message}`, { line, cause });
  }
}

/** Says where the cells of a node's row go among the amounts. `filled` are its columns that are not blank or 0. */
export type Placer = (node: number, row: Row, filled: number[], layout: SupplyLayout) => Place[];
type Place = readonly [slot: number, column: number | undefined];

/** Reads a table with a row for each node into `amounts`. A node has two slots at most, and no two rows share one. */
export async function readNodeRows(
  names: NodeNames,
  source: Source,
  amounts: AmountColumn,
  place: Placer,
  isRanges = false,
): Promise<Account> {
  refuseUnread(source.head);
  const table = await openTable(source);
  const { layout, doubts } = inferLayout(table, names, source.options, isRanges);
  source.doubts.push(...doubts);
  const numbers = new NumberColumn('amount', source, (slot, plain, line) =>
    amounts.set(slot, plain, line),
  );
  const roles = (['node', 'supply', 'demand', 'least', 'most'] as const).flatMap((role) =>
    layout[role] === undefined ? [] : { role, column: layout[role] },
  );
  const columns = roles.slice(1).map(({ column }) => column);
  const lines = new Int32Array(2 * names.count);
  const addRow = (row: Row): void => {
    const { cells, line } = row;
    const name = toName(cells[layout.node] ?? '', line);
    const filled = columns.filter((column) => !isVoid(cells[column]));
    const known = (layout.isByLabel ? names.withLabel(name)[0] : undefined) ?? names.find(name);
    if (known === undefined && (means(name, 'total') || means(cells[0], 'total')))
      return doubtOnce(source.doubts, ['total', `Line ${line}`]);
    if (name !== '' && columns.length === 1 && !cells[columns[0]])
      throw lineError(line, `the amount of ${quote(name)} is blank. Write a number, or 0.`);
    // A node with nothing to send needs no edge, and so need not be in the network.
    if (known === undefined && filled.length === 0 && !(isRanges && name)) return;
    const node = known ?? findNode(names, name, line);
    const isDemand = filled.at(-1) === layout.demand;
    if (isDemand && columns.length > 1 && cells[layout.demand ?? -1]?.startsWith('-'))
      throw lineError(line, 'the demand is negative. Beside supplies, write it without a sign.');
    for (const [slot, column] of place(node, row, filled, layout)) {
      if (lines[slot] > 0)
        throw lineError(line, `${quote(name)} is also on line ${lines[slot]}: give it one row.`);
      lines[slot] = line;
      if (column !== undefined && !isEmpty(cells[column])) numbers.add(slot, row, column);
    }
  };
  await readBody(table, layout, source, (rows) => rows.forEach(addRow));
  if (!lines.some(Boolean))
    throw lineError(Math.max(layout.firstLine - 1, 1), 'there are no nodes below the header.');
  numbers.finish(table.delimiter);
  const found = roles.map(
    ({ role, column }) => `${role} in ${describeColumn(layout.header?.cells ?? [], column)}`,
  );
  const reading = [isRanges ? 'ranges' : 'supplies', ...found];
  return inTable({ reading, heeded: layout.header && ['from'] }, table);
}

/** Reads a table of node and amount. */
export async function read(names: NodeNames, source: Source): Promise<Account & Amounts> {
  const list = new SupplyList(names);
  const place: Placer = (node, { line }, filled, layout) => {
    list.take(node, filled.length, filled.at(-1) === layout.demand, line);
    return [[node, filled.at(0)]];
  };
  const account = await readNodeRows(names, source, list.amounts, place);
  return { ...list.build(source), ...account };
}
