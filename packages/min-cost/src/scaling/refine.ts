import { NONE } from '@preflow/core/internal';
import { NodeQueue } from './node-queue.js';
import { PriceUpdate } from './price-update.js';
import type { PricedGraph } from './priced-graph.js';

/** Longer paths save pushes, and waste more searching when a node on them is relabelled. */
const PATH_LENGTH = 4;

/** How many relabels, for each node, go between two global price updates. */
const RELABELS_PER_UPDATE = 1;

/**
 * One phase of cost scaling: push-relabel with prices for heights. It leaves a flow that is
 * ε-optimal, which means that no residual arc has a reduced cost below -ε. A flow must exist.
 */
export class Refine {
  relabels = 0;
  readonly #graph: PricedGraph;
  readonly #excess: Float64Array;
  /** Where the search for v's next admissible arc starts. It goes once round the arcs with room. */
  readonly #currentArc: Int32Array;
  readonly #active: NodeQueue;
  readonly #priceUpdate: PriceUpdate;
  readonly #path = new Int32Array(PATH_LENGTH);
  /** How much goes along each arc of the path. */
  readonly #amounts = new Float64Array(PATH_LENGTH);
  #epsilon = 0;
  #nextUpdate = 0;

  constructor(graph: PricedGraph, supplies: Float64Array) {
    this.#graph = graph;
    this.#excess = supplies.slice();
    this.#currentArc = new Int32Array(graph.nodeCount);
    this.#active = new NodeQueue(graph.nodeCount);
    this.#priceUpdate = new PriceUpdate(graph, this.#excess);
  }

  /** Begins a phase by filling every admissible arc. */
  start(epsilon: number): void {
    const { nodeCount } = this.#graph;
    this.#epsilon = epsilon;
    for (let node = 0; node < nodeCount; node++) this.#saturate(node);
    for (let node = 0; node < nodeCount; node++) {
      this.#graph.sort(node);
      if (this.#excess[node] > 0) this.#active.add(node);
    }
    this.#currentArc.set(this.#graph.first.subarray(0, nodeCount));
    this.#nextUpdate = this.relabels;
  }

  /** Discharges until the graph's `work` reaches `limit`. Returns whether no excess is left. */
  advance(limit: number): boolean {
    const graph = this.#graph;
    const active = this.#active;
    while (active.size > 0) {
      if (graph.work >= limit) return false;
      if (this.relabels >= this.#nextUpdate) this.#updatePrices();
      const node = active.take();
      while (this.#excess[node] > 0) this.#augment(node);
    }
    return true;
  }

  #saturate(node: number): void {
    const graph = this.#graph;
    const { first, head, residual, cost, price } = graph;
    const end = first[node + 1];
    graph.work += end - first[node];
    for (let arc = first[node]; arc < end; arc++) {
      const room = residual[arc];
      if (room === 0 || cost[arc] + price[node] >= price[head[arc]]) continue;
      graph.push(arc, room);
      this.#excess[node] -= room;
      this.#excess[head[arc]] += room;
    }
  }

  #updatePrices(): void {
    const { nodeCount } = this.#graph;
    this.#priceUpdate.run(this.#epsilon);
    this.#nextUpdate = this.relabels + Math.ceil(RELABELS_PER_UPDATE * nodeCount);
  }

  /** Partial augmentation: finds a short admissible path from `start`, and pushes along it. */
  #augment(start: number): void {
    const { head, mate } = this.#graph;
    const excess = this.#excess;
    const path = this.#path;
    let length = 0;
    let tip = start;
    while (length < PATH_LENGTH && excess[tip] >= 0) {
      const arc = this.#admitOrRelabel(tip, length > 0 ? mate[path[length - 1]] : NONE);
      if (arc !== NONE) {
        path[length++] = arc;
        tip = head[arc];
      } else if (length > 0) {
        length--;
        tip = length > 0 ? head[path[length - 1]] : start;
      }
    }
    this.#pushAlong(start, length);
  }

  /** Each node on the path passes on as much as it can. */
  #pushAlong(start: number, length: number): void {
    const graph = this.#graph;
    const { head, residual } = graph;
    const excess = this.#excess;
    const path = this.#path;
    const amounts = this.#amounts;
    let node = start;
    for (let index = 0; index < length; index++) {
      const amount = (amounts[index] = Math.min(excess[node], residual[path[index]]));
      excess[node] -= amount;
      if (index > 0 && excess[node] > 0) this.#active.add(node);
      node = head[path[index]];
      excess[node] += amount;
    }
    if (excess[node] > 0) this.#active.add(node);
    graph.work += 2 * length;
    // From the far end, so that no push moves an arc that is still to be pushed along.
    for (let index = length - 1; index >= 0; index--) graph.pushSorted(path[index], amounts[index]);
  }

  /**
   * The node's next admissible arc. If it has none, its price falls as far as ε-optimality allows.
   * `wayBack` counts as having room for that, so that the price of a dead end stays finite.
   */
  #admitOrRelabel(node: number, wayBack: number): number {
    const graph = this.#graph;
    const { first, firstFull, head, cost, price } = graph;
    const own = price[node];
    const start = first[node];
    const end = firstFull[node];
    // The price at which the best arc would have a reduced cost of 0.
    let best = wayBack === NONE ? -Infinity : price[head[wayBack]] - cost[wayBack];
    let bestArc = start;
    for (let arc = this.#currentArc[node], left = end - start; left > 0; arc++, left--) {
      if (arc >= end) arc = start;
      const level = price[head[arc]] - cost[arc];
      if (level <= best) continue;
      if (level > own) {
        graph.work += end - start - left + 1;
        return (this.#currentArc[node] = arc);
      }
      best = level;
      bestArc = arc;
    }
    price[node] = best - this.#epsilon;
    this.#currentArc[node] = bestArc;
    graph.work += end - start + 1;
    this.relabels++;
    return NONE;
  }
}
