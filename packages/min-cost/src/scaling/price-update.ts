import { NONE } from '@preflow/core/internal';
import type { PricedGraph } from './priced-graph.js';

/**
 * The global price update, which is to prices what global relabelling is to heights. It lowers each
 * price by as many steps of ε as give the node an admissible path to a deficit. The steps are
 * counted by Dial's search, back from the deficits until it has met every excess.
 */
export class PriceUpdate {
  readonly #graph: PricedGraph;
  readonly #excess: Float64Array;
  /** The fewest steps known for each node. The search goes no further than there are buckets. */
  readonly #steps: Int32Array;
  /** The nodes yet to be scanned, in a doubly linked list for each number of steps. */
  readonly #bucket: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;

  constructor(graph: PricedGraph, excess: Float64Array) {
    const { nodeCount } = graph;
    this.#graph = graph;
    this.#excess = excess;
    this.#steps = new Int32Array(nodeCount);
    this.#bucket = new Int32Array(4 * nodeCount);
    this.#next = new Int32Array(nodeCount);
    this.#previous = new Int32Array(nodeCount);
  }

  /** Updates the prices, which stay ε-optimal. */
  run(epsilon: number): void {
    const { nodeCount, price } = this.#graph;
    const excess = this.#excess;
    const steps = this.#steps;
    const bucket = this.#bucket.fill(NONE);
    steps.fill(bucket.length);
    let unmet = 0;
    for (let node = 0; node < nodeCount; node++) {
      if (excess[node] < 0) this.#file(node, 0);
      else if (excess[node] > 0) unmet++;
    }
    let level = 0;
    this.#graph.work += 2 * nodeCount;
    while (unmet > 0 && level < bucket.length) {
      const node = bucket[level];
      if (node === NONE) {
        level++;
        continue;
      }
      this.#unfile(node);
      if (excess[node] > 0) unmet--;
      this.#scan(node, level, 1 / epsilon);
    }
    for (let node = 0; node < nodeCount; node++) {
      price[node] -= epsilon * Math.min(steps[node], level);
    }
  }

  #scan(node: number, level: number, perEpsilon: number): void {
    const graph = this.#graph;
    const { first, firstTwoWay, head, cost, price } = graph;
    const steps = this.#steps;
    const own = price[node];
    const end = first[node + 1];
    graph.work += end - firstTwoWay[node] + 1;
    // The mate of each of these arcs has room, and leads from the other node to this one.
    for (let arc = firstTwoWay[node]; arc < end; arc++) {
      const other = head[arc];
      const known = steps[other];
      if (known <= level) continue;
      const reduced = (price[other] - own - cost[arc]) * perEpsilon;
      if (level + reduced + 1 >= known) continue;
      if (known < this.#bucket.length) this.#unfile(other);
      this.#file(other, reduced < 0 ? level : level + (reduced | 0) + 1);
    }
  }

  #file(node: number, level: number): void {
    const front = this.#bucket[level];
    this.#steps[node] = level;
    this.#next[node] = front;
    this.#previous[node] = NONE;
    if (front !== NONE) this.#previous[front] = node;
    this.#bucket[level] = node;
  }

  #unfile(node: number): void {
    const before = this.#previous[node];
    const after = this.#next[node];
    if (before === NONE) this.#bucket[this.#steps[node]] = after;
    else this.#next[before] = after;
    if (after !== NONE) this.#previous[after] = before;
  }
}
