import { type Amount, describeValue, FlowError } from '@preflow/core';
import { maxFlow as solve } from '@preflow/push-relabel';
import type { AbstractGraph, Attributes } from 'graphology-types';
import { flowsByKey, type TerminalKeys, withCutKeys } from './keys.js';
import type { GraphFlowOptions, GraphMinCutResult } from './min-cut.js';
import { solveBetween } from './terminals.js';
import { toNetwork } from './to-network.js';

/** A maximum flow and the minimum cut that proves it, by keys. */
export interface GraphMaxFlowResult<A extends Amount = number> extends GraphMinCutResult<A> {
  /** Each edge's flow. On an undirected edge, a negative flow runs from its target to its source. */
  flows: Record<string, A>;
}

/** The options of `maxFlow.assign`. */
export interface AssignOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> extends GraphFlowOptions<N, E> {
  /** The edge attribute that receives the flow. Default: `'flow'`. */
  edgeFlowAttribute?: string;
}

function findMaxFlow<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  source: TerminalKeys,
  sink: TerminalKeys,
  options: GraphFlowOptions<N, E> = {},
): GraphMaxFlowResult<A> {
  const { getEdgeCapacity, defaultCapacity, ...engineOptions } = options;
  const indexed = toNetwork<A, N, E>(graph, { getEdgeCapacity, defaultCapacity });
  const result = solveBetween(indexed, source, sink, (sources, sinks) =>
    solve(indexed.network, sources, sinks, engineOptions),
  );
  return { ...withCutKeys(indexed, result), flows: flowsByKey(indexed, result.flows) };
}

function assign<
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  source: TerminalKeys,
  sink: TerminalKeys,
  options: AssignOptions<N, E> = {},
): GraphMaxFlowResult<A> {
  const { edgeFlowAttribute = 'flow', ...flowOptions } = options;
  if (typeof edgeFlowAttribute !== 'string') {
    throw new FlowError(
      'INVALID_OPTION',
      `edgeFlowAttribute is ${describeValue(edgeFlowAttribute)}: it must be an attribute's name.`,
    );
  }
  const result = findMaxFlow<A, N, E>(graph, source, sink, flowOptions);
  graph.updateEachEdgeAttributes(
    // A new object, because edges may share one, or have a frozen one.
    (edge, attributes) => ({ ...attributes, [edgeFlowAttribute]: result.flows[edge] }),
    { attributes: [edgeFlowAttribute] },
  );
  return result;
}

/** Finds a maximum flow from `source` to `sink`, and a minimum cut. */
export const maxFlow = /* @__PURE__ */ Object.assign(findMaxFlow, {
  /** As `maxFlow`, and writes each edge's flow to one of its attributes. */
  assign,
});
