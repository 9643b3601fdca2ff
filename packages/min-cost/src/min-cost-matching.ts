import { type Amount, checkSize } from '@preflow/core';
import {
  checkAmounts,
  checkCount,
  checkLength,
  checkOneKind,
  NONE,
  type Pairs,
  readPairs,
} from '@preflow/core/internal';
import { describeMatching } from './matching-result.js';
import { bestMatching, hasBigints } from './matching.js';
import {
  type AssignmentOptions,
  checkKindOfCostLimit,
  costRule,
  type MinCostControls,
  readGoal,
} from './options.js';
import type { AssignmentResult } from './results.js';
import { isRoster } from './roster/bounds.js';
import { rosterOfPairs } from './roster/roster.js';
import { Run, type Steps } from './run.js';

/**
 * `assignment` for a list of the pairs that are allowed. Each is `[left, right]`, with the two
 * sides numbered apart from 0, and `costs` has one entry for each.
 */
export function minCostMatching(
  leftCount: number,
  rightCount: number,
  pairs: Iterable<readonly number[]>,
  costs: ArrayLike<number>,
  options?: AssignmentOptions,
): AssignmentResult;
/** `minCostMatching` for bigint costs, which give an exact bigint total. */
export function minCostMatching(
  leftCount: number,
  rightCount: number,
  pairs: Iterable<readonly number[]>,
  costs: ArrayLike<bigint>,
  options?: AssignmentOptions,
): AssignmentResult<bigint>;
/** `minCostMatching` for costs of either kind. */
export function minCostMatching(
  leftCount: number,
  rightCount: number,
  pairs: Iterable<readonly number[]>,
  costs: ArrayLike<Amount>,
  options?: AssignmentOptions,
): AssignmentResult<Amount>;
export function minCostMatching(
  leftCount: number,
  rightCount: number,
  pairs: Pairs,
  costs: ArrayLike<Amount>,
  options?: AssignmentOptions,
): AssignmentResult<Amount> {
  const run = new Run();
  return run.finish(steps(run, leftCount, rightCount, pairs, costs, options));
}

/**
 * `minCostMatching` in short slices, between which the event loop runs. The result is the same. Leave
 * the arrays unchanged until the promise settles.
 */
export function minCostMatchingAsync(
  leftCount: number,
  rightCount: number,
  pairs: Iterable<readonly number[]>,
  costs: ArrayLike<number>,
  options?: AssignmentOptions & MinCostControls,
): Promise<AssignmentResult>;
/** `minCostMatchingAsync` for bigint costs. */
export function minCostMatchingAsync(
  leftCount: number,
  rightCount: number,
  pairs: Iterable<readonly number[]>,
  costs: ArrayLike<bigint>,
  options?: AssignmentOptions & MinCostControls,
): Promise<AssignmentResult<bigint>>;
/** `minCostMatchingAsync` for costs of either kind. If you know which, say so with `A`. */
export function minCostMatchingAsync<A extends Amount = Amount>(
  leftCount: number,
  rightCount: number,
  pairs: Iterable<readonly number[]>,
  costs: ArrayLike<Amount>,
  options?: AssignmentOptions & MinCostControls,
): Promise<AssignmentResult<A>>;
export function minCostMatchingAsync(
  leftCount: number,
  rightCount: number,
  pairs: Pairs,
  costs: ArrayLike<Amount>,
  options?: AssignmentOptions & MinCostControls,
): Promise<AssignmentResult<Amount>> {
  const run = new Run();
  return run.finishInSlices(steps(run, leftCount, rightCount, pairs, costs, options), options);
}

function* steps(
  run: Run,
  leftCount: number,
  rightCount: number,
  pairs: Pairs,
  costs: ArrayLike<Amount>,
  options: AssignmentOptions = {},
): Steps<AssignmentResult<Amount>> {
  const goal = readGoal(options);
  checkCount('leftCount', leftCount);
  checkCount('rightCount', rightCount);
  checkSize(leftCount + rightCount, 0);
  const { tails, heads } = readPairs('pairs', pairs, leftCount, rightCount);
  checkAmounts('costs', costs, costRule(goal.maximize));
  checkLength('costs', costs, tails.length, 'pair');
  checkOneKind({ costs });
  const lefts = new Int32Array(tails);
  const rights = new Int32Array(heads);
  const candidates = { leftCount, rightCount, lefts, rights, costs };
  if (isRoster(options)) return yield* rosterOfPairs(run, candidates, goal, options);
  checkKindOfCostLimit(goal, costs);
  const chosen = yield* bestMatching(run, candidates, goal);
  const columnOfRow = chosen.map((pair) => (pair === NONE ? NONE : rights[pair]));
  const costOf = (left: number): Amount => costs[chosen[left]];
  return describeMatching(columnOfRow, rightCount, costOf, hasBigints(costs, goal));
}
