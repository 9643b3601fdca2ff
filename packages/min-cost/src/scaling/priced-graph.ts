import { buildAdjacency } from '@preflow/core/internal';
import { forcedFlows, type IntegerProblem, isOpen } from '../integer-problem.js';

/**
 * The residual graph, with costs and prices. The reduced cost of a residual arc from v to w is
 * `cost[arc] + price[v] - price[w]`, and the arc is admissible if it has room and that is negative.
 */
export class PricedGraph {
  readonly nodeCount: number;
  /** The residual arcs out of v are those from `first[v]` up to `first[v + 1]`. */
  readonly first: Int32Array;
  /**
   * Once sorted, v's arcs with room come before `firstFull[v]`, and those whose mates have room come
   * from `firstTwoWay[v]` on. So a search in either direction looks only at arcs that it can take.
   */
  readonly firstTwoWay: Int32Array;
  readonly firstFull: Int32Array;
  readonly head: Int32Array;
  /** The residual arc that goes the other way. */
  readonly mate: Int32Array;
  readonly residual: Float64Array;
  readonly cost: Float64Array;
  readonly price: Float64Array;
  /** How many residual arcs have been looked at. */
  work = 0;
  readonly #problem: IntegerProblem;
  /** The id of each residual arc in the problem, or `~id` if it goes against that arc. */
  readonly #way: Int32Array;

  /** The graph of the empty flow, with every price 0. */
  constructor(problem: IntegerProblem) {
    const { nodeCount } = problem;
    this.#problem = problem;
    this.nodeCount = nodeCount;
    const { ids, ends, otherEnds } = listWays(problem);
    const { first, head, arc: ways } = buildAdjacency(nodeCount, ends, otherEnds);
    const { length } = head;
    this.first = first;
    this.head = head;
    this.mate = new Int32Array(length);
    this.residual = new Float64Array(length);
    this.cost = new Float64Array(length);
    this.price = new Float64Array(nodeCount);
    this.firstTwoWay = new Int32Array(nodeCount);
    this.firstFull = new Int32Array(nodeCount);
    this.#way = ways;
    this.#pairArcs(ids, ends);
    this.restoreCosts();
  }

  /** Sends an amount along a residual arc. No arc moves, so they may no longer be sorted. */
  push(arc: number, amount: number): void {
    this.residual[arc] -= amount;
    this.residual[this.mate[arc]] += amount;
  }

  /** As `push`, but it keeps the arcs sorted, and so may move those of the arc's two ends. */
  pushSorted(arc: number, amount: number): void {
    const { head, mate, residual, firstTwoWay, firstFull } = this;
    const from = head[mate[arc]];
    const to = head[arc];
    if (residual[mate[arc]] === 0) {
      this.#swap(mate[arc], firstFull[to]++);
      this.#swap(arc, --firstTwoWay[from]);
      arc = firstTwoWay[from];
    }
    this.push(arc, amount);
    if (residual[arc] === 0) {
      this.#swap(mate[arc], firstTwoWay[to]++);
      this.#swap(arc, --firstFull[from]);
    }
  }

  /** Sorts a node's arcs into those with room one way, with room both ways, and with none. */
  sort(node: number): void {
    const { first, mate, residual } = this;
    const end = first[node + 1];
    let full = first[node];
    for (let arc = full; arc < end; arc++) if (residual[arc] > 0) this.#swap(arc, full++);
    let twoWay = first[node];
    for (let arc = twoWay; arc < full; arc++)
      if (residual[mate[arc]] === 0) this.#swap(arc, twoWay++);
    this.firstTwoWay[node] = twoWay;
    this.firstFull[node] = full;
  }

  /** Sends so much more along each of the problem's arcs. */
  send(flows: Float64Array): void {
    this.#way.forEach((way, arc) => {
      if (way >= 0) this.push(arc, flows[way]);
    });
  }

  /** Gives every residual arc the cost that the problem gives it. */
  restoreCosts(): void {
    const { cost } = this;
    const { costs } = this.#problem;
    for (let arc = 0; arc < cost.length; arc++) {
      const way = this.#way[arc];
      cost[arc] = way < 0 ? -costs[~way] : costs[way];
    }
  }

  /** The flow on each of the problem's arcs. */
  flows(): Float64Array {
    const flows = forcedFlows(this.#problem);
    this.#way.forEach((way, arc) => {
      if (way < 0) flows[~way] = this.residual[arc];
    });
    return flows;
  }

  /** Exchanges two arcs out of one node. */
  #swap(one: number, other: number): void {
    if (one === other) return;
    const { head, mate, residual, cost } = this;
    swapIntegers(head, one, other);
    swapIntegers(mate, one, other);
    swapIntegers(this.#way, one, other);
    swapDoubles(residual, one, other);
    swapDoubles(cost, one, other);
    mate[mate[one]] = one;
    mate[mate[other]] = other;
  }

  /** Gives each residual arc its mate, its room and its id. `#way` comes as places in `listWays`. */
  #pairArcs(ids: Int32Array, spare: Int32Array): void {
    const { mate, residual } = this;
    const way = this.#way;
    const { capacities } = this.#problem;
    for (let arc = 0; arc < way.length; arc++) spare[way[arc]] = arc;
    for (let index = 0; index < ids.length; index++) {
      const along = spare[2 * index];
      const against = spare[2 * index + 1];
      mate[along] = against;
      mate[against] = along;
      residual[along] = capacities[ids[index]];
      way[along] = ids[index];
      way[against] = ~ids[index];
    }
  }
}

/** The open arcs' ids, and the ends of the ways along and against each, side by side. */
function listWays(problem: IntegerProblem): Record<'ids' | 'ends' | 'otherEnds', Int32Array> {
  const { tails, heads } = problem;
  const ids = new Int32Array(tails.length);
  let count = 0;
  for (let id = 0; id < tails.length; id++) if (isOpen(problem, id)) ids[count++] = id;
  const ends = new Int32Array(2 * count);
  const otherEnds = new Int32Array(2 * count);
  for (let index = 0; index < count; index++) {
    ends[2 * index] = otherEnds[2 * index + 1] = tails[ids[index]];
    ends[2 * index + 1] = otherEnds[2 * index] = heads[ids[index]];
  }
  return { ids: ids.subarray(0, count), ends, otherEnds };
}

// One for each kind of array, since V8 is slower in a function that has seen both.
function swapIntegers(list: Int32Array, one: number, other: number): void {
  const kept = list[one];
  list[one] = list[other];
  list[other] = kept;
}

function swapDoubles(list: Float64Array, one: number, other: number): void {
  const kept = list[one];
  list[one] = list[other];
  list[other] = kept;
}
