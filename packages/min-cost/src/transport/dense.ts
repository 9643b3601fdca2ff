import type { Amount } from '@preflow/core';
import { approximateAll, NoKernel, type Steps, wantsKernel } from '@preflow/core/internal';
import { isInfeasible } from '../feasible-flow.js';
import { KernelMatrix } from '../kernel/matrix.js';
import { type Lanes, toMinimize } from '../lanes.js';
import { chooseUnits } from '../matrix/choose-units.js';
import type { MatrixView } from '../matrix/matrix-view.js';
import type { Run } from '../run.js';
import { bestPlan, type Plan, type Table } from './plan.js';
import { Shortlist } from './shortlist.js';

/** From this many cells for each row and column together, a shortlist of lanes saves time. */
const DENSE = 32;

/**
 * The passes that add lanes which only come close, so that one exact solve is likely to be enough.
 * Weights that repeat let a plan fall into parts, and it takes more lanes to hold their prices.
 */
const SPARE_PASSES = { usual: 1, repeatedWeights: 5 };

/** What the caller asks of a table. */
export type Request = Pick<Table, 'supplies' | 'demands' | 'maximize'>;

/**
 * The best plan for a large table of numbers, from a shortlist of its lanes. It is solved exactly on
 * those, and its potentials then show that no other lane would gain. It gives nothing if the table
 * is small or not valid, if the smaller side cannot all be shipped, or if there is no kernel.
 */
export function* planByShortlist(
  run: Run,
  view: MatrixView,
  request: Request,
): Steps<Plan | undefined> {
  const { rows, columns } = view;
  const isDense = rows * columns > DENSE * (rows + columns);
  if (!isDense || !wantsKernel(true)) return undefined;
  const isBigint = (amount: Amount): boolean => typeof amount === 'bigint';
  if ([request.supplies, request.demands].some((list) => Array.from(list).some(isBigint))) return;
  let matrix: KernelMatrix | undefined;
  try {
    matrix = new KernelMatrix(rows, columns);
    return yield* planInKernel(run, view, matrix, request);
  } catch (error) {
    if (isInfeasible(error) || error instanceof NoKernel) return undefined;
    throw error;
  } finally {
    matrix?.end();
  }
}

function* planInKernel(
  run: Run,
  view: MatrixView,
  matrix: KernelMatrix,
  request: Request,
): Steps<Plan | undefined> {
  if (!view.copyNumbers(matrix.cells(), matrix.stride, 1)) return undefined;
  const units = chooseUnits(matrix, request, true);
  if (!units) return undefined;
  const { factor, exact } = units.ruler;
  matrix.count(units.sign, units.ceiling, factor);
  const margins = new Float64Array(view.rows + view.columns);
  margins.set(approximateAll(request.supplies));
  margins.set(approximateAll(request.demands), view.rows);
  const shortlist = new Shortlist(matrix);
  let potentials = yield* shortlist.solveRoughly(run, margins);
  if (potentials) shortlist.trim(potentials);

  // A rounded cell and its two potentials are together off by less than a unit.
  const bar = exact ? 0 : 1;
  const repeats = 2 * new Set(margins).size < margins.length;
  const spare = repeats ? SPARE_PASSES.repeatedWeights : SPARE_PASSES.usual;
  while (potentials && !shortlist.isSpent) {
    for (let pass = 0; pass < spare; pass++) shortlist.extend(potentials, Infinity);
    while (!shortlist.isSpent && shortlist.extend(potentials, bar)) yield;
    const lanes = lanesAt(view, shortlist.cells, request.maximize);
    const plan = yield* bestPlan(run, { ...request, lanes, isComplete: true });
    potentials = approximateAll(plan.potentials).map((potential) =>
      exact ? Math.round(potential * factor) : potential * factor,
    );
    if (!shortlist.extend(potentials, bar)) return plan;
  }
  return undefined;
}

/** The lanes of some cells, row by row. */
function lanesAt(view: MatrixView, places: readonly number[], maximize: boolean): Lanes {
  const { rows, columns } = view;
  const cells = Int32Array.from(places).sort();
  const tails = cells.map((cell) => Math.floor(cell / columns));
  const heads = cells.map((cell) => rows + (cell % columns));
  const capacities = new Float64Array(cells.length).fill(Infinity);
  const costs = capacities.map((_, lane) => Number(view.at(tails[lane], heads[lane] - rows)));
  return {
    rowCount: rows,
    columnCount: columns,
    network: { nodeCount: rows + columns, tails, heads, capacities },
    costs: toMinimize(costs, maximize),
  };
}
