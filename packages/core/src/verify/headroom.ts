import type { Amount, Network } from '../network.js';
import { SINK, SOURCE } from '../validate.js';

/** How much the threshold falls at a time: more means fewer searches, but thinner paths. */
const THRESHOLD_STEP = 8;

/**
 * Decides whether a flow can grow by more than a given amount, by Dinic's method on the ways that
 * have more room than a falling threshold. Way `2 * arc` runs along an arc and `2 * arc + 1`
 * against it. An instance answers one question.
 */
export class Headroom {
  readonly #roles: Uint8Array;
  /** The node that each way enters. It leaves `target[way ^ 1]`. */
  readonly #target: Int32Array;
  /** How much each way can take. It may be rounded, but never to or from 0. */
  readonly #room: Float64Array;
  /** The ways out of a node are `first[node]`, `next[first[node]]` and so on, up to -1. */
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  /** The distance from the sources in the last search, or -1. */
  readonly #level: Int32Array;
  #gained = 0;
  #firstPath: number[] | undefined;

  /** Every flow must be within its bounds, and of the same kind as the capacities. */
  constructor(network: Network<Amount>, roles: Uint8Array, flows: ArrayLike<Amount>) {
    const { tails, heads, capacities } = network;
    const target = (this.#target = new Int32Array(2 * flows.length));
    const room = (this.#room = new Float64Array(target.length));
    const first = (this.#first = new Int32Array(roles.length).fill(-1));
    const next = (this.#next = new Int32Array(target.length));
    this.#level = new Int32Array(roles.length);
    this.#roles = roles;
    for (let arc = 0; arc < flows.length; arc++) {
      const capacity = capacities[arc] as number;
      target[2 * arc] = heads[arc];
      target[2 * arc + 1] = tails[arc];
      // Both may be bigints, whatever the casts say. Subtracting first keeps their last unit.
      room[2 * arc] = capacity === Infinity ? Infinity : Number(capacity - (flows[arc] as number));
      room[2 * arc + 1] = Number(flows[arc]);
    }
    for (let way = target.length - 1; way >= 0; way--) {
      next[way] = first[target[way ^ 1]];
      first[target[way ^ 1]] = way;
    }
  }

  /** If more than `allowance` can be added, the ways of one augmenting path of the given flow. */
  exceeds(allowance: number): number[] | undefined {
    let threshold = allowance;
    for (;;) {
      while (this.#search(threshold)) {
        this.#block(threshold, allowance);
        if (this.#gained > allowance) return this.#firstPath;
      }
      // No more can be gained than the room across the cut where the search stopped.
      let slack = 0;
      let widest = 0;
      for (let way = 0; way < this.#room.length; way++) {
        if (this.#level[this.#target[way ^ 1]] < 0 || this.#level[this.#target[way]] >= 0) continue;
        slack += this.#room[way];
        widest = Math.max(widest, this.#room[way]);
      }
      if (this.#gained + slack <= allowance) return undefined;
      threshold = widest / THRESHOLD_STEP;
    }
  }

  /** Sets the levels, and tells whether a sink was reached. */
  #search(threshold: number): boolean {
    const level = this.#level.fill(-1);
    const queue = new Int32Array(level.length);
    let end = 0;
    let reached = false;
    for (let node = 0; node < level.length; node++) {
      if (this.#roles[node] === SOURCE) level[(queue[end++] = node)] = 0;
    }
    for (let start = 0; start < end; start++) {
      const node = queue[start];
      for (let way = this.#first[node]; way >= 0; way = this.#next[way]) {
        const to = this.#target[way];
        if (level[to] >= 0 || this.#room[way] <= threshold) continue;
        level[to] = level[node] + 1;
        if (this.#roles[to] === SINK) reached = true;
        else queue[end++] = to;
      }
    }
    return reached;
  }

  /** Augments along paths that climb one level a step, until none is left or enough is gained. */
  #block(threshold: number, allowance: number): void {
    const target = this.#target;
    const current = this.#first.slice();
    const path: number[] = [];
    for (let source = 0; source < current.length; source++) {
      while (this.#roles[source] === SOURCE && current[source] >= 0) {
        const node = path.length === 0 ? source : target[path[path.length - 1]];
        const way = current[node];
        if (this.#roles[node] === SINK) {
          this.#augment(path);
          if (this.#gained > allowance) return;
          path.length = 0;
        } else if (way < 0) {
          this.#level[node] = -1;
          path.pop();
        } else if (this.#room[way] > threshold && this.#level[target[way]] === path.length + 1) {
          path.push(way);
        } else {
          current[node] = this.#next[way];
        }
      }
    }
  }

  #augment(path: number[]): void {
    const amount = path.reduce((least, way) => Math.min(least, this.#room[way]), Infinity);
    for (const way of path) {
      this.#room[way] -= amount;
      this.#room[way ^ 1] += amount;
    }
    this.#firstPath ??= path.slice();
    this.#gained += amount;
  }
}
