import { type Amount, invalidOption } from '@preflow/core';
import * as minCost from '@preflow/min-cost';
import type { AbstractGraph } from 'graphology-types';
import { readCosts } from './cost.js';
import { checkAttributeIsUsed, nodeReader } from './getters.js';
import type { CostProblem } from './min-cost-flow.js';
import type { GraphMinCostMatchingOptions } from './options.js';
import { inKeys, inKeysAsync } from './restate.js';
import type { GraphMinCostMatching } from './results.js';
import { type Sides, toSides } from './sides.js';
import { graphFunction } from './signatures.js';

type MatchingProblem = Sides & CostProblem<minCost.AssignmentOptions>;

/**
 * Matches as many pairs as it can in a bipartite graph, and of those choices takes the cheapest.
 * Directions are ignored, and a cost may be negative on any edge.
 *
 * @function
 */
export const minCostMatching = /* @__PURE__ */ graphFunction<'minCostMatching'>(
  (graph, options = {}) => {
    const problem = readMatching(graph, options);
    const { indexed, left, right, pairs, costs, settings } = problem;
    const solve = (): minCost.AssignmentResult<Amount> =>
      minCost.minCostMatching(left.length, right.length, pairs, costs, settings);
    return withPairKeys(problem, inKeys(indexed, solve, [...left, ...right]));
  },
);

/**
 * As `minCostMatching`, but it pauses often to let timers and events run.
 *
 * @function
 */
export const minCostMatchingAsync = /* @__PURE__ */ graphFunction<'minCostMatchingAsync'>(
  async (graph, options = {}) => {
    const problem = readMatching(graph, options);
    const { indexed, left, right, pairs, costs, settings } = problem;
    const solving = minCost.minCostMatchingAsync(left.length, right.length, pairs, costs, settings);
    return withPairKeys(problem, await inKeysAsync(indexed, solving, [...left, ...right]));
  },
);

/** Reads what `minCostMatching` takes from a graph. The left nodes are the rows. */
export function readMatching(
  graph: AbstractGraph,
  options: GraphMinCostMatchingOptions,
): MatchingProblem {
  const sides = toSides(graph, options);
  const costs = readCosts(graph, sides.indexed, options);
  const read = (
    name: keyof minCost.RosterBounds,
    nodes: string[],
    usual: number,
  ): number | number[] | undefined => {
    const given = options[name];
    if (given === undefined || typeof given === 'number') return given;
    if (typeof given !== 'string' && typeof given !== 'function') {
      throw invalidOption(name, given, "a number, an attribute's name or a function");
    }
    const bounds = nodes.map((key) => nodeReader(given, name)(key, graph.getNodeAttributes(key)));
    checkAttributeIsUsed(bounds, given, name);
    // The solver refuses what is no count.
    return bounds.map((bound) => (bound ?? usual) as number);
  };
  const settings = {
    ...options,
    rowMin: read('rowMin', sides.left, 0),
    rowMax: read('rowMax', sides.left, 1),
    columnMin: read('columnMin', sides.right, 0),
    columnMax: read('columnMax', sides.right, 1),
  };
  return { ...sides, costs, settings };
}

function withPairKeys(
  { indexed, left, right, pairs: candidates, costs, settings }: MatchingProblem,
  { size, cost, exact, pairs }: minCost.AssignmentResult<Amount>,
): GraphMinCostMatching<Amount> {
  // Of parallel edges between a matched pair, the best one is the one that was counted.
  const cellOf = ([u, v]: [number, number]): number => u * right.length + v;
  const chosen = new Map(pairs.map((pair) => [cellOf(pair), -1]));
  candidates.forEach((pair, edge) => {
    const best = chosen.get(cellOf(pair));
    if (best === undefined) return;
    const isBetter = settings.maximize ? costs[edge] > costs[best] : costs[edge] < costs[best];
    if (best < 0 || isBetter) chosen.set(cellOf(pair), edge);
  });
  return {
    size,
    cost,
    exact,
    pairs: pairs.map(([u, v]) => [left[u], right[v]]),
    edges: Array.from(chosen.values(), (edge) => indexed.edges[edge]),
  };
}
