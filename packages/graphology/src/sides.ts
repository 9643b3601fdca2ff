import { type Amount, FlowError, invalidOption, type Network } from '@preflow/core';
import { checkOptionNames } from '@preflow/core/internal';
import type { AbstractGraph, Attributes } from 'graphology-types';
import { nodeIndex } from './keys.js';
import type { MatchingOptions, NodeKey } from './options.js';
import { describeArc } from './restate.js';
import type { GraphNetwork } from './results.js';
import { checkArguments, toEdgeList } from './to-network.js';

const OPTION_NAMES = ['left'];

/** A bipartite graph as the matchings take it. */
export interface Sides {
  /** The graph, with one arc for each edge. */
  indexed: GraphNetwork<Amount>;
  /** The keys of the left side's nodes. */
  left: string[];
  /** The keys of the right side's nodes. */
  right: string[];
  /** By edge, where its ends are in `left` and in `right`. */
  pairs: [left: number, right: number][];
}

/** Splits a graph's nodes in two. Throws `INVALID_NETWORK` unless every edge joins the two sides. */
export function toSides<N extends Attributes>(
  graph: AbstractGraph<N>,
  options: MatchingOptions<N>,
): Sides {
  checkArguments(graph, options);
  checkOptionNames(options, OPTION_NAMES);
  const indexed = toEdgeList(graph, { getEdgeCapacity: null });
  const { nodes, edges, network } = indexed;
  const given = options.left;
  const isLeft = given === undefined ? findSides(network) : readSides(graph, indexed, given);
  const left: string[] = [];
  const right: string[] = [];
  const place = nodes.map((key, node) => (isLeft[node] ? left : right).push(key) - 1);
  const pairs = edges.map((key, edge): [number, number] => {
    const [tail, head] = [network.tails[edge], network.heads[edge]];
    if (isLeft[tail] !== isLeft[head]) {
      return isLeft[tail] ? [place[tail], place[head]] : [place[head], place[tail]];
    }
    const fault = given === undefined ? 'closes a cycle of odd length' : 'stays on one side';
    throw new FlowError(
      'INVALID_NETWORK',
      `Edge ${describeArc(indexed, edge)} ${fault}: in a bipartite graph, every edge joins the two sides.`,
      { edge: key },
    );
  });
  return { indexed, left, right, pairs };
}

function readSides<N extends Attributes>(
  graph: AbstractGraph<N>,
  indexed: GraphNetwork<Amount>,
  left: NonNullable<MatchingOptions<N>['left']>,
): boolean[] {
  if (typeof left === 'function') return graph.mapNodes(left).map(Boolean);
  if (!Array.isArray(left)) {
    throw invalidOption('left', left, 'an array of keys or a function');
  }
  const indices = new Set(left.map((key: NodeKey) => nodeIndex(indexed, key, 'A left node')));
  return indexed.nodes.map((_, node) => indices.has(node));
}

/**
 * Puts each node's neighbours on the other side, as far as that can be done. `markReachable` would
 * take O(V) for each connected part, and a matching's graph may have very many.
 */
function findSides({ nodeCount, tails, heads }: Network<Amount>): (boolean | undefined)[] {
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
