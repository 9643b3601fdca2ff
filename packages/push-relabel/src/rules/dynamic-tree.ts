import {
  type DynamicForest,
  type ForestFactory,
  NONE,
  type RuleState,
} from '@preflow/core/internal';
import type { Preflow } from '../textbook/preflow.js';
import { Fifo } from './fifo.js';

/**
 * Goldberg and Tarjan's algorithm: FIFO, with admissible arcs kept as the edges of a forest, so
 * that one operation moves excess along a whole path. O(VE log(V²/E)).
 *
 * Only roots overflow. An edge's cost is its arc's residual capacity, and the graph's own figures
 * for that pair are stale until the edge is cut.
 */
export class DynamicTree extends Fifo {
  readonly #forest: DynamicForest;
  /** The arc from each node to its parent, or `NONE` for a root. */
  readonly #treeArc: Int32Array;
  /** V²/E nodes: larger trees save pushes, but make every tree operation dearer. */
  readonly #maxTreeSize: number;

  constructor(preflow: Preflow, createForest: ForestFactory) {
    super(preflow);
    const { nodeCount, forward } = preflow.graph;
    this.#forest = createForest(nodeCount);
    this.#treeArc = preflow.scratch.int32(nodeCount).fill(NONE);
    this.#maxTreeSize = nodeCount ** 2 / forward.length;
  }

  override activate(node: number): void {
    if (this.#isRoot(node)) super.activate(node);
  }

  protected override pushOrRelabel(node: number): void {
    const { preflow } = this;
    const arc = preflow.findAdmissibleArc(node);
    if (arc === NONE) {
      this.#cutChildren(node);
      preflow.relabel(node);
    } else {
      this.#treePush(node, arc);
    }
  }

  #treePush(node: number, arc: number): void {
    const { preflow } = this;
    const target = preflow.graph.head[arc];
    if (this.#forest.size(node) + this.#forest.size(target) <= this.#maxTreeSize) {
      this.#link(node, arc);
      this.#send(node);
      return;
    }
    preflow.push(node, arc);
    if (this.#isRoot(target)) return;
    this.#send(target);
    if (preflow.isActive(target)) this.activate(target);
  }

  /** Moves the node's excess to its root, until none is left or the node is a root itself. */
  #send(node: number): void {
    const { preflow } = this;
    const forest = this.#forest;
    while (!this.#isRoot(node) && preflow.excess[node] > 0) {
      const room = forest.cost(forest.minOnPath(node));
      const amount = Math.min(preflow.excess[node], room);
      forest.addOnPath(node, -amount);
      preflow.excess[node] -= amount;
      preflow.receive(forest.root(node), amount);
      preflow.countPush(amount === room);
      this.#reportSend(node, amount);
      if (amount === room) this.#cutFullArcs(node);
    }
  }

  #cutFullArcs(node: number): void {
    while (!this.#isRoot(node)) {
      const narrowest = this.#forest.minOnPath(node);
      if (this.#forest.cost(narrowest) > 0) return;
      this.#cut(narrowest);
    }
  }

  /** Their arcs are about to stop being admissible. */
  #cutChildren(node: number): void {
    const { firstArc, head, reverse } = this.preflow.graph;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (this.#treeArc[head[arc]] === reverse[arc]) this.#cut(head[arc]);
    }
  }

  #link(node: number, arc: number): void {
    const { graph, stats, observer } = this.preflow;
    this.#forest.link(node, graph.head[arc], this.#costOf(arc));
    this.#treeArc[node] = arc;
    stats.links++;
    observer?.link(arc);
  }

  #cut(node: number): void {
    const { graph, stats, observer } = this.preflow;
    const arc = this.#treeArc[node];
    const sent = this.#costOf(arc) - this.#forest.cut(node);
    graph.residual[arc] -= sent;
    graph.residual[graph.reverse[arc]] += sent;
    this.#treeArc[node] = NONE;
    stats.cuts++;
    observer?.cut(arc);
  }

  /** In a trace an arc's room can be infinite, which a forest need not be able to hold. */
  #costOf(arc: number): number {
    return Math.min(this.preflow.graph.residual[arc], Number.MAX_SAFE_INTEGER);
  }

  #isRoot(node: number): boolean {
    return this.#treeArc[node] === NONE;
  }

  settle(): void {
    for (let node = 0; node < this.#treeArc.length; node++) {
      if (!this.#isRoot(node)) this.#cut(node);
    }
  }

  /** Only a trace walks the path. */
  #reportSend(node: number, amount: number): void {
    const { observer } = this.preflow;
    if (observer === null) return;
    const path = [node];
    for (let at = node; !this.#isRoot(at); path.push(at)) at = this.#forest.parent(at);
    observer.send(path, amount);
    for (const from of path.slice(0, -1)) {
      observer.push(this.#treeArc[from], amount, this.#forest.cost(from) === 0, true);
    }
  }

  override state(): RuleState {
    const { head } = this.preflow.graph;
    const parents = Array.from(this.#treeArc, (arc) => (arc === NONE ? NONE : head[arc]));
    return { ...super.state(), parents };
  }
}
