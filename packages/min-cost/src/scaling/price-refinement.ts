import { NONE } from '@preflow/core/internal';
import { NodeQueue } from './node-queue.js';
import type { PricedGraph } from './priced-graph.js';

/** The depth of a node that is out of the tree, since a lower price is on its way to it. */
const STALE = -1;

/**
 * Lowers prices until no residual arc has a reduced cost below `-slack`, and fills each cycle that
 * stands in the way. It is Bellman and Ford's search with Tarjan's subtree disassembly, which sees
 * a cycle as soon as it closes. No excess changes.
 */
export class PriceRefinement {
  readonly #graph: PricedGraph;
  /** The nodes whose arcs may break the bound. */
  readonly #queue: NodeQueue;
  /** The tree of the arcs that set each price, as a ring in preorder with a root after the nodes. */
  readonly #arcIn: Int32Array;
  readonly #depth: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  #slack = 0;

  constructor(graph: PricedGraph) {
    const { nodeCount } = graph;
    this.#graph = graph;
    this.#queue = new NodeQueue(nodeCount);
    this.#arcIn = new Int32Array(nodeCount);
    this.#depth = new Int32Array(nodeCount + 1);
    this.#next = new Int32Array(nodeCount + 1);
    this.#previous = new Int32Array(nodeCount + 1);
  }

  /** Begins a search from the graph's prices. */
  start(slack: number): void {
    const root = this.#graph.nodeCount;
    this.#slack = slack;
    this.#link(root, root);
    for (let node = 0; node < root; node++) this.#hang(node, root, NONE);
  }

  /** Searches until the graph's `work` reaches `limit`. Returns whether the bound holds. */
  advance(limit: number): boolean {
    const queue = this.#queue;
    while (queue.size > 0 || this.#reviveStale()) {
      if (this.#graph.work >= limit) return false;
      const node = queue.take();
      if (this.#depth[node] !== STALE) this.#scan(node);
    }
    return true;
  }

  /** A filled cycle can cut a node off from the price that it waits for. Returns whether one was. */
  #reviveStale(): boolean {
    const root = this.#graph.nodeCount;
    for (let node = 0; node < root; node++) {
      if (this.#depth[node] === STALE) this.#hang(node, root, NONE);
    }
    this.#graph.work += root;
    return this.#queue.size > 0;
  }

  #scan(node: number): void {
    const graph = this.#graph;
    const { first, head, residual, cost, price } = graph;
    const offer = price[node] + this.#slack;
    const end = first[node + 1];
    graph.work += end - first[node];
    for (let arc = first[node]; arc < end; arc++) {
      const other = head[arc];
      if (offer + cost[arc] >= price[other] || residual[arc] === 0) continue;
      if (this.#disassemble(other, node)) {
        this.#fillCycle(node, arc);
        return;
      }
      price[other] = offer + cost[arc];
      this.#hang(other, node, arc);
    }
  }

  /** Takes the subtree of `top` out of the tree, and returns whether `sought` was in it. */
  #disassemble(top: number, sought: number): boolean {
    const depth = this.#depth;
    const level = depth[top];
    if (level === STALE) return false;
    let node = top;
    do {
      depth[node] = STALE;
      this.#graph.work++;
      node = this.#next[node];
    } while (depth[node] > level);
    this.#link(this.#previous[top], node);
    if (depth[sought] !== STALE) return false;
    // No lower price is coming after all, so each node starts afresh at the price that it has.
    for (let loose = top; loose !== node;) {
      const following = this.#next[loose];
      this.#hang(loose, this.#graph.nodeCount, this.#arcIn[loose]);
      loose = following;
    }
    return true;
  }

  /** Fills the cycle of `closing` and the tree path from its head to `tail`. */
  #fillCycle(tail: number, closing: number): void {
    const graph = this.#graph;
    const { head, mate, residual } = graph;
    const arcIn = this.#arcIn;
    const top = head[closing];
    let amount = residual[closing];
    for (let node = tail; node !== top; node = head[mate[arcIn[node]]]) {
      amount = Math.min(amount, residual[arcIn[node]]);
    }
    graph.push(closing, amount);
    for (let node = tail; node !== top; node = head[mate[arcIn[node]]]) {
      graph.push(arcIn[node], amount);
      graph.work += 2;
    }
  }

  #hang(node: number, above: number, arc: number): void {
    this.#arcIn[node] = arc;
    this.#depth[node] = this.#depth[above] + 1;
    this.#link(node, this.#next[above]);
    this.#link(above, node);
    this.#queue.add(node);
  }

  #link(node: number, follower: number): void {
    this.#next[node] = follower;
    this.#previous[follower] = node;
  }
}
