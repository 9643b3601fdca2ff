import { type Amount, describeValue, FlowError } from '@preflow/core';
import { namesOf } from '@preflow/core/internal';
import * as minCost from '@preflow/min-cost';
import { flowsByArc } from './given-flows.js';
import { edgeKeys, nodeKeys, terminalIndices } from './keys.js';
import { readCostProblem } from './min-cost-flow.js';
import { readMatching } from './min-cost-matching.js';
import { readRoute } from './min-cost-max-flow.js';
import { inKeys, namingOf } from './restate.js';
import type { GraphNetwork, GraphViolation } from './results.js';
import { graphFunction } from './signatures.js';
import { readTransport } from './transport.js';

/**
 * Checks flows from any solver against the problem that `minCostFlow` solves. An edge left out carries 0.
 *
 * @function
 */
export const verifyMinCostFlow = /* @__PURE__ */ graphFunction<'verifyMinCostFlow'>(
  (graph, flows, options = {}) => {
    const { indexed, costs, settings } = readCostProblem(graph, options);
    const byArc = flowsByArc(graph, indexed, flows);
    return judge(indexed, () => minCost.verifyMinCostFlow(indexed.network, costs, byArc, settings));
  },
);

/**
 * As `verifyMinCostFlow`, for the problem that `minCostMaxFlow` solves.
 *
 * @function
 */
export const verifyMinCostMaxFlow = /* @__PURE__ */ graphFunction<'verifyMinCostMaxFlow'>(
  (graph, source, sink, flows, options = {}) => {
    const { indexed, costs, settings } = readRoute(graph, options);
    const terminals = terminalIndices(indexed, source, sink);
    const byArc = flowsByArc(graph, indexed, flows);
    return judge(indexed, () =>
      minCost.verifyMinCostMaxFlow(indexed.network, ...terminals, costs, byArc, settings),
    );
  },
);

/**
 * As `verifyMinCostFlow`, for the problem that `transport` solves.
 *
 * @function
 */
export const verifyTransport = /* @__PURE__ */ graphFunction<'verifyTransport'>(
  (graph, flows, options = {}) => {
    const { indexed, lists } = readTransport(graph, options);
    const byArc = flowsByArc(graph, indexed, flows);
    return judge(indexed, () => minCost.verifyTransport(indexed.network, ...lists, byArc, options));
  },
);

/**
 * Checks that some edges are as good a choice as `minCostMatching` makes.
 *
 * @function
 */
export const verifyMinCostMatching = /* @__PURE__ */ graphFunction<'verifyMinCostMatching'>(
  (graph, edges, options = {}) => {
    const { indexed, left, right, pairs, costs, settings } = readMatching(graph, options);
    if (!Array.isArray(edges)) {
      throw new FlowError(
        'INVALID_NETWORK',
        `The edges are ${describeValue(edges)}: they must be an array of keys.`,
      );
    }
    const flows = flowsByArc(
      graph,
      indexed,
      Object.fromEntries(edges.map((edge: string) => [edge, 1])),
    );
    const nodes = [...left, ...right];
    const network = {
      nodeCount: nodes.length,
      tails: pairs.map(([row]) => row),
      heads: pairs.map(([, column]) => left.length + column),
    };
    // The verifier has a row and a column for every node, so the other side's must ask for nothing.
    const byNode = (bound: minCost.RosterBounds['rowMin'], isRow: boolean): number[] | undefined =>
      bound === undefined
        ? bound
        : nodes.map((_, node) => {
            if (node < left.length !== isRow) return 0;
            return typeof bound === 'number' ? bound : bound[isRow ? node : node - left.length];
          });
    const bounds = {
      rowMin: byNode(settings.rowMin, true),
      rowMax: byNode(settings.rowMax, true),
      columnMin: byNode(settings.columnMin, false),
      columnMax: byNode(settings.columnMax, false),
    };
    const verdict = inKeys(
      indexed,
      () => minCost.verifyMinCostMatching(network, costs, flows, { ...settings, ...bounds }),
      [...nodes, ...nodes],
    );
    const names = namesOf(namingOf(indexed, nodes));
    const violations = verdict.violations.map((fault) => ({
      kind: fault.kind,
      message: minCost.describeMatchingFault(fault, names),
      nodes: 'node' in fault ? [nodes[fault.node]] : [],
      edges: edgeKeys(
        indexed,
        'add' in fault
          ? [...fault.add, ...fault.drop]
          : 'pairs' in fault
            ? fault.pairs
            : [fault.pair],
      ),
    }));
    return { ...verdict, violations };
  },
);

/** Runs a verifier of flows, and puts what it finds in keys. */
function judge<Verdict extends minCost.MinCostVerdict<Amount>>(
  indexed: GraphNetwork<Amount>,
  verify: () => Verdict,
): Omit<Verdict, 'violations'> & { violations: GraphViolation[] } {
  const verdict = inKeys(indexed, verify);
  const names = namesOf(namingOf(indexed));
  const violations = verdict.violations.map((fault) => ({
    kind: fault.kind,
    message: minCost.describeMinCostFault(fault, names),
    nodes: nodeKeys(indexed, nodesOf(fault)),
    edges: edgeKeys(indexed, 'arc' in fault ? [fault.arc] : 'arcs' in fault ? fault.arcs : []),
  }));
  return { ...verdict, violations };
}

function nodesOf(fault: minCost.MinCostViolation<Amount>): number[] {
  if ('node' in fault) return [fault.node];
  if ('paths' in fault) return fault.paths.flat();
  return 'nodes' in fault ? fault.nodes : [];
}
