import { type Amount, describeValue, invalidOption } from '@preflow/core';
import { checkOptionNames } from '@preflow/core/internal';
import type { AbstractGraph } from 'graphology-types';
import { edgeReader, invalidAmount, missingAmount } from './getters.js';
import { isUndirected } from './keys.js';
import type { CostOptions } from './options.js';
import type { GraphNetwork } from './results.js';

const OPTION_NAMES = ['getEdgeCost', 'defaultCost'];

/** Reads each arc's cost. The solver refuses what is no amount. */
export function readCosts(
  graph: AbstractGraph,
  indexed: GraphNetwork<Amount>,
  options: CostOptions,
): Amount[] {
  checkOptionNames(options, OPTION_NAMES);
  const { getEdgeCost = 'cost', defaultCost } = options;
  if (!['undefined', 'number', 'bigint'].includes(typeof defaultCost)) {
    throw invalidOption('defaultCost', defaultCost, 'a number or a bigint');
  }
  const costs = graph.mapEdges(edgeReader(getEdgeCost, 'getEdgeCost'));
  return Array.from(indexed.edgeOfArc, (edge) => {
    const cost = costs[edge] ?? defaultCost;
    if (cost === undefined) throw missingAmount(graph, indexed.edges[edge], 'Cost', getEdgeCost);
    // Its two arcs would make a cycle that earns money and moves nothing.
    if (cost < 0 && isUndirected(indexed, edge)) {
      const fault = `has the cost ${describeValue(cost)}: only a directed edge can have a negative cost.`;
      throw invalidAmount(graph, indexed.edges[edge], fault);
    }
    return cost;
  });
}
