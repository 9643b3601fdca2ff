import { inBlocks, type ResidualGraph } from '@preflow/core';

/** Search trees are tried when at least this share of the nodes overflows, and as many absorb. */
const TREE_SHARE = 1 / 32;

/** A graph is turned for a demand below this share of the supply. Closer is as good as a tie. */
const TURN_RATIO = 0.995;

type Folded = Pick<ResidualGraph, 'firstArc' | 'excess'>;

/** What the terminals' arcs say about how best to solve a graph that they are folded into. */
export class Survey {
  /** Among the nodes that have any arc: how many overflow and absorb, their supply and demand. */
  readonly #totals = new Float64Array(4);
  #nodeCount = 0;

  /** Whether paths are likely to be short. */
  get favoursTrees(): boolean {
    const [overflowing, absorbing] = this.#totals;
    return Math.min(overflowing, absorbing) >= TREE_SHARE * this.#nodeCount;
  }

  /** Excess that cannot arrive climbs a long way before it gives up, so the smaller side pushes. */
  get favoursTurning(): boolean {
    const [, , supply, demand] = this.#totals;
    return demand < TURN_RATIO * supply;
  }

  take(graph: Folded): this {
    this.#nodeCount = graph.excess.length;
    inBlocks(this.#nodeCount, (start, end) => {
      count(this.#totals, graph.firstArc, graph.excess, start, end);
    });
    return this;
  }
}

function count(
  totals: Float64Array,
  firstArc: Int32Array,
  excess: Float64Array,
  start: number,
  end: number,
): void {
  let overflowing = 0;
  let absorbing = 0;
  let supply = 0;
  let demand = 0;
  for (let node = start; node < end; node++) {
    const own = excess[node] * (firstArc[node] === firstArc[node + 1] ? 0 : 1);
    overflowing += own > 0 ? 1 : 0;
    absorbing += own < 0 ? 1 : 0;
    supply += Math.max(own, 0);
    demand -= Math.min(own, 0);
  }
  totals[0] += overflowing;
  totals[1] += absorbing;
  totals[2] += supply;
  totals[3] += demand;
}
