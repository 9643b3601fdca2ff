import { type Amount, invalidOption } from '@preflow/core';
import { maxFlow as solve } from '@preflow/push-relabel';
import type { AbstractGraph, Attributes } from 'graphology-types';
import { flowsByKey, terminalIndices, type TerminalKeys, withCutKeys } from './keys.js';
import type { GraphFlowOptions, GraphMinCutResult } from './min-cut.js';
import { inKeys } from './restate.js';
import { checkArguments, toNetwork } from './to-network.js';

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
  const indexed = toNetwork<A, N, E>(graph, options);
  const terminals = terminalIndices(indexed, source, sink);
  const result = inKeys(indexed, () => solve(indexed.network, ...terminals, options));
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
  checkArguments(graph, options);
  const { edgeFlowAttribute = 'flow' } = options;
  if (typeof edgeFlowAttribute !== 'string') {
    throw invalidOption('edgeFlowAttribute', edgeFlowAttribute, "an attribute's name");
  }
  const result = findMaxFlow<A, N, E>(graph, source, sink, options);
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
