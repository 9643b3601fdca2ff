import { inBlocks } from '@preflow/core';
import { type Adjacency, buildAdjacency, NONE } from '@preflow/core/internal';
import { type IntegerProblem, leastOrZero } from '../integer-problem.js';
import { type ArcTable, idOf } from './arc-table.js';
import { NodeHeap } from './heap.js';

/** A way from each node towards a demand. */
export interface Routes {
  /** All the nodes, each after the one that its arc leads to. */
  readonly order: Int32Array;
  /** The slot of each node's first arc, or `NONE`. */
  readonly slots: Int32Array;
}

/**
 * The cheapest routes to the demands. But if there is one demand, and every supply can reach it by
 * arcs that have room for all of it, the routes keep to those: they are a feasible flow already,
 * and that saves far more pivots than a cheap start does.
 */
export function chooseRoutes(
  { capacities }: IntegerProblem,
  table: ArcTable,
  excess: Float64Array,
): Routes {
  const inward = buildAdjacency(excess.length, table.heads.subarray(0, table.length), table.tails);
  const demands = excess.filter((amount) => amount < 0);
  if (demands.length === 1) {
    const lengths = table.costs.map((cost, slot) =>
      capacities[idOf(table.ways[slot])] >= -demands[0] ? cost : Infinity,
    );
    const wide = findNearestDemands(excess, inward, table.tails, lengths);
    if (excess.every((amount, node) => amount <= 0 || wide.slots[node] !== NONE)) return wide;
  }
  return findNearestDemands(excess, inward, table.tails, table.costs);
}

/** Dijkstra's search back from the demands, with all lengths raised alike until none is negative. */
function findNearestDemands(
  excess: Float64Array,
  inward: Adjacency,
  tails: Int32Array,
  lengths: Float64Array,
): Routes {
  const search = new RouteSearch(excess.length, inward, tails, lengths);
  inBlocks(excess.length, (start, end) => {
    search.plant(excess, start, end);
  });
  while (search.settleNearest());
  inBlocks(excess.length, (start, end) => {
    search.addUnreached(start, end);
  });
  return search;
}

class RouteSearch implements Routes {
  readonly order: Int32Array;
  readonly slots: Int32Array;
  #count = 0;
  readonly #inward: Adjacency;
  readonly #tails: Int32Array;
  readonly #lengths: Float64Array;
  /** What is added to each length. */
  readonly #toll: number;
  readonly #distance: Float64Array;
  readonly #heap: NodeHeap;

  constructor(nodeCount: number, inward: Adjacency, tails: Int32Array, lengths: Float64Array) {
    this.order = new Int32Array(nodeCount);
    this.slots = new Int32Array(nodeCount).fill(NONE);
    this.#inward = inward;
    this.#tails = tails;
    this.#lengths = lengths;
    this.#toll = -leastOrZero(lengths);
    this.#distance = new Float64Array(nodeCount).fill(Infinity);
    this.#heap = new NodeHeap(this.#distance);
  }

  plant(excess: Float64Array, start: number, end: number): void {
    for (let node = start; node < end; node++) {
      if (excess[node] >= 0) continue;
      this.#distance[node] = 0;
      this.#heap.lower(node);
    }
  }

  /** Returns false if no node is waiting. */
  settleNearest(): boolean {
    const heap = this.#heap;
    if (heap.size === 0) return false;
    const { first, arc: arcs } = this.#inward;
    const distance = this.#distance;
    const node = (this.order[this.#count++] = heap.pop());
    const own = distance[node] + this.#toll;
    const end = first[node + 1];
    for (let index = first[node]; index < end; index++) {
      const slot = arcs[index];
      const tail = this.#tails[slot];
      const offer = own + this.#lengths[slot];
      if (offer >= distance[tail]) continue;
      distance[tail] = offer;
      this.slots[tail] = slot;
      heap.lower(tail);
    }
    return true;
  }

  addUnreached(start: number, end: number): void {
    for (let node = start; node < end; node++) {
      if (this.#distance[node] === Infinity) this.order[this.#count++] = node;
    }
  }
}
