import { FlowError } from '@preflow/core';
import { doubtOnce } from '../doubts.js';
import { SupplyList } from '../edges/supply-list.js';
import { isVoid } from '../layout/cells.js';
import { inferLayout } from '../layout/infer.js';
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

/** Reads a table of node and amount. */
export async function read(names: NodeNames, source: Source): Promise<Account & Amounts> {
  refuseUnread(source.head);
  const table = await openTable(source);
  const { layout, doubts } = inferLayout(table, names, source.options);
  source.doubts.push(...doubts);
  const { header } = layout;
  const list = new SupplyList(names);
  const numbers = new NumberColumn('amount', source, (node, plain, line) =>
    list.amounts.set(node, plain, line),
  );
  const columns = [layout.supply, layout.demand].filter((column) => column !== undefined);
  const lines = new Int32Array(names.count);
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
    if (known === undefined && filled.length === 0) return;
    const node = known ?? findNode(names, name, line);
    if (lines[node] > 0)
      throw lineError(
        line,
        `${quote(name)} is also on line ${lines[node]}: give each node one row.`,
      );
    lines[node] = line;
    const isDemand = filled.at(-1) === layout.demand;
    if (isDemand && columns.length > 1 && cells[filled[0]]?.startsWith('-'))
      throw lineError(line, 'the demand is negative. Beside supplies, write it without a sign.');
    if (list.take(node, filled.length, isDemand, line)) numbers.add(node, row, filled[0]);
  };
  await readBody(table, layout, source, (rows) => rows.forEach(addRow));
  if (!lines.some(Boolean))
    throw lineError(Math.max(layout.firstLine - 1, 1), 'there are no nodes below the header.');
  numbers.finish(table.delimiter);
  const roles = (['node', 'supply', 'demand'] as const).filter(
    (role) => layout[role] !== undefined,
  );
  const where = roles.map(
    (role) => `${role} in ${describeColumn(header?.cells ?? [], layout[role]!)}`,
  );
  const account: Account = { reading: ['supplies', ...where], heeded: header && ['from'] };
  return inTable({ ...list.build(source), ...account }, table);
}
