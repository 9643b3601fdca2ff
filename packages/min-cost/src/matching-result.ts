import type { Amount } from '@preflow/core';
import { NONE } from '@preflow/core/internal';
import { sumCosts } from './numbers/total-cost.js';
import type { AssignmentResult } from './results.js';

/**
 * The result for a matching.
 *
 * @param costOf - The cost of a row's pair.
 * @param bigints - Whether the costs are bigints, which no pair shows if there is none.
 */
export function describeMatching(
  columnOfRow: Int32Array,
  columnCount: number,
  costOf: (row: number) => Amount,
  bigints: boolean,
): AssignmentResult<Amount> {
  const rowOfColumn = new Int32Array(columnCount).fill(NONE);
  const pairs: [number, number][] = [];
  const costs: Amount[] = [];
  for (let row = 0; row < columnOfRow.length; row++) {
    if (columnOfRow[row] === NONE) continue;
    rowOfColumn[columnOfRow[row]] = row;
    pairs.push([row, columnOfRow[row]]);
    costs.push(costOf(row));
  }
  const { value: cost, exact } = sumCosts(costs, bigints);
  return { size: pairs.length, cost, exact, pairs, columnOfRow, rowOfColumn };
}
