import type { Amount } from '@preflow/core';
import { NONE, strongComponents } from '@preflow/core/internal';
import type { KernelMatrix } from '../kernel/matrix.js';
import { bestMatching } from '../matching.js';
import type { Goal } from '../options.js';
import { Run } from '../run.js';

/**
 * Makes a matching that is the best for rounded cells the best for the true ones. Each cell is off by
 * less than a unit, and a cycle of changes has two for each row. So only cells that come that close
 * to a tie can matter, and only on a cycle of such cells. Those few are solved again, exactly.
 *
 * @param partners - Each row's column, as the method found them. It is changed in place.
 */
export function settleTies(
  matrix: KernelMatrix,
  partners: Int32Array,
  cellAt: (row: number, column: number) => Amount,
  goal: Goal,
): void {
  const { height, width } = matrix;
  const ties = matrix.nearTies(2 * height + 2);
  const { count: componentCount, componentOf } = strongComponents(ties);
  if (componentCount > height) return;

  const { first, head, column } = ties;
  const lefts = new Int32Array(head.length + height);
  const rights = new Int32Array(lefts.length);
  const doubtful: number[] = [];
  let count = 0;
  const add = (row: number, partner: number): void => {
    if (partner === NONE) return;
    lefts[count] = row;
    rights[count++] = partner;
  };
  for (let row = 0; row < height; row++) {
    let isOnCycle = false;
    for (let slot = first[row]; slot < first[row + 1]; slot++) {
      if (componentOf[head[slot]] !== componentOf[row]) continue;
      isOnCycle = true;
      add(row, column[slot]);
    }
    if (!isOnCycle) continue;
    add(row, partners[row]);
    doubtful.push(row);
  }
  const costs = new Float64Array(count).map((_, at) => Number(cellAt(lefts[at], rights[at])));
  // As when all the boxes that do not overlap cost 1.
  if (goal.costLimit === undefined && costs.every((cost) => cost === costs[0])) return;

  const pairs = { lefts: lefts.subarray(0, count), rights: rights.subarray(0, count), costs };
  const run = new Run();
  const chosen = run.finish(
    bestMatching(run, { leftCount: height, rightCount: width, ...pairs }, goal),
  );
  for (const row of doubtful) partners[row] = chosen[row] === NONE ? NONE : rights[chosen[row]];
}
