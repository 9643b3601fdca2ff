import type { Network } from './network.js';
import { LEFT_OUT, OWN_PAIR } from './residual-graph.js';
import type { Scratch } from './scratch.js';
import { INNER, SINK, SOURCE } from './validate.js';

/** The mark of an arc whose pair a later one shares. */
const LENT_PAIR = -3;

/**
 * An opposite is sought among so many of the other end's latest arcs, if they are at most so far
 * back in the list. That finds it in meshes, listed by edge or by node, and stays within the cache.
 */
const OPPOSITE_TRIES = 6;
const OPPOSITE_WINDOW = 32_768;

/** The first pass of building a residual graph: decides which arcs get a pair, and counts them. */
export class ArcPairs {
  /** For each arc: `LEFT_OUT`, the earlier arc whose pair it shares, or less for a pair of its own. */
  readonly marks: Int32Array;
  /** At v + 1, how many residual arcs leave v. */
  readonly degrees: Int32Array;
  /** What the folded arcs bring to each node, less what they take. */
  readonly excess: Float64Array;

  readonly #network: Network;
  readonly #roles: Uint8Array;
  readonly #window: number;
  /** The latest arc out of each node that got a pair of its own. */
  readonly #latest: Int32Array;

  constructor(network: Network, roles: Uint8Array, mergeOpposites: boolean, scratch: Scratch) {
    this.marks = scratch.int32(network.tails.length);
    this.degrees = scratch.int32(network.nodeCount + 1).fill(0);
    this.excess = scratch.float64(network.nodeCount).fill(0);
    this.#network = network;
    this.#roles = roles;
    this.#window = mergeOpposites ? OPPOSITE_WINDOW : 0;
    this.#latest = scratch.int32(network.nodeCount).fill(-OPPOSITE_WINDOW);
  }

  /** Takes in the arcs from `start` up to `end`. */
  add(start: number, end: number): void {
    const { tails, heads, capacities } = this.#network;
    const { marks, degrees, excess } = this;
    const roles = this.#roles;
    const latest = this.#latest;
    const window = this.#window;
    for (let arc = start; arc < end; arc++) {
      const from = tails[arc];
      const to = heads[arc];
      if ((roles[from] | roles[to]) !== INNER || from === to) {
        if (roles[from] === SOURCE && roles[to] === INNER) excess[to] += capacities[arc];
        if (roles[from] === INNER && roles[to] === SINK) excess[from] -= capacities[arc];
        marks[arc] = LEFT_OUT;
        continue;
      }
      // Look back through the other end's latest arcs for an opposite whose pair is free.
      let other = latest[to];
      const first = arc - other < window ? Math.max(0, other - OPPOSITE_TRIES + 1) : arc;
      for (; other >= first && tails[other] === to; other--) {
        if (heads[other] === from && marks[other] === OWN_PAIR) break;
      }
      if (other >= first && tails[other] === to) {
        marks[other] = LENT_PAIR;
        marks[arc] = other;
      } else {
        marks[arc] = OWN_PAIR;
        latest[from] = arc;
        degrees[from + 1]++;
        degrees[to + 1]++;
        // Most often the opposite comes next, and then it needs no search.
        if (window > 0 && arc + 1 < end && tails[arc + 1] === to && heads[arc + 1] === from) {
          marks[arc] = LENT_PAIR;
          marks[arc + 1] = arc++;
        }
      }
    }
  }
}
