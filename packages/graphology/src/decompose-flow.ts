import type { Amount } from '@preflow/core';
import { decomposeFlow as solve, type FlowPath } from '@preflow/problems';
import { flowsByArc } from './given-flows.js';
import { edgeKeys, nodeKeys, terminalIndices } from './keys.js';
import { inKeys } from './restate.js';
import type { GraphFlowPath } from './results.js';
import { graphFunction } from './signatures.js';
import { toArcs } from './to-network.js';

/**
 * Splits a flow, given as `maxFlow` gives it, into paths and cycles. An edge left out carries 0.
 *
 * @function
 */
export const decomposeFlow = /* @__PURE__ */ graphFunction<'decomposeFlow'>(
  (graph, source, sink, flows, options = {}) => {
    const indexed = toArcs(graph, options);
    const terminals = terminalIndices(indexed, source, sink);
    const byArc = flowsByArc(graph, indexed, flows);
    const keyed = ({ nodes, arcs, amount }: FlowPath<Amount>): GraphFlowPath<Amount> => ({
      nodes: nodeKeys(indexed, nodes),
      edges: edgeKeys(indexed, arcs),
      amount,
    });
    const { paths, cycles, exact } = inKeys(indexed, () =>
      solve(indexed.network, ...terminals, byArc),
    );
    return { paths: paths.map(keyed), cycles: cycles.map(keyed), exact };
  },
);
