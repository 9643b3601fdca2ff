import {
  type Amount,
  checkNetwork,
  FlowError,
  guardMemory,
  type Measure,
  type Network,
  type Scale,
  scaleOf,
  sum,
} from '@preflow/core/internal';
import { type Candidate, cheapNode } from './global-cut/first-cut.js';
import { isBalanced, pairArcs, transpose } from './global-cut/paired-graph.js';
import { sweep } from './global-cut/sweep.js';
import { type Cut, cutAround } from './graph/cut.js';
import { bothWays } from './graph/derive.js';
import { unbounded } from './graph/infinite-path.js';
import { readUndirected } from './graph/shape.js';

/** The options of `globalMinCut`. */
export interface GlobalMinCutOptions {
  /** Whether each arc is an undirected edge. Then `cutArcs` has the arcs in both directions. */
  undirected?: boolean;
}

/** The cheapest cut of all. Neither side is empty. */
export interface GlobalMinCut<A extends Amount = number> extends Measure<A>, Cut {}

/**
 * Finds the cheapest way to split the nodes in two, counting the arcs from the source side to the
 * other. O(V²√E). Throws `UNBOUNDED` if every cut is infinite.
 */
export function globalMinCut<A extends Amount = number>(
  network: Network<A>,
  options: GlobalMinCutOptions = {},
): GlobalMinCut<A> {
  return guardMemory('this global cut', () => {
    checkCuttable(network);
    const undirected = readUndirected(options);
    const scale = scaleOf<A>(network.capacities);
    const best = cheapestCut(network, scale, undirected);
    if (!best) {
      const arcs = undirected ? bothWays(network, Array.from(network.capacities)) : network;
      throw unbounded(arcs, 0, 1, 'No cut is finite, since infinite capacities join all the nodes');
    }

    const sourceSide = new Uint8Array(network.nodeCount).fill(Number(!best.areSourceSide));
    for (let index = 0; index < best.nodes.length; index++) sourceSide[best.nodes[index]] ^= 1;
    return { ...scale.measure(best.capacity), ...cutAround(network, sourceSide, undirected) };
  });
}

function checkCuttable(network: Network<Amount>): void {
  checkNetwork(network);
  if (network.nodeCount >= 2) return;
  throw new FlowError(
    'INVALID_NETWORK',
    `A cut needs at least 2 nodes, but there ${network.nodeCount === 1 ? 'is 1' : 'are none'}.`,
  );
}

/** The cheapest cut, unless every cut is infinite. */
function cheapestCut(
  network: Network<Amount>,
  scale: Scale,
  undirected: boolean,
): Candidate | undefined {
  let best = cheapNode(network, scale, undirected);
  if (best?.capacity === 0n) return best;
  const ceiling = best?.capacity ?? sum(scale.countAll(network.capacities)) + 1n;
  const graph = pairArcs(network, scale, ceiling, undirected);
  const directions = undirected || isBalanced(graph) ? [graph] : [graph, transpose(graph)];
  for (const direction of directions) {
    const { bound, sinkSide: nodes } = sweep(direction, best?.capacity ?? ceiling);
    if (nodes) best = { capacity: bound.get(0), nodes, areSourceSide: direction !== graph };
  }
  return best;
}
