import type { Amount, Flows } from '@preflow/core';
import type { MinCostFlowResult } from './results.js';
import type { Steps } from './run.js';
import { solve } from './solve.js';
import type { Context, Task } from './task.js';

/** A network with its costs and lower bounds, in the caller's numbers. */
export type Priced = Omit<Task, 'supplies'>;

/** An arc to or from a hub. It is free and has no lower bound, unless it says so. */
export interface Spoke {
  readonly tail: number;
  readonly head: number;
  readonly capacity: Amount;
  readonly cost?: Amount;
  readonly lowerBound?: Amount;
}

/** A cheapest flow on the network's own arcs and nodes, and what the spokes carry. */
export interface HubResult<A extends Amount> {
  readonly result: MinCostFlowResult<A>;
  readonly spokeFlows: Flows<A>;
}

/**
 * Solves a network with two more nodes after its own, the hubs, which `spokes` join to it. They turn
 * a question of how much each node should send into one of fixed supplies.
 *
 * @param supplies - Counted, by node. The hubs' come last.
 */
export function* solveWithHubs<A extends Amount>(
  problem: Priced,
  spokes: readonly Spoke[],
  supplies: readonly bigint[],
  context: Context<A>,
): Steps<HubResult<A>> {
  const { nodeCount, tails } = problem.network;
  const whole = spokes.length > 0 ? withSpokes(problem, spokes, context) : problem;
  const result = yield* solve({ ...whole, supplies }, context);
  const spokeFlows = result.flows.slice(tails.length) as Flows<A>;
  if (spokes.length === 0) return { result, spokeFlows };
  const flows = result.flows.slice(0, tails.length) as Flows<A>;
  const potentials = result.potentials.slice(0, nodeCount) as Flows<A>;
  return { result: { ...result, flows, potentials }, spokeFlows };
}

function withSpokes(
  { network, costs, lowerBounds }: Priced,
  spokes: readonly Spoke[],
  { amounts: { bigints } }: Context,
): Priced {
  const first = network.tails.length;
  const length = first + spokes.length;
  const ends = (own: ArrayLike<number>, end: 'tail' | 'head'): Int32Array => {
    const list = new Int32Array(length);
    list.set(own);
    spokes.forEach((spoke, index) => (list[first + index] = spoke[end]));
    return list;
  };
  const amounts = (own: ArrayLike<Amount>, field: keyof Spoke): ArrayLike<Amount> => {
    const list = bigints ? new Array<Amount>(length).fill(0n) : new Float64Array(length);
    if (list instanceof Float64Array) list.set(own as ArrayLike<number>);
    else for (let arc = 0; arc < own.length; arc++) list[arc] = own[arc];
    spokes.forEach(({ [field]: amount }, index) => amount && (list[first + index] = amount));
    return list;
  };
  const isBounded = lowerBounds !== undefined || spokes.some(({ lowerBound }) => lowerBound);
  return {
    network: {
      nodeCount: network.nodeCount + 2,
      tails: ends(network.tails, 'tail'),
      heads: ends(network.heads, 'head'),
      capacities: amounts(network.capacities, 'capacity'),
    },
    costs: amounts(costs, 'cost'),
    lowerBounds: isBounded ? amounts(lowerBounds ?? [], 'lowerBound') : undefined,
  };
}
