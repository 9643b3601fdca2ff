import { inBlocks, type ResidualGraph, type Scratch, SOURCE } from '@preflow/core';

/** How many nodes one call expands. See `inBlocks` for why the loop is split. */
const NODES_PER_CALL = 256;

/** A breadth-first search of the residual graph. */
export class Search {
  /** The nodes that the last search reached, nearest first. */
  readonly order: Int32Array;
  /** How many they are. */
  size = 0;

  readonly #graph: ResidualGraph;
  /** Whether the search may cross each arc. One pass in memory order is faster than asking on the way. */
  readonly #open: Uint8Array;
  readonly #roles: Uint8Array;

  constructor(graph: ResidualGraph, roles: Uint8Array, scratch: Scratch) {
    this.order = scratch.int32(graph.nodeCount);
    this.#open = scratch.uint8(graph.head.length);
    this.#graph = graph;
    this.#roles = roles;
  }

  /**
   * Sets each node's distance from a source or an overflowing node, or to an absorbing node. It is
   * V where there is no path. O(V + E).
   */
  run(direction: 'from-excess' | 'to-deficit', distances: Int32Array): void {
    const forwards = direction === 'from-excess';
    this.size = 0;
    inBlocks(distances.length, (start, end) => {
      this.#plant(forwards, distances, start, end);
    });
    if (this.size === 0) return;
    inBlocks(this.#open.length, (start, end) => {
      this.#markOpen(forwards, start, end);
    });
    for (let done = 0; done < this.size;) done = this.#expand(distances, done);
  }

  #markOpen(forwards: boolean, start: number, end: number): void {
    const { reverse, residual } = this.#graph;
    const open = this.#open;
    for (let arc = start; arc < end; arc++)
      open[arc] = +(residual[forwards ? arc : reverse[arc]] > 0);
  }

  #plant(forwards: boolean, distances: Int32Array, start: number, end: number): void {
    const { nodeCount, excess } = this.#graph;
    const { order } = this;
    const roles = this.#roles;
    const sign = forwards ? 1 : -1;
    let size = this.size;
    for (let node = start; node < end; node++) {
      const isRoot = roles[node] === SOURCE ? forwards : sign * excess[node] > 0;
      distances[node] = isRoot ? 0 : nodeCount;
      order[size] = node;
      size += isRoot ? 1 : 0;
    }
    this.size = size;
  }

  /** Expands some nodes of the queue from `start` on, and returns where it stopped. */
  #expand(distances: Int32Array, start: number): number {
    const { nodeCount, firstArc, head } = this.#graph;
    const { order } = this;
    const open = this.#open;
    let size = this.size;
    let index = start;
    for (; index < size && index < start + NODES_PER_CALL; index++) {
      const node = order[index];
      const further = distances[node] + 1;
      const end = firstArc[node + 1];
      for (let arc = firstArc[node]; arc < end; arc++) {
        const neighbour = head[arc];
        if ((open[arc] & +(distances[neighbour] === nodeCount)) === 0) continue;
        distances[neighbour] = further;
        order[size++] = neighbour;
      }
    }
    this.size = size;
    return index;
  }
}
