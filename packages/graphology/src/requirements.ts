import { type Amount, describeValue, FlowError } from '@preflow/core';
import { checkOptionNames } from '@preflow/core/internal';
import type { AbstractGraph } from 'graphology-types';
import { checkAttributeIsUsed, edgeReader, invalidAmount, nodeReader } from './getters.js';
import { isUndirected } from './keys.js';
import type { GraphCirculationOptions } from './options.js';
import type { GraphNetwork } from './results.js';

const OPTION_NAMES = ['getEdgeLowerBound', 'getNodeSupply'];

/** Reads each arc's lower bound and each node's supply. A missing one is a 0 of the others' kind. */
export function readRequirements(
  graph: AbstractGraph,
  indexed: GraphNetwork<Amount>,
  options: GraphCirculationOptions,
  costs: Amount[] = [],
): { lowerBounds: Amount[]; supplies: Amount[] } {
  checkNoLists(options);
  checkOptionNames(options, OPTION_NAMES);
  const { getEdgeLowerBound, getNodeSupply } = options;
  const bounds = graph.mapEdges(edgeReader(getEdgeLowerBound ?? 'lowerBound', 'getEdgeLowerBound'));
  const given = graph.mapNodes(nodeReader(getNodeSupply ?? 'supply', 'getNodeSupply'));
  checkAttributeIsUsed(bounds, getEdgeLowerBound, 'getEdgeLowerBound');
  checkAttributeIsUsed(given, getNodeSupply, 'getNodeSupply');
  checkOnlyDirected(graph, indexed, bounds);

  const zero = zeroLike(indexed.network.capacities, costs, bounds, given);
  const lowerBounds = Array.from(indexed.edgeOfArc, (edge) => bounds[edge] ?? zero);
  const supplies = given.map((supply) => supply ?? zero);
  return { lowerBounds, supplies };
}

/** A 0 of the first amount's kind, so that an error about mixed kinds blames no amount that is missing. */
export function zeroLike(...lists: ArrayLike<Amount | null | undefined>[]): Amount {
  const first = lists
    .map((amounts) => Array.from(amounts).find((amount) => (amount ?? Infinity) !== Infinity))
    .find((amount) => amount !== undefined);
  return typeof first === 'bigint' ? 0n : 0;
}

/** The functions on indices take lists. Here those would go unread, and a flow of 0 pass for right. */
export function checkNoLists(options: object): void {
  const getters = { supplies: 'getNodeSupply', lowerBounds: 'getEdgeLowerBound' };
  for (const [list, getter] of Object.entries(getters)) {
    if (Reflect.get(options, list) === undefined) continue;
    throw new FlowError(
      'INVALID_OPTION',
      `The option ${list} is for networks with numbered nodes. On a graph, use ${getter}, which is an attribute's name or a function.`,
    );
  }
}

/** A least flow in either direction would make the problem NP-hard. */
function checkOnlyDirected(
  graph: AbstractGraph,
  indexed: GraphNetwork<Amount>,
  bounds: (Amount | null | undefined)[],
): void {
  const edge = bounds.findIndex((bound, index) => (bound ?? 0) > 0 && isUndirected(indexed, index));
  if (edge < 0) return;
  throw invalidAmount(
    graph,
    indexed.edges[edge],
    `has the lower bound ${describeValue(bounds[edge])}: only a directed edge can have one.`,
  );
}
