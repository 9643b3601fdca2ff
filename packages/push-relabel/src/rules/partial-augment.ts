import type { RuleState } from '@preflow/core';
import { NONE } from '../kernel/constants.js';
import type { Preflow } from '../kernel/preflow.js';
import { Buckets } from './buckets.js';
import type { Rule } from './rule.js';

/** Longer paths spare more useless pushes, but are more often lost to a relabel at their tip. */
const PATH_LENGTH = 4;

/**
 * With this many pushes to a relabel, small amounts are walking a long way one by one. A sweep
 * down the heights lets them meet. Sweeping always would slow ordinary networks.
 */
const PUSHES_PER_RELABEL = 16;

/**
 * Goldberg's partial augment-relabel. From a highest active node it grows a short admissible
 * path, relabelling and stepping back where the tip is stuck, and only then moves flow. So it
 * seldom pushes into a dead end. O(V²E).
 */
export class PartialAugment implements Rule {
  readonly #preflow: Preflow;
  readonly #buckets: Buckets;
  /** The arcs of the path from `#current`. The nodes between its ends have no excess. */
  readonly #path: Int32Array;
  #pathLength = 0;
  #current = NONE;
  /** The counters when a sweep was last considered. */
  #pushesSeen = 0;
  #relabelsSeen = 0;

  constructor(preflow: Preflow) {
    this.#preflow = preflow;
    this.#buckets = new Buckets(preflow);
    this.#path = preflow.scratch.int32(PATH_LENGTH);
  }

  restart(): void {
    this.#buckets.refill();
    this.#current = NONE;
    this.#pathLength = 0;
  }

  advance(): boolean {
    const preflow = this.#preflow;
    while (preflow.work < preflow.pauseAt && preflow.relabelBudget > 0) {
      const node = (this.#current = this.#buckets.take());
      if (node === NONE) return false;
      this.#discharge(node);
      if (preflow.stats.pushes - this.#pushesSeen > preflow.ceiling) this.#considerSweep();
    }
    return true;
  }

  #discharge(start: number): void {
    const preflow = this.#preflow;
    const { head } = preflow.graph;
    const path = this.#path;
    let tip = start;
    let length = 0;
    while (preflow.isActive(start)) {
      const arc = preflow.findAdmissibleArc(tip);
      if (arc === NONE) {
        this.#pathLength = length;
        preflow.relabel(tip);
        if (length > 0) length--;
        tip = length === 0 ? start : head[path[length - 1]];
        continue;
      }
      path[length++] = arc;
      tip = head[arc];
      if (length === PATH_LENGTH || preflow.excess[tip] !== 0) {
        this.#pathLength = length;
        this.#augment(start, length);
        tip = start;
        length = 0;
      }
    }
  }

  /** Each arc takes all that it can. What one cannot take stays at its tail. */
  #augment(start: number, length: number): void {
    const preflow = this.#preflow;
    const { head } = preflow.graph;
    const path = this.#path;
    const end = head[path[length - 1]];
    const endWasActive = preflow.excess[end] > 0;
    for (let index = 0, node = start; index < length; node = head[path[index++]]) {
      preflow.push(node, path[index]);
      if (index > 0 && preflow.excess[node] > 0) this.#buckets.add(node);
    }
    if (!endWasActive && preflow.excess[end] > 0) this.#buckets.add(end);
  }

  #considerSweep(): void {
    const { stats, heuristics } = this.#preflow;
    const pushes = stats.pushes - this.#pushesSeen;
    const relabels = stats.relabels - this.#relabelsSeen;
    if (heuristics && pushes > PUSHES_PER_RELABEL * relabels) this.#buckets.startSweep();
    this.#pushesSeen = stats.pushes;
    this.#relabelsSeen = stats.relabels;
  }

  state(): RuleState {
    const { head } = this.#preflow.graph;
    const current = this.#current;
    const ahead = Array.from(this.#path.subarray(0, this.#pathLength), (arc) => head[arc]);
    const path = current === NONE ? [] : [current, ...ahead];
    return { current, buckets: this.#buckets.toArray(), path };
  }
}
