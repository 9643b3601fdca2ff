import { type ResidualGraph, type Scratch, SOURCE } from '@preflow/core';

/** How many nodes are expanded between two pauses. */
const NODES_PER_SLICE = 2048;

/** A breadth-first search of the residual graph. */
export class Search {
  /** The nodes that the last search reached, nearest first. */
  readonly order: Int32Array;
  /** How many they are. */
  size = 0;

  /** How many of them have been expanded. */
  #done = 0;
  #forwards = false;
  readonly #graph: ResidualGraph;
  readonly #roles: Uint8Array;

  constructor(graph: ResidualGraph, roles: Uint8Array, scratch: Scratch) {
    this.order = scratch.int32(graph.nodeCount);
    this.#graph = graph;
    this.#roles = roles;
  }

  /**
   * Begins to set each node's distance from a source or an overflowing node, or to an absorbing
   * node. It is V where there is no path. O(V + E).
   */
  start(direction: 'from-excess' | 'to-deficit', distances: Int32Array): void {
    const forwards = (this.#forwards = direction === 'from-excess');
    const { nodeCount, excess } = this.#graph;
    const sign = forwards ? 1 : -1;
    this.size = this.#done = 0;
    for (let node = 0; node < nodeCount; node++) {
      const isRoot = this.#roles[node] === SOURCE ? forwards : sign * excess[node] > 0;
      distances[node] = isRoot ? 0 : nodeCount;
      if (isRoot) this.order[this.size++] = node;
    }
  }

  /** Expands some more nodes. Returns false once the distances are complete. */
  advance(distances: Int32Array): boolean {
    const { nodeCount, firstArc, head, reverse, residual } = this.#graph;
    const { order } = this;
    const forwards = this.#forwards;
    for (let left = NODES_PER_SLICE; left > 0 && this.#done < this.size; left--) {
      const node = order[this.#done++];
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const neighbour = head[arc];
        if (distances[neighbour] !== nodeCount) continue;
        if (residual[forwards ? arc : reverse[arc]] === 0) continue;
        distances[neighbour] = distances[node] + 1;
        order[this.size++] = neighbour;
      }
    }
    return this.#done < this.size;
  }
}
