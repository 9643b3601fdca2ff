import type { Amount, Network } from '@preflow/core';
import type { Priced } from './hubs.js';

/**
 * The open cells of a table, as a network. Its nodes are the rows and then the columns. The least
 * cost is the best, so with `maximize` the costs are the cells' opposites.
 */
export interface Lanes extends Priced {
  readonly rowCount: number;
  readonly columnCount: number;
}

/** A list of amounts that may be written to. */
type Amounts = Float64Array | Amount[];

/** The amount with the other sign. Zero has none. */
export function opposite(amount: Amount): Amount {
  return amount ? -amount : amount;
}

/** A list that holds one amount `length` times. */
export function repeated(amount: Amount, length: number): Amounts {
  return typeof amount === 'bigint'
    ? new Array<Amount>(length).fill(amount)
    : new Float64Array(length).fill(amount);
}

/** Costs as a solve takes them. They are copied only if they must change. */
export function toMinimize(costs: ArrayLike<Amount>, maximize: boolean): ArrayLike<Amount> {
  if (!maximize) return costs;
  const opposites = repeated(typeof costs[0] === 'bigint' ? 0n : 0, costs.length);
  for (let lane = 0; lane < costs.length; lane++) opposites[lane] = opposite(costs[lane]);
  return opposites;
}

/** The lanes of a matrix, row by row. An infinite cell has none. It overwrites the two lists. */
export function lanesOfMatrix(
  { rows, columns }: { readonly rows: number; readonly columns: number },
  cells: Amounts,
  capacities: Amounts,
  maximize: boolean,
): Lanes {
  const tails = new Int32Array(cells.length);
  const heads = new Int32Array(cells.length);
  const addRow = (row: number, lane: number): number => {
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      if (cells[cell] === Infinity || cells[cell] === -Infinity) continue;
      if (lane < cell) {
        cells[lane] = cells[cell];
        capacities[lane] = capacities[cell];
      }
      tails[lane] = row;
      heads[lane++] = rows + column;
    }
    return lane;
  };
  let count = 0;
  for (let row = 0; row < rows; row++) count = addRow(row, count);
  const open = (list: Amounts): Amounts =>
    Array.isArray(list) ? list.slice(0, count) : list.subarray(0, count);
  const network = {
    nodeCount: rows + columns,
    tails: tails.subarray(0, count),
    heads: heads.subarray(0, count),
    capacities: open(capacities),
  };
  return {
    rowCount: rows,
    columnCount: columns,
    network,
    costs: toMinimize(open(cells), maximize),
  };
}

/** A network's arcs as lanes. Each node is a row as a tail, and a column as a head. */
export function lanesOfNetwork(
  { nodeCount, tails, heads, capacities }: Network<Amount>,
  costs: ArrayLike<Amount>,
  maximize: boolean,
): Lanes {
  const columns = new Int32Array(heads).map((head) => nodeCount + head);
  return {
    rowCount: nodeCount,
    columnCount: nodeCount,
    network: { nodeCount: 2 * nodeCount, tails, heads: columns, capacities },
    costs: toMinimize(costs, maximize),
  };
}
