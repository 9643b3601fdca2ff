import { NONE, type RuleState } from '@preflow/core/internal';
import type { Preflow } from '../textbook/preflow.js';
import { Buckets } from './buckets.js';
import { spill } from './spill.js';
import type { Rule } from '../textbook/rule.js';

/** Longer paths spare more useless pushes, but are more often lost to a relabel at their tip. */
const PATH_LENGTH = 4;

/**
 * With this many pushes to a relabel, small amounts are walking a long way one by one. A sweep
 * down the heights lets them meet. Sweeping always would slow ordinary networks.
 */
const PUSHES_PER_RELABEL = 16;

/** A node with so many arcs spills once it has risen so often in one discharge, which pays for the sorting. */
const HUB_ARCS = 64;
const HUB_RISES = 8;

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
  /** How often it has risen in this discharge, if it is a hub. */
  #rises = 0;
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

  activate(node: number): void {
    this.#buckets.add(node);
  }

  advance(): boolean {
    const preflow = this.#preflow;
    if (!preflow.interrupted) {
      this.#current = this.#buckets.take();
      if (this.#current === NONE) return false;
      this.#rises = 0;
    }
    this.#discharge(this.#current);
    preflow.interrupted = preflow.isActive(this.#current);
    const isDue = preflow.stats.pushes - this.#pushesSeen > preflow.ceiling;
    if (isDue && !preflow.interrupted) this.#considerSweep();
    return true;
  }

  /**
   * It may stop early for a pause: the current arcs then lead along the same path again. It is
   * flat, with the scan and the relabel in one, since the benchmark spends most of its time here.
   */
  #discharge(start: number): void {
    const preflow = this.#preflow;
    const { excess, height, currentArc, ceiling, maxHeight } = preflow;
    const { firstArc, head, residual } = preflow.graph;
    const path = this.#path;
    let tip = start;
    let length = 0;
    while (height[start] < ceiling) {
      // Look for an admissible arc, and note the lowest neighbour in case there is none.
      const below = height[tip] - 1;
      const current = currentArc[tip];
      const end = firstArc[tip + 1];
      let lowest = maxHeight - 1;
      let lowestArc = current;
      let arc = current;
      for (; arc < end; arc++) {
        if (residual[arc] === 0) continue;
        const own = height[head[arc]];
        if (own >= lowest) continue;
        if (own === below) break;
        lowest = own;
        lowestArc = arc;
      }

      if (arc < end) {
        currentArc[tip] = path[length++] = arc;
        tip = head[arc];
        if (length < PATH_LENGTH && excess[tip] === 0) continue;
        this.#augment(start, length);
        if (excess[start] === 0) break;
        tip = start;
        length = 0;
        continue;
      }

      // Relabel the tip. Its current arc becomes the first one to a lowest neighbour.
      const first = firstArc[tip];
      for (arc = current - 1; arc >= first; arc--) {
        if (residual[arc] === 0 || height[head[arc]] > lowest) continue;
        lowest = height[head[arc]];
        lowestArc = arc;
      }
      currentArc[tip] = lowestArc;
      this.#pathLength = length;
      preflow.lift(tip, lowest + 1);
      if (length > 0) length--;
      else if (end - first >= HUB_ARCS && ++this.#rises === HUB_RISES) spill(preflow, start);
      if (excess[start] === 0 || preflow.work >= preflow.pauseAt) break;
      tip = length === 0 ? start : head[path[length - 1]];
    }
  }

  /** Each arc takes all that it can. What one cannot take stays at its tail. */
  #augment(start: number, length: number): void {
    const preflow = this.#preflow;
    const { excess, observer, stats } = preflow;
    const { head, reverse, residual } = preflow.graph;
    const path = this.#path;
    let node = start;
    let carried = excess[start];
    let saturated = 0;
    this.#pathLength = length;
    for (let index = 0; index < length; index++) {
      const arc = path[index];
      const room = residual[arc];
      const amount = room < carried ? room : carried;
      residual[arc] = room - amount;
      residual[reverse[arc]] += amount;
      excess[node] = carried - amount;
      if (amount < carried && index > 0) this.#buckets.add(node);
      saturated += amount === room ? 1 : 0;
      observer?.push(arc, amount, amount === room, false);
      carried = amount;
      node = head[arc];
    }
    const before = excess[node];
    excess[node] = before + carried;
    if (before <= 0 && before + carried > 0) this.#buckets.add(node);
    preflow.work += length;
    stats.pushes += length;
    stats.saturatingPushes += saturated;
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
