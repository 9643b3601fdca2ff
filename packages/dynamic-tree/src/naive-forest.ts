import type { DynamicForest } from '@preflow/core';
import {
  checkDelta,
  checkEdge,
  checkLink,
  createForest,
  cycleError,
  NO_PARENT,
  parentOf,
} from './contract.js';

/** A forest of parent pointers. An operation takes time in proportion to the node's depth. */
export function naiveForest(nodeCount: number): DynamicForest {
  return createForest(NaiveForest, nodeCount);
}

class NaiveForest implements DynamicForest {
  readonly #parents: Int32Array;
  readonly #costs: Float64Array;
  /** How many nodes are at or below each node. */
  readonly #descendants: Int32Array;

  constructor(nodeCount: number) {
    this.#parents = new Int32Array(nodeCount).fill(NO_PARENT);
    this.#costs = new Float64Array(nodeCount);
    this.#descendants = new Int32Array(nodeCount).fill(1);
  }

  root(node: number): number {
    while (this.parent(node) !== NO_PARENT) node = this.#parents[node];
    return node;
  }

  parent(node: number): number {
    return parentOf(this.#parents, node);
  }

  size(node: number): number {
    return this.#descendants[this.root(node)];
  }

  cost(node: number): number {
    checkEdge(this.#parents, node);
    return this.#costs[node];
  }

  link(child: number, parent: number, cost: number): void {
    checkLink(this.#parents, child, parent, cost);
    if (this.root(parent) === child) throw cycleError(child, parent);
    this.#parents[child] = parent;
    this.#costs[child] = cost;
    this.#growAncestors(child, this.#descendants[child]);
  }

  cut(node: number): number {
    const cost = this.cost(node);
    this.#growAncestors(node, -this.#descendants[node]);
    this.#parents[node] = NO_PARENT;
    return cost;
  }

  minOnPath(node: number): number {
    let cheapest = -1;
    for (; this.parent(node) !== NO_PARENT; node = this.#parents[node]) {
      if (cheapest < 0 || this.#costs[node] <= this.#costs[cheapest]) cheapest = node;
    }
    return cheapest;
  }

  addOnPath(node: number, delta: number): void {
    checkDelta(delta);
    for (; this.parent(node) !== NO_PARENT; node = this.#parents[node]) this.#costs[node] += delta;
  }

  #growAncestors(node: number, count: number): void {
    for (let above = this.#parents[node]; above !== NO_PARENT; above = this.#parents[above]) {
      this.#descendants[above] += count;
    }
  }
}
