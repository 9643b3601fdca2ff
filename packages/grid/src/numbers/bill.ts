import { type Amount, inWindows, type Measure, Scale, type Steps } from '@preflow/core/internal';
import { LONG, MAX_ERROR } from '@preflow/push-relabel/internal';
import { WINDOW_SIZE } from '../box.js';
import type { Link, Problem } from '../problem.js';
import { type Counting, firstInexact } from './counting.js';
import { Total } from './total.js';

/** Beside the rounding to units, a cost and its count differ by less than this share of it. */
const NOISE = 2 ** -48;

/** What a cut truly costs, and whether that proves it a cheapest one, given that it is so when counted. */
export class Bill {
  /** What it pays above each cell's lower cost. No cheapest cut pays a tie that is dearer. */
  avoidable = 0;
  /** Whether it pays a cost that was lowered to a limit. */
  paysLowered = false;

  readonly #counting: Counting;
  /** In units if the counting is exact. */
  readonly #total = new Total();
  /** The most by which the counted cut can be cheaper. */
  #doubt = 0;

  constructor(counting: Counting) {
    this.#counting = counting;
  }

  /** Adds all that a cut pays. O(cells · ties). */
  *addCut({ box, fromSource, toSink, links }: Problem, sides: Uint8Array): Steps<this> {
    const size = Math.min(WINDOW_SIZE, box.cellCount);
    const [paid, others] = [new Float64Array(size), new Float64Array(size)];
    yield* inWindows(box.cellCount, WINDOW_SIZE, (start, end) => {
      fromSource.read(start, end, paid);
      toSink.read(start, end, others);
      this.avoidable += choose(paid, others, sides.subarray(start, end));
      this.#add(paid, end - start, this.#counting.maxCost);
      for (const link of links) {
        let count = 0;
        box.eachRun(link.step, start, end, (from, to) => {
          count = listCut(link, sides, from, to, paid, count);
        });
        this.#addTies(paid, count);
      }
    });
    return this;
  }

  /** The cut's value, or null if a cheaper cut cannot be ruled out. */
  measure(bigints: boolean, places: number): Measure<Amount> | null {
    const counting = this.#counting;
    if (this.paysLowered) return null;
    if (counting.places !== LONG) {
      return new Scale(counting.places, bigints).measure(this.#total.units);
    }
    const { value } = this.#total;
    if (this.#doubt === 0 && value === 0) return { value, exact: true };
    const size = Math.abs(value);
    const couldBeExact =
      places !== LONG && size * (1 - 2 * MAX_ERROR) * 10 ** places < firstInexact(places);
    const isClose = size < Infinity && this.#doubt <= MAX_ERROR * size;
    return isClose && !couldBeExact ? { value, exact: false } : null;
  }

  #addTies(costs: Float64Array, count: number): void {
    const { factor, maxTie, maxCost } = this.#counting;
    for (let index = 0; index < count; index++) {
      this.avoidable += costs[index];
      if (Math.round(costs[index] * factor) > maxTie) this.paysLowered = true;
    }
    this.#add(costs, count, maxCost);
  }

  #add(costs: Float64Array, count: number, maxCost: number): void {
    const { places, factor } = this.#counting;
    const total = this.#total;
    if (places !== LONG) {
      for (let index = 0; index < count; index++) {
        const units = places === 0 ? costs[index] : Math.floor(costs[index] * factor + 0.5);
        if (units >= maxCost) this.paysLowered = true;
        total.add(units);
      }
      return;
    }
    const unit = 1 / factor;
    let doubt = 0;
    for (let index = 0; index < count; index++) {
      const cost = costs[index];
      doubt += (cost >= 0 && cost < unit ? cost : unit) + NOISE * Math.abs(cost);
      total.add(cost);
    }
    this.#doubt += doubt;
  }
}

/** Puts the cost that each cell pays in place of its `fromSource`. Returns what they pay above their lower ones. */
function choose(fromSource: Float64Array, toSink: Float64Array, sides: Uint8Array): number {
  let above = 0;
  for (let index = 0; index < sides.length; index++) {
    let more = fromSource[index] - toSink[index];
    if (sides[index] === 1) {
      fromSource[index] = toSink[index];
      more = -more;
    }
    if (more > 0) above += more;
  }
  return above;
}

/** Appends the costs that a link's cut pairs pay, for a run of first cells. Returns the new count. */
function listCut(
  { offset, forward, backward }: Link,
  sides: Uint8Array,
  from: number,
  to: number,
  costs: Float64Array,
  count: number,
): number {
  for (let cell = from; cell < to; cell++) {
    if (sides[cell] === sides[cell + offset]) continue;
    costs[count++] = Number((sides[cell] === 1 ? forward : backward).at(cell));
  }
  return count;
}
