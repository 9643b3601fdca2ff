import { type Amount, checkOptions, type Network } from '@preflow/core';
import { checkBalanced, checkOptionNames, totalsOf } from '@preflow/core/internal';
import { checkFeasible, hasLowerBounds, isInfeasible, leastUnsent } from './feasible-flow.js';
import { type Priced, solveWithHubs } from './hubs.js';
import { checkInput } from './input.js';
import {
  type MinCostControls,
  type MinCostFlowOptions,
  readMethod,
  readPartial,
} from './options.js';
import { leavesOnlyRounding, sendWithinLimits, type Shipping } from './partial.js';
import type { FlowResult, KindOf, MinCostFlowResult } from './results.js';
import { Run, type Steps } from './run.js';
import { scalesOf } from './solve.js';
import type { Context } from './task.js';

const OPTION_NAMES = ['supplies', 'lowerBounds', 'partial', 'method'];

/**
 * Finds the cheapest flow within every arc's bounds in which each node sends its supply more than
 * it receives. `costs[arc]` is the price of one unit, of either sign.
 *
 * @throws `INFEASIBLE` if there is no such flow, with the `nodes` that prove it. Otherwise
 * `UNBOUNDED` if a cycle of infinite arcs has a negative cost, with that cycle as its `path`.
 */
export function minCostFlow<
  A extends Amount = number,
  C extends Amount = Amount,
  P extends boolean = boolean,
>(
  network: Network<A>,
  costs: ArrayLike<C>,
  options?: MinCostFlowOptions<P>,
): FlowResult<KindOf<A, C>, P> {
  const run = new Run();
  return run.finish(steps(run, network, costs, options)) as FlowResult<KindOf<A, C>, P>;
}

/**
 * `minCostFlow` in short slices, between which the event loop runs. The result is the same. Leave
 * the arrays unchanged until the promise settles.
 */
export function minCostFlowAsync<
  A extends Amount = number,
  C extends Amount = Amount,
  P extends boolean = boolean,
>(
  network: Network<A>,
  costs: ArrayLike<C>,
  options?: MinCostFlowOptions<P> & MinCostControls,
): Promise<FlowResult<KindOf<A, C>, P>> {
  const run = new Run();
  return run.finishInSlices(steps(run, network, costs, options), options) as Promise<
    FlowResult<KindOf<A, C>, P>
  >;
}

function* steps(
  run: Run,
  network: Network<Amount>,
  costs: ArrayLike<Amount>,
  options: MinCostFlowOptions = {},
): Steps<FlowResult<Amount, boolean>> {
  checkOptions(options, '{ supplies, lowerBounds }');
  checkOptionNames(options, OPTION_NAMES);
  const method = readMethod(options.method);
  const partial = readPartial(options.partial);
  checkInput(network, costs, options);
  yield;
  const { lowerBounds, supplies = new Uint8Array(network.nodeCount) } = options;
  const scales = scalesOf(costs, network.capacities, lowerBounds ?? [], supplies);
  const context = { run, method, ...scales };
  const problem = { network, costs, lowerBounds };
  const limits = scales.amounts.countAll(supplies);
  const totals = totalsOf(limits, supplies);
  if (!partial) checkBalanced(totals, scales.amounts, network.nodeCount);
  if (!partial && totals.leeway === 0n) return yield* meetSupplies(problem, limits, context);

  // Supplies that only count as balanced are limits too, so that the rounding stays wherever it must.
  const spare = (node: number): Amount => (limits[node] > 0n ? supplies[node] : -supplies[node]);
  const whole = partial ? undefined : yield* sendAll(problem, { limits, totals, spare }, context);
  if (whole) return whole;
  const amount = totals.supply - (yield* leastUnsent(problem, limits, context));
  const shipping = { limits, totals, amount, spare };
  if (!partial && !leavesOnlyRounding(shipping)) {
    yield* checkFeasible(problem, limits, limits, context);
  }
  if (hasLowerBounds(problem)) {
    const least = limits.map((limit) => (limit < 0n ? limit : 0n));
    const most = limits.map((limit) => (limit > 0n ? limit : 0n));
    yield* checkFeasible(problem, least, most, context);
  }
  const { unused, ...result } = yield* sendWithinLimits(problem, shipping, context);
  return partial ? { ...result, unused } : result;
}

/** Nearly always all of the smaller side can be sent, so that is tried before any maximum flow. */
function* sendAll(
  problem: Priced,
  given: Omit<Shipping, 'amount'>,
  context: Context,
): Steps<MinCostFlowResult<Amount> | undefined> {
  const { supply, demand } = given.totals;
  const shipping = { ...given, amount: supply < demand ? supply : demand };
  try {
    const { cost, exact, flows, potentials } = yield* sendWithinLimits(problem, shipping, context);
    return { cost, exact, flows, potentials };
  } catch (error) {
    if (isInfeasible(error)) return undefined;
    throw error;
  }
}

/** Few problems have no flow, so the reason is looked for only once the solve has failed. */
function* meetSupplies(
  problem: Priced,
  supplies: readonly bigint[],
  context: Context,
): Steps<MinCostFlowResult<Amount>> {
  try {
    return (yield* solveWithHubs(problem, [], supplies, context)).result;
  } catch (error) {
    if (isInfeasible(error)) yield* checkFeasible(problem, supplies, supplies, context);
    throw error;
  }
}
