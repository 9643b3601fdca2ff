import { checkOptionNames } from '@preflow/core/internal';
import * as minCost from '@preflow/min-cost';
import type { AbstractGraph } from 'graphology-types';
import { assignFlows } from './assign.js';
import { readCosts } from './cost.js';
import { terminalIndices } from './keys.js';
import { type CostProblem, withCostKeys } from './min-cost-flow.js';
import type { GraphMinCostMaxFlowOptions } from './options.js';
import { checkNoLists, readRequirements } from './requirements.js';
import { inKeys, inKeysAsync } from './restate.js';
import { graphFunction } from './signatures.js';
import { toArcs } from './to-network.js';

const OPTION_NAMES = ['getEdgeLowerBound'];

const find = /* @__PURE__ */ graphFunction<'minCostMaxFlow'>(
  (graph, source, sink, options = {}) => {
    const { indexed, costs, settings } = readRoute(graph, options);
    const terminals = terminalIndices(indexed, source, sink);
    const result = inKeys(indexed, () =>
      minCost.minCostMaxFlow(indexed.network, ...terminals, costs, settings),
    );
    return withCostKeys(indexed, result);
  },
);

/**
 * Sends all that can go from `source` to `sink`, or `limit` if that is less, at the least cost. Flow
 * also goes round any cycle whose cost is negative. It reads no supplies, and lower bounds only
 * if `getEdgeLowerBound` says where they are.
 */
export const minCostMaxFlow = /* @__PURE__ */ Object.assign(find, {
  /** As `minCostMaxFlow`, and writes each edge's flow to one of its attributes. */
  assign: /* @__PURE__ */ graphFunction<'minCostMaxFlow.assign'>(
    (graph, source, sink, options = {}) =>
      assignFlows(graph, options, () => find(graph, source, sink, options)),
  ),
});

/**
 * As `minCostMaxFlow`, but it pauses often to let timers and events run.
 *
 * @function
 */
export const minCostMaxFlowAsync = /* @__PURE__ */ graphFunction<'minCostMaxFlowAsync'>(
  async (graph, source, sink, options = {}) => {
    const { indexed, costs, settings } = readRoute(graph, options);
    const terminals = terminalIndices(indexed, source, sink);
    const solving = minCost.minCostMaxFlowAsync(indexed.network, ...terminals, costs, settings);
    return withCostKeys(indexed, await inKeysAsync(indexed, solving));
  },
);

/** Reads what `minCostMaxFlow` takes from a graph, but for the terminals. */
export function readRoute(
  graph: AbstractGraph,
  options: GraphMinCostMaxFlowOptions,
): CostProblem<minCost.MinCostMaxFlowOptions> {
  const indexed = toArcs(graph, options);
  const costs = readCosts(graph, indexed, options);
  checkNoLists(options);
  checkOptionNames(options, OPTION_NAMES);
  const { getEdgeLowerBound } = options;
  if (getEdgeLowerBound === undefined) return { indexed, costs, settings: options };
  const getters = { getEdgeLowerBound, getNodeSupply: () => undefined };
  const { lowerBounds } = readRequirements(graph, indexed, getters, costs);
  return { indexed, costs, settings: { ...options, lowerBounds } };
}
