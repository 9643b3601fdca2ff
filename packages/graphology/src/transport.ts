import type { Amount } from '@preflow/core';
import { checkOptionNames } from '@preflow/core/internal';
import * as minCost from '@preflow/min-cost';
import type { AbstractGraph } from 'graphology-types';
import { readCosts } from './cost.js';
import { checkAttributeIsUsed, edgeReader, invalidAmount, nodeReader } from './getters.js';
import { byKey, flowsByKey, isUndirected } from './keys.js';
import type { GraphTransportOptions } from './options.js';
import { checkNoLists, zeroLike } from './requirements.js';
import { inKeys, inKeysAsync } from './restate.js';
import type { GraphNetwork, GraphTransportResult } from './results.js';
import { graphFunction } from './signatures.js';
import { checkArguments, toArcs } from './to-network.js';

const OPTION_NAMES = ['getNodeSupply', 'getNodeDemand', 'defaultCapacity'];

/** The lists that `networkTransport` takes after the network. */
type Lists = [costs: Amount[], supplies: Amount[], demands: Amount[]];

/**
 * Ships as much as it can along single edges, from the nodes with a `supply` to those with a
 * `demand`, and of those plans takes the best. An edge with no capacity is unlimited.
 *
 * @function
 */
export const transport = /* @__PURE__ */ graphFunction<'transport'>((graph, options = {}) => {
  const { indexed, lists } = readTransport(graph, options);
  const plan = inKeys(indexed, () => minCost.networkTransport(indexed.network, ...lists, options));
  return withPlanKeys(indexed, plan);
});

/**
 * As `transport`, but it pauses often to let timers and events run.
 *
 * @function
 */
export const transportAsync = /* @__PURE__ */ graphFunction<'transportAsync'>(
  async (graph, options = {}) => {
    const { indexed, lists } = readTransport(graph, options);
    const solving = minCost.networkTransportAsync(indexed.network, ...lists, options);
    return withPlanKeys(indexed, await inKeysAsync(indexed, solving));
  },
);

/** Reads what `transport` takes from a graph. As in `minCostFlow`, a negative supply is a demand. */
export function readTransport(
  graph: AbstractGraph,
  options: GraphTransportOptions,
): { indexed: GraphNetwork<Amount>; lists: Lists } {
  checkArguments(graph, options);
  checkNoLists(options);
  checkOptionNames(options, OPTION_NAMES);
  const { getNodeSupply, getNodeDemand, getEdgeCapacity, defaultCapacity = Infinity } = options;
  const indexed = toArcs(graph, { ...options, defaultCapacity });
  const costs = readCosts(graph, indexed, options);
  const offered = graph.mapNodes(nodeReader(getNodeSupply ?? 'supply', 'getNodeSupply'));
  const wanted = graph.mapNodes(nodeReader(getNodeDemand ?? 'demand', 'getNodeDemand'));
  checkAttributeIsUsed(offered, getNodeSupply, 'getNodeSupply');
  checkAttributeIsUsed(wanted, getNodeDemand, 'getNodeDemand');
  if (typeof getEdgeCapacity === 'string') {
    const capacities = graph.mapEdges(edgeReader(getEdgeCapacity, 'getEdgeCapacity'));
    checkAttributeIsUsed(capacities, getEdgeCapacity, 'getEdgeCapacity');
  }

  const zero = zeroLike(indexed.network.capacities, costs, offered, wanted);
  const supplies = offered.map((supply) => supply ?? zero);
  const demands = wanted.map((demand) => demand ?? zero);
  supplies.forEach((supply, node) => {
    const isDemand = typeof supply === typeof zero && supply < 0 && demands[node] === zero;
    if (isDemand) [supplies[node], demands[node]] = [zero, -supply];
  });
  checkOneWay(graph, indexed, supplies, demands);
  return { indexed, lists: [costs, supplies, demands] };
}

/** One flow could not tell what an edge ships in each direction. */
function checkOneWay(
  graph: AbstractGraph,
  indexed: GraphNetwork<Amount>,
  supplies: Amount[],
  demands: Amount[],
): void {
  const { network, edges, firstArc } = indexed;
  const doesBoth = (node: number): boolean => supplies[node] > 0 && demands[node] > 0;
  const edge = edges.find((_, index) => {
    const arc = firstArc[index];
    return (
      isUndirected(indexed, index) && doesBoth(network.tails[arc]) && doesBoth(network.heads[arc])
    );
  });
  if (edge === undefined) return;
  throw invalidAmount(graph, edge, 'could ship both ways: give a directed edge for each.');
}

function withPlanKeys(
  indexed: GraphNetwork<Amount>,
  plan: minCost.NetworkTransportResult<Amount>,
): GraphTransportResult<Amount> {
  const { nodes } = indexed;
  const byNode = (list: ArrayLike<Amount>): Record<string, Amount> =>
    byKey(nodes, (node) => list[node]);
  return {
    ...plan,
    shipments: plan.shipments.map(([from, to, amount]) => [nodes[from], nodes[to], amount]),
    unused: byNode(plan.unused),
    unmet: byNode(plan.unmet),
    rowPrices: byNode(plan.rowPrices),
    columnPrices: byNode(plan.columnPrices),
    flows: flowsByKey(indexed, plan.flows),
  };
}
