import { type Amount, describeValue, FlowError } from '@preflow/core';
import { circulation as solve } from '@preflow/problems';
import type { AbstractGraph, Attributes } from 'graphology-types';
import type { CapacityOptions } from './capacity.js';
import {
  checkAttributeIsUsed,
  type EdgeGetter,
  edgeReader,
  type NodeGetter,
  nodeReader,
} from './getters.js';
import { flowsByKey, isUndirected } from './keys.js';
import { describeArc, inKeys } from './restate.js';
import { type GraphNetwork, toNetwork } from './to-network.js';

/** What a circulation must meet. An amount that is missing counts as 0. */
export interface GraphCirculationOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> extends CapacityOptions<N, E> {
  /** The least that a directed edge carries: an attribute (default `'lowerBound'`) or a getter. */
  getEdgeLowerBound?: EdgeGetter<N, E>;
  /** What a node sends beyond what it receives: an attribute (default `'supply'`) or a getter. */
  getNodeSupply?: NodeGetter<N>;
}

/** A flow that meets every bound and supply. */
export interface GraphCirculation<A extends Amount = number> {
  /** Each edge's flow. On an undirected edge, a negative flow runs from its target to its source. */
  flows: Record<string, A>;
  /** Whether nothing was rounded. */
  exact: boolean;
}

/**
 * Finds a flow within every edge's bounds that meets every node's supply, a demand being negative.
 * If there is none it throws `INFEASIBLE`, with the `nodes` that prove it.
 */
export function circulation<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(graph: AbstractGraph<N, E>, options: GraphCirculationOptions<N, E> = {}): GraphCirculation<A> {
  const indexed = toNetwork<A, N, E>(graph, options);
  const { getEdgeLowerBound, getNodeSupply } = options;
  const bounds = graph.mapEdges(edgeReader(getEdgeLowerBound ?? 'lowerBound', 'getEdgeLowerBound'));
  const given = graph.mapNodes(nodeReader(getNodeSupply ?? 'supply', 'getNodeSupply'));
  checkAttributeIsUsed(bounds, getEdgeLowerBound, 'getEdgeLowerBound');
  checkAttributeIsUsed(given, getNodeSupply, 'getNodeSupply');
  checkOnlyDirected(indexed, bounds);

  const isBigint = [Array.from(indexed.network.capacities), bounds, given].some((amounts) =>
    amounts.some((amount) => typeof amount === 'bigint'),
  );
  const zero = isBigint ? 0n : 0;
  const lowerBounds = Array.from(indexed.edgeOfArc, (edge) => bounds[edge] ?? zero);
  const supplies = given.map((supply) => supply ?? zero);
  const { flows, exact } = inKeys(indexed, () => solve(indexed.network, { lowerBounds, supplies }));
  return { flows: flowsByKey(indexed, flows), exact };
}

/** A least flow in either direction would make the problem NP-hard. */
function checkOnlyDirected(
  indexed: GraphNetwork<Amount>,
  bounds: (Amount | null | undefined)[],
): void {
  const edge = bounds.findIndex((bound, index) => (bound ?? 0) > 0 && isUndirected(indexed, index));
  if (edge < 0) return;
  throw new FlowError(
    'INVALID_CAPACITY',
    `Edge ${describeArc(indexed, indexed.firstArc[edge])} has the lower bound ${describeValue(bounds[edge])}: only a directed edge can have one.`,
  );
}
