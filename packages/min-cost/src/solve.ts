import type { Amount } from '@preflow/core';
import { approximateAll, Scale, scaleOf } from '@preflow/core/internal';
import { largestMagnitude } from './integer-problem.js';
import { inCostRounds } from './numbers/cost-rounds.js';
import type { Flow } from './numbers/flow.js';
import { LongFlow } from './numbers/long-flow.js';
import { fitCosts, type Prices, shortPrices } from './numbers/prices.js';
import { ShortFlow } from './numbers/short-flow.js';
import { measureCost } from './numbers/total-cost.js';
import type { MinCostFlowResult } from './results.js';
import type { Steps } from './run.js';
import type { Context, Task } from './task.js';
import { checkBounded } from './unbounded.js';

/** The scales of a problem's costs and of its amounts. If either has bigints, both give them. */
export function scalesOf<A extends Amount>(
  costs: ArrayLike<Amount>,
  ...lists: ArrayLike<Amount>[]
): Pick<Context<A>, 'amounts' | 'prices'> {
  const amounts = scaleOf(...lists);
  const prices = scaleOf(costs);
  const bigints = amounts.bigints || prices.bigints;
  return { amounts: new Scale(amounts.places, bigints), prices: new Scale(prices.places, bigints) };
}

/** Solves a task, and rounds nothing before the answer. */
export function* solve<A extends Amount>(
  task: Task,
  context: Context<A>,
): Steps<MinCostFlowResult<A>> {
  const { flow, prices } = yield* findCheapest(task, context);
  checkBounded(task.network, flow, prices);
  const total = measureCost(flow.totalCost(prices.costOf), context);
  yield;
  const [flows, potentials] = [flow.toResult(), prices.toResult()];
  return {
    cost: total.value,
    exact: total.exact && flows.exact && potentials.exact,
    flows: flows.values,
    potentials: potentials.values,
  };
}

/** A cheapest flow and its proof. Amounts and costs are each counted in doubles if those can. */
export function* findCheapest<A extends Amount>(
  task: Task,
  context: Context<A>,
): Steps<{ flow: Flow<A>; prices: Prices<A> }> {
  const { nodeCount, tails, heads } = task.network;
  const { prices: scale } = context;
  const costs = approximateAll(task.costs);
  const arcs = { nodeCount, tails: asIndices(tails), heads: asIndices(heads), costs };
  const ruler = fitCosts(scale, largestMagnitude(costs), nodeCount);
  const flow = ShortFlow.of(task, costs, context) ?? new LongFlow(task, costs, context);
  yield;
  if (!ruler.exact) {
    return { flow, prices: yield* inCostRounds(flow, { arcs, given: task.costs, scale }, ruler) };
  }
  const round = ruler.factor === 1 ? arcs : { ...arcs, costs: ruler.countAll(costs) };
  return { flow, prices: shortPrices(round, yield* flow.cheapen(round), ruler, scale) };
}

/** Nothing writes to a problem's arrays, so the caller's own will do. */
function asIndices(nodes: ArrayLike<number>): Int32Array {
  return nodes instanceof Int32Array ? nodes : new Int32Array(nodes);
}
