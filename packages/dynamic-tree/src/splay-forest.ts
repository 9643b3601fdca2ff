import { checkNode, type DynamicForest } from '@preflow/core';
import * as contract from './contract.js';
import { SplayPaths } from './splay-paths.js';

/** Sleator and Tarjan's link-cut trees. Every operation takes O(log n) amortised time. */
export function splayForest(nodeCount: number): DynamicForest {
  return contract.createForest(SplayForest, nodeCount);
}

class SplayForest implements DynamicForest {
  /** Kept beside the paths, so that a root is known, and a call checked, without a search. */
  readonly #parents: Int32Array;
  readonly #paths: SplayPaths;

  constructor(nodeCount: number) {
    this.#parents = new Int32Array(nodeCount).fill(contract.NO_PARENT);
    this.#paths = new SplayPaths(nodeCount);
  }

  root(node: number): number {
    if (this.#isRoot(node)) return node;
    this.#paths.expose(node);
    return this.#paths.highest(node);
  }

  parent(node: number): number {
    return contract.parentOf(this.#parents, node);
  }

  size(node: number): number {
    checkNode(node, this.#parents.length, 'The node');
    this.#paths.expose(node);
    return this.#paths.size(node);
  }

  cost(node: number): number {
    contract.checkEdge(this.#parents, node);
    return this.#paths.cost(node);
  }

  link(child: number, parent: number, cost: number): void {
    contract.checkLink(this.#parents, child, parent, cost);
    if (!this.#paths.attach(child, parent, cost)) throw contract.cycleError(child, parent);
    this.#parents[child] = parent;
  }

  cut(node: number): number {
    contract.checkEdge(this.#parents, node);
    this.#parents[node] = contract.NO_PARENT;
    this.#paths.expose(node);
    return this.#paths.detach(node);
  }

  minOnPath(node: number): number {
    if (this.#isRoot(node)) return -1;
    this.#paths.expose(node);
    return this.#paths.cheapest(node);
  }

  addOnPath(node: number, delta: number): void {
    contract.checkDelta(delta);
    if (this.#isRoot(node)) return;
    this.#paths.expose(node);
    this.#paths.add(node, delta);
  }

  #isRoot(node: number): boolean {
    return this.parent(node) === contract.NO_PARENT;
  }
}
