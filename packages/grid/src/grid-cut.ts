import { type Amount, runInSlices, runNow, type Steps } from '@preflow/core/internal';
import type { AsyncControls } from '@preflow/push-relabel';
import { Cutter, readRanges } from './cutter.js';
import { areBigints } from './numbers/range.js';
import { type Problem, readProblem } from './problem.js';
import type { GridCosts, GridCut, GridOptions, Shape } from './types.js';

/**
 * Parts a picture or a volume in two at the least total cost. The arcs are implied by the cells'
 * places and never listed. The time has the bound of `minCut`, and the memory is O(cells · ties).
 */
export function gridCut<A extends Amount = number>(
  shape: Shape,
  costs: GridCosts<A>,
  options?: GridOptions,
): GridCut<A> {
  const problem = readProblem(shape, costs, options);
  return runNow(cutOnce(problem, new Cutter(problem, false))) as GridCut<A>;
}

/**
 * `gridCut` in short slices, between which the event loop runs. The result is the same. Leave the
 * costs unchanged until the promise settles.
 */
export async function gridCutAsync<A extends Amount = number>(
  shape: Shape,
  costs: GridCosts<A>,
  options?: GridOptions & AsyncControls,
): Promise<GridCut<A>> {
  const problem = readProblem(shape, costs, options);
  const cutter = new Cutter(problem, false);
  return (await runInSlices(cutOnce(problem, cutter), cutter.meter, options)) as GridCut<A>;
}

function* cutOnce(problem: Problem, cutter: Cutter): Steps<GridCut<Amount>> {
  try {
    const ranges = yield* readRanges(problem);
    return yield* cutter.solve(ranges, areBigints(ranges));
  } finally {
    cutter.memory.end();
  }
}
