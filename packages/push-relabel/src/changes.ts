import { MAX_LOAD, SLICE_WORK, type Steps } from '@preflow/core/internal';
import type { Attempt } from './attempt.js';
import { sumIntegers } from './problem.js';
import type { TypedNetwork } from './textbook/typed-network.js';

/** Past this share of the arcs, changes are not listed: an engine would not go on from its flow anyway. */
const LISTED_SHARE = 1 / 2;

/** The arcs whose capacities have changed since an engine last heard of them. */
export class Changes {
  readonly #network: TypedNetwork;
  readonly #arcs: Int32Array;
  /** How many there have been, with repeats. */
  #count = 0;

  /** @param network - The one whose capacities change. */
  constructor(network: TypedNetwork) {
    this.#network = network;
    this.#arcs = new Int32Array(Math.ceil(LISTED_SHARE * network.tails.length));
  }

  /** Whether the capacities are now integers that need no counting. O(E). */
  get arePlain(): boolean {
    return sumIntegers(this.#network) <= MAX_LOAD;
  }

  add(arc: number): void {
    if (this.#count < this.#arcs.length) this.#arcs[this.#count] = arc;
    this.#count++;
  }

  clear(): void {
    this.#count = 0;
  }

  /** Tells the attempt's engine of them. Returns false if they are too many, or its counting cannot hold one. */
  *handOver(attempt: Attempt, maxLoad: number): Steps<boolean> {
    if (this.#count > this.#arcs.length || !attempt.engine.admits(this.#count)) return false;
    while (this.#handOverSome(attempt, maxLoad)) {
      if (this.#count === 0) return true;
      yield;
    }
    return false;
  }

  #handOverSome(attempt: Attempt, maxLoad: number): boolean {
    const { engine, counts } = attempt;
    const { ruler, freeUpTo } = attempt.counting;
    const widest = Math.min(ruler.exact ? MAX_LOAD : maxLoad, freeUpTo || Infinity);
    for (let left = SLICE_WORK; left > 0 && this.#count > 0; left--, this.#count--) {
      const arc = this.#arcs[this.#count - 1];
      const count = ruler.count(this.#network.capacities[arc]);
      if (freeUpTo === 0) attempt.drift += Math.abs(count - counts[arc]);
      if (!(count <= widest && attempt.drift <= maxLoad / 2)) return false;
      engine.setCapacity(arc, count);
    }
    return true;
  }
}
