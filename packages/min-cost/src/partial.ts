import type { Amount } from '@preflow/core';
import type { Totals } from '@preflow/core/internal';
import { type Priced, solveWithHubs, type Spoke } from './hubs.js';
import type { PartialFlowResult } from './results.js';
import type { Steps } from './run.js';
import type { Context } from './task.js';

/** Supplies and demands that are limits, and how much is to be sent within them. */
export interface Shipping {
  /** Counted, by node, with demands negative. */
  readonly limits: readonly bigint[];
  readonly totals: Totals;
  /** Counted. Some flow sends this much. */
  readonly amount: bigint;
  /** The most that a node may leave unused: its limit, or `Infinity` if its arcs all go one way. */
  readonly spare: (node: number) => Amount;
}

/** Whether all that is left over is the rounding in supplies that count as balanced. */
export function leavesOnlyRounding({ totals, amount }: Shipping): boolean {
  const { supply, demand, leeway } = totals;
  return leeway > 0n && supply - amount <= leeway && demand - amount <= leeway;
}

/**
 * The cheapest flow that sends the amount. One hub takes the supply that is not used, and the other
 * makes up the demand that is not met.
 */
export function* sendWithinLimits<A extends Amount>(
  problem: Priced,
  shipping: Shipping,
  context: Context<A>,
): Steps<PartialFlowResult<A>> {
  const { limits, totals, amount, spare } = shipping;
  const [taker, giver] = [limits.length, limits.length + 1];
  const [unsent, unmet] = [totals.supply - amount, totals.demand - amount];
  const spokes: Spoke[] = [];
  limits.forEach((limit, node) => {
    if (limit > 0n && unsent > 0n) spokes.push({ tail: node, head: taker, capacity: spare(node) });
    if (limit < 0n && unmet > 0n) spokes.push({ tail: giver, head: node, capacity: spare(node) });
  });
  const supplies = [...limits, -unsent, unmet];
  const { result, spokeFlows } = yield* solveWithHubs(problem, spokes, supplies, context);

  const unused = context.amounts.toFlows(limits.map(() => 0n));
  if (leavesOnlyRounding(shipping)) return { ...result, exact: false, unused };
  spokes.forEach(({ tail, head }, spoke) => {
    const left = spokeFlows[spoke];
    if (left) unused[head === taker ? tail : head] = head === taker ? left : -left;
  });
  return { ...result, unused };
}
