import {
  checkCount,
  checkSize,
  guardMemory,
  type Pairs,
  readPairs,
  withTerminals,
} from '@preflow/core/internal';
import { maxFlow } from '@preflow/push-relabel';
import { markedNodes } from './graph/adjacency.js';

/** A largest matching, and the vertex cover that proves it. */
export interface Matching {
  /** How many pairs are matched. */
  size: number;
  /** The matched pairs as `[left, right]`, in the order in which they were given. */
  pairs: [left: number, right: number][];
  /** Where each of them stands in the list that was given. */
  pairIndices: number[];
  /** `size` nodes that between them touch every given pair, so that no matching is larger. */
  cover: {
    /** Those on the left, in order. */
    left: number[];
    /** Those on the right, in order. */
    right: number[];
  };
}

/**
 * Picks the most `[left, right]` pairs that share no node. Each side numbers its nodes from 0.
 */
export function bipartiteMatching(leftCount: number, rightCount: number, pairs: Pairs): Matching {
  return guardMemory('this matching', () => {
    checkCount('leftCount', leftCount);
    checkCount('rightCount', rightCount);
    const nodeCount = leftCount + rightCount;
    checkSize(nodeCount, 0);
    const { tails, heads: rights } = readPairs('pairs', pairs, leftCount, rightCount);
    const heads = rights.map((right) => leftCount + right);
    const capacities = new Float64Array(tails.length).fill(1);
    const balances = new Float64Array(nodeCount).fill(1).fill(-1, leftCount);

    const { flows, sourceSide } = maxFlow(
      ...withTerminals({ nodeCount, tails, heads, capacities }, balances),
    );
    const pairIndices = [...tails.keys()].filter((index) => flows[index] > 0);
    // The smallest source side takes in a matched left node only by way of its partner, so no pair
    // crosses the cut. That is König's construction.
    return {
      size: pairIndices.length,
      pairs: pairIndices.map((index) => [tails[index], rights[index]]),
      pairIndices,
      cover: {
        left: markedNodes(sourceSide.subarray(0, leftCount).map((side) => 1 - side)),
        right: markedNodes(sourceSide.subarray(leftCount, nodeCount)),
      },
    };
  });
}
