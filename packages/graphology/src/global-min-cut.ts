import type { Amount } from '@preflow/core';
import { globalMinCut as solve, type Measure } from '@preflow/problems';
import type { AbstractGraph, Attributes } from 'graphology-types';
import type { CapacityOptions } from './capacity.js';
import { type GraphCut, withCutKeys } from './keys.js';
import { inKeys } from './restate.js';
import { checkArguments, toEdgeList, toNetwork } from './to-network.js';

/** The options of `globalMinCut`. */
export interface GraphGlobalMinCutOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> extends CapacityOptions<N, E> {
  /** Whether to read the directed edges as undirected too. Default: `false`. */
  undirected?: boolean;
}

/** The cheapest cut of all, by keys. Neither side is empty. */
export interface GraphGlobalMinCut<A extends Amount = number> extends Measure<A>, GraphCut {}

/** Finds the cheapest way to split the nodes in two. */
export function globalMinCut<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(graph: AbstractGraph<N, E>, options: GraphGlobalMinCutOptions<N, E> = {}): GraphGlobalMinCut<A> {
  checkArguments(graph, options);
  const { undirected } = options;
  const indexed = (undirected ? toEdgeList : toNetwork)<A, N, E>(graph, options);
  const result = inKeys(indexed, () => solve(indexed.network, { undirected }));
  return withCutKeys(indexed, result);
}
