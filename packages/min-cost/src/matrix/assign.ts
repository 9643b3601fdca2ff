import type { Amount } from '@preflow/core';
import { NoKernel, NONE, wantsKernel } from '@preflow/core/internal';
import { describeMatching } from '../matching-result.js';
import { bestMatching, hasBigints } from '../matching.js';
import { checkKindOfCostLimit, costRule, type Goal } from '../options.js';
import type { AssignmentResult } from '../results.js';
import { Run } from '../run.js';
import { matchByKernel } from './by-kernel.js';
import { MatrixView } from './matrix-view.js';

/** The best matching of a matrix: by the Hungarian method if that can, and else as a network. */
export function assignCells(view: MatrixView, goal: Goal): AssignmentResult<Amount> {
  const describe = (columnOfRow: Int32Array, bigints: boolean): AssignmentResult<Amount> =>
    describeMatching(columnOfRow, view.columns, (row) => view.at(row, columnOfRow[row]), bigints);
  const quick = tryKernel(view, goal);
  if (quick) return describe(quick, false);

  const cells = view.read(costRule(goal.maximize));
  checkKindOfCostLimit(goal, cells);
  const bigints = hasBigints(cells, goal);
  const short = bigints ? tryAsNumbers(view, cells, goal) : undefined;
  return describe(short ?? matchAsNetwork(view, cells, goal), bigints);
}

function tryKernel(view: MatrixView, goal: Goal): Int32Array | undefined {
  try {
    return wantsKernel(true) && view.rows * view.columns > 0
      ? matchByKernel(view, goal)
      : undefined;
  } catch (error) {
    if (error instanceof NoKernel) return undefined;
    throw error;
  }
}

/** Bigints that doubles can hold have the same best matching as those doubles. */
function tryAsNumbers(
  { rows, columns }: MatrixView,
  cells: ArrayLike<Amount>,
  { maximize, costLimit }: Goal,
): Int32Array | undefined {
  const data = new Float64Array(cells.length).map((_, cell) => Number(cells[cell]));
  const goal = { maximize, costLimit: costLimit === undefined ? undefined : Number(costLimit) };
  const fits = data.every((cost, cell) => Number.isSafeInteger(cost) || cost === cells[cell]);
  if (!fits || !Number.isSafeInteger(goal.costLimit ?? 0)) return undefined;
  return tryKernel(new MatrixView('matrix', { data, rows, columns }), goal);
}

function matchAsNetwork(view: MatrixView, costs: ArrayLike<Amount>, goal: Goal): Int32Array {
  const { rows: leftCount, columns: rightCount } = view;
  const lefts = new Int32Array(costs.length);
  const rights = new Int32Array(costs.length);
  for (let row = 0, cell = 0; row < leftCount; row++) {
    for (let column = 0; column < rightCount; column++, cell++) {
      lefts[cell] = row;
      rights[cell] = column;
    }
  }
  const run = new Run();
  const candidates = { leftCount, rightCount, lefts, rights, costs, isGrid: true };
  const chosen = run.finish(bestMatching(run, candidates, goal));
  return chosen.map((cell) => (cell === NONE ? NONE : rights[cell]));
}
