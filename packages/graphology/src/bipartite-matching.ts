import { FlowError, invalidOption, type Network } from '@preflow/core';
import { bipartiteMatching as solve } from '@preflow/problems';
import type { AbstractGraph, Attributes, NodePredicate } from 'graphology-types';
import { nodeIndex, type NodeKey, nodeKeys } from './keys.js';
import { describeArc } from './restate.js';
import { checkArguments, type GraphNetwork, toEdgeList } from './to-network.js';

/** The options of `bipartiteMatching`. */
export interface MatchingOptions<N extends Attributes = Attributes> {
  /**
   * The nodes of the left side, as keys or as a test. By default the sides are worked out, with
   * the source of each connected part's first edge on the left.
   */
  left?: readonly NodeKey[] | NodePredicate<N>;
}

/** A largest matching, and the vertex cover that proves it. */
export interface GraphMatching {
  /** How many pairs are matched. */
  size: number;
  /** The matched pairs of nodes. */
  pairs: [left: string, right: string][];
  /** The edge that joins each pair. */
  edges: string[];
  /** `size` nodes that between them touch every edge, so that no matching is larger. */
  cover: {
    /** Those on the left. */
    left: string[];
    /** Those on the right. */
    right: string[];
  };
}

/** Picks the most edges that share no node, in a bipartite graph. Directions are ignored. */
export function bipartiteMatching<N extends Attributes>(
  graph: AbstractGraph<N>,
  options: MatchingOptions<N> = {},
): GraphMatching {
  checkArguments(graph, options);
  const indexed = toEdgeList<number, N, Attributes>(graph, { getEdgeCapacity: null });
  const { nodes, edges, network } = indexed;
  const { left } = options;
  const isLeft = left === undefined ? findSides(network) : readSides(graph, indexed, left);
  const candidates = Array.from(network.tails, (tail, arc) => {
    const head = network.heads[arc];
    if (isLeft[tail] !== isLeft[head]) return isLeft[tail] ? [tail, head] : [head, tail];
    const fault = left === undefined ? 'closes a cycle of odd length' : 'stays on one side';
    throw new FlowError(
      'INVALID_NETWORK',
      `Edge ${describeArc(indexed, arc)} ${fault}: in a bipartite graph, every edge joins the two sides.`,
    );
  });
  // Each side is given room for all the nodes, so that they keep their indices.
  const { size, pairs, pairIndices, cover } = solve(nodes.length, nodes.length, candidates);
  return {
    size,
    pairs: pairs.map(([u, v]) => [nodes[u], nodes[v]]),
    edges: pairIndices.map((edge) => edges[edge]),
    cover: { left: nodeKeys(indexed, cover.left), right: nodeKeys(indexed, cover.right) },
  };
}

function readSides<N extends Attributes>(
  graph: AbstractGraph<N>,
  indexed: GraphNetwork,
  left: NonNullable<MatchingOptions<N>['left']>,
): boolean[] {
  if (typeof left === 'function') return graph.mapNodes(left).map(Boolean);
  if (!Array.isArray(left)) {
    throw invalidOption('left', left, 'an array of keys or a function');
  }
  const indices = new Set(left.map((key: NodeKey) => nodeIndex(indexed, key, 'A left node')));
  return indexed.nodes.map((_, node) => indices.has(node));
}

/** Puts each node's neighbours on the other side, as far as that can be done. */
function findSides({ nodeCount, tails, heads }: Network): (boolean | undefined)[] {
  const neighbours = Array.from({ length: nodeCount }, (): number[] => []);
  for (let arc = 0; arc < tails.length; arc++) {
    neighbours[tails[arc]].push(heads[arc]);
    neighbours[heads[arc]].push(tails[arc]);
  }
  const isLeft = new Array<boolean | undefined>(nodeCount);
  for (const start of Array.from(tails)) {
    if (isLeft[start] !== undefined) continue;
    isLeft[start] = true;
    const queue = [start];
    for (const node of queue) {
      for (const next of neighbours[node]) {
        if (isLeft[next] !== undefined) continue;
        isLeft[next] = !isLeft[node];
        queue.push(next);
      }
    }
  }
  return isLeft;
}
