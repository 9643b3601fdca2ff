import type { Amount, Stats } from '@preflow/core';
import { type FlowOptions, minCut as solve } from '@preflow/push-relabel';
import type { AbstractGraph, Attributes } from 'graphology-types';
import type { CapacityOptions } from './capacity.js';
import { type GraphCut, terminalIndices, type TerminalKeys, withCutKeys } from './keys.js';
import { inKeys } from './restate.js';
import { toNetwork } from './to-network.js';

/** Where the capacities come from, and the engine's options. */
export interface GraphFlowOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>
  extends CapacityOptions<N, E>, FlowOptions {}

/** A minimum cut, by keys. */
export interface GraphMinCutResult<A extends Amount = number> extends GraphCut {
  /** The capacity of the cut, which is the value of a maximum flow. */
  value: A;
  /** Whether nothing was rounded. If false, `value` is within 1e-9 of the truth, relatively. */
  exact: boolean;
  /** How many operations it took. */
  stats: Stats;
}

/** Finds a minimum cut between `source` and `sink`, without building the flows. */
export function minCut<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  source: TerminalKeys,
  sink: TerminalKeys,
  options: GraphFlowOptions<N, E> = {},
): GraphMinCutResult<A> {
  const indexed = toNetwork<A, N, E>(graph, options);
  const terminals = terminalIndices(indexed, source, sink);
  const result = inKeys(indexed, () => solve(indexed.network, ...terminals, options));
  return withCutKeys(indexed, result);
}
