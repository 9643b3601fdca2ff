import { Grid, MARGIN, MIN_SIZE, powerOfTen, printsExactly } from '@preflow/core/internal';
import { MAX_LOAD } from '../limits.js';
import type { Problem } from '../problem.js';
import { LONG, readDigits } from './digits.js';
import { busiestNode, terminalCapacities } from './load.js';

/** A solver that lasts leaves room for its largest capacity to grow this many times. */
const ROOM_TO_GROW = 16;

/** How a problem's capacities are counted for an engine, and how far they may then change. */
export class Counting {
  readonly grid: Grid;
  readonly #maxLoad: number;
  /** If the load is bounded node by node, the count up to which any change keeps it so. Else 0. */
  readonly #freeUpTo: number;
  /** The sum of all changes, each of which may add to an excess. */
  #drift = 0;

  constructor(grid: Grid, maxLoad: number, freeUpTo = 0) {
    this.grid = grid;
    this.#maxLoad = maxLoad;
    this.#freeUpTo = freeUpTo;
  }

  /** Takes note of a change to a count, and says whether the engine's sums are still exact. */
  admits(before: number, after: number): boolean {
    if (!(after <= (this.grid.exact ? MAX_LOAD : this.#maxLoad))) return false;
    if (this.#freeUpTo > 0) return after <= this.#freeUpTo;
    this.#drift += Math.abs(after - before);
    return this.#drift <= this.#maxLoad / 2;
  }
}

/** What may be done to the capacities: nothing but replace `Infinity`, lower them to the limit, or also round them. */
export type Liberty = 'none' | 'clamp' | 'round';

/**
 * The first of these countings that keeps within an engine's `maxLoad`, or null: one that leaves every
 * finite capacity as it is, one that clamps them to the limit, and one that also rounds them down.
 *
 * @param limit - At least the flow's value.
 */
export function chooseCounting(
  problem: Problem,
  limit: number,
  liberty: Liberty,
  maxLoad: number,
): Counting | null {
  const exactly = (places: number, widest: number, clamp: number): Counting | null => {
    if (places === LONG || !printsExactly(widest * powerOfTen(places) + 1, places)) return null;
    const grid = new Grid({ places }, clamp);
    if (grid.factor <= factorByTerminals(problem, widest, maxLoad))
      return new Counting(grid, maxLoad);
    if (liberty === 'none') return null;
    const { factor, freeUpTo } = factorByNodes(problem, widest, maxLoad);
    return grid.factor <= factor ? new Counting(grid, maxLoad, freeUpTo) : null;
  };

  const whole = readDigits(problem.capacities, Number.MAX_VALUE);
  const widest = Math.max(whole.largest, whole.beyondLimit ? limit : 0);
  const asGiven = exactly(whole.places, widest, whole.beyondLimit ? widest : Infinity);
  if (asGiven || liberty === 'none') return asGiven;
  const clamped = exactly(readDigits(problem.capacities, limit).places, limit, limit);
  if (clamped || liberty === 'clamp' || problem.bigints) return clamped;

  const byTerminals = factorByTerminals(problem, limit, maxLoad);
  const { factor, freeUpTo } = factorByNodes(problem, limit, maxLoad);
  if (factor > byTerminals) return new Counting(new Grid(factor, limit), maxLoad, freeUpTo);
  return byTerminals > 0 ? new Counting(new Grid(byTerminals, limit), maxLoad) : null;
}

/** The most units that 1 may be, if capacities are clamped to `limit` and the terminals' arcs bound the load. */
function factorByTerminals(problem: Problem, limit: number, maxLoad: number): number {
  const { supply, demand } = terminalCapacities(problem, limit);
  // Each clamped capacity is less than two units above the limit.
  return (maxLoad / MARGIN - 2 * problem.tails.length) / Math.max(limit, supply, demand);
}

/** The same, if each node's own arcs bound it. That does not get coarser as a picture grows. */
function factorByNodes(
  problem: Problem,
  limit: number,
  maxLoad: number,
): { factor: number; freeUpTo: number } {
  const { degree, widest } = busiestNode(problem);
  const freeUpTo = maxLoad / degree;
  const size = Math.min(limit, problem.lasts ? ROOM_TO_GROW * widest : widest);
  return { factor: (freeUpTo / MARGIN - 2) / Math.max(size, MIN_SIZE), freeUpTo };
}
