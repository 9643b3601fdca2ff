import type { Amount } from '@preflow/core';
import * as minCost from '@preflow/min-cost';
import type { AbstractGraph } from 'graphology-types';
import { assignFlows } from './assign.js';
import { readCosts } from './cost.js';
import { byKey, flowsByKey } from './keys.js';
import type { GraphMinCostFlowOptions } from './options.js';
import { readRequirements } from './requirements.js';
import { inKeys, inKeysAsync } from './restate.js';
import type { GraphMinCostFlowResult, GraphNetwork } from './results.js';
import { graphFunction } from './signatures.js';
import { toArcs } from './to-network.js';

const find = /* @__PURE__ */ graphFunction<'minCostFlow'>((graph, options = {}) => {
  const { indexed, costs, settings } = readCostProblem(graph, options);
  const result = inKeys(indexed, () => minCost.minCostFlow(indexed.network, costs, settings));
  return withUnused(indexed, result);
});

/**
 * Finds the cheapest flow in which each node sends its `supply`, or receives it if that is negative,
 * and each edge carries between its `lowerBound` and its `capacity`.
 *
 * @throws `INFEASIBLE` if there is no such flow, with the `nodes` that prove it. Otherwise
 * `UNBOUNDED` if a cycle of infinite edges has a negative cost, with that cycle as its `path`.
 */
export const minCostFlow = /* @__PURE__ */ Object.assign(find, {
  /** As `minCostFlow`, and writes each edge's flow to one of its attributes. */
  assign: /* @__PURE__ */ graphFunction<'minCostFlow.assign'>((graph, options = {}) =>
    assignFlows(graph, options, () => find(graph, options)),
  ),
});

/**
 * As `minCostFlow`, but it pauses often to let timers and events run.
 *
 * @function
 */
export const minCostFlowAsync = /* @__PURE__ */ graphFunction<'minCostFlowAsync'>(
  async (graph, options = {}) => {
    const { indexed, costs, settings } = readCostProblem(graph, options);
    const solving = minCost.minCostFlowAsync(indexed.network, costs, settings);
    return withUnused(indexed, await inKeysAsync(indexed, solving));
  },
);

/** A graph's problem of least cost, in indices. */
export interface CostProblem<Settings> {
  indexed: GraphNetwork<Amount>;
  costs: Amount[];
  settings: Settings;
}

/** Reads what `minCostFlow` takes from a graph. */
export function readCostProblem(
  graph: AbstractGraph,
  options: GraphMinCostFlowOptions,
): CostProblem<minCost.MinCostFlowOptions> {
  const indexed = toArcs(graph, options);
  const costs = readCosts(graph, indexed, options);
  const settings = { ...options, ...readRequirements(graph, indexed, options, costs) };
  return { indexed, costs, settings };
}

function withUnused(
  indexed: GraphNetwork<Amount>,
  { unused, ...result }: minCost.FlowResult<Amount, boolean>,
): GraphMinCostFlowResult<Amount> {
  const keyed = withCostKeys(indexed, result);
  return unused ? { ...keyed, unused: byKey(indexed.nodes, (node) => unused[node]) } : keyed;
}

/** A flow of least cost, with its flows and potentials put in keys. */
export function withCostKeys<Result extends minCost.MinCostFlowResult<Amount>>(
  indexed: GraphNetwork<Amount>,
  { flows, potentials, ...totals }: Result,
): Omit<Result, 'flows' | 'potentials'> &
  Pick<GraphMinCostFlowResult<Amount>, 'flows' | 'potentials'> {
  return {
    ...totals,
    flows: flowsByKey(indexed, flows),
    potentials: byKey(indexed.nodes, (node) => potentials[node]),
  };
}
