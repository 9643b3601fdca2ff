import { type Amount, NoKernel, type Stats, type Steps, wantsKernel } from '@preflow/core/internal';
import { emptyStats, LONG, ProgressMeter } from '@preflow/push-relabel/internal';
import { Lattice, MAX_TIES } from './kernel/lattice.js';
import { Memory } from './kernel/memory.js';
import { cutListed, pinnedApart } from './listed.js';
import { type Bill, measureBill } from './numbers/bill.js';
import {
  type Counting,
  exactCounting,
  guessLimit,
  roundedCounting,
  slackFor,
} from './numbers/counting.js';
import { finer, Range, type Ranges } from './numbers/range.js';
import { fieldsOf, type Problem } from './problem.js';
import type { GridCut } from './types.js';

/** The cells, from the first up to the second, whose own costs may have changed. */
export type Span = readonly [number, number];

/** What the attempts of one solve share. */
interface Solve {
  readonly ranges: Ranges;
  readonly bigints: boolean;
  readonly sourceSide: Uint8Array;
  readonly stats: Stats;
}

/** Checks all the costs of a problem. */
export function* readRanges({ fromSource, toSink, links }: Problem): Steps<Ranges> {
  const cells = yield* new Range().addFields([fromSource, toSink]);
  return { cells, ties: yield* new Range().addFields(fieldsOf(links)) };
}

/**
 * Cuts a grid in any kind of number. It counts the costs in the cheapest way that keeps the promises
 * on numbers, and hands those to the kernel. It keeps its memory from one solve to the next.
 */
export class Cutter {
  readonly meter = new ProgressMeter();
  readonly memory = new Memory();

  readonly #problem: Problem;
  /** Whether the cells' own costs will change, and a solve go on from the last one's flow. */
  readonly #lasts: boolean;
  #lattice: Lattice | null = null;

  constructor(problem: Problem, lasts: boolean) {
    this.#problem = problem;
    this.#lasts = lasts;
  }

  /** @param changed - What has changed since the last solve that came to its end. Without it, anything may have. */
  *solve(ranges: Ranges, bigints: boolean, changed?: Span): Steps<GridCut<Amount>> {
    const problem = this.#problem;
    if (ranges.cells.hasInfinity) this.#checkPins(changed ?? [0, problem.box.cellCount]);
    let cut: GridCut<Amount> | null = null;
    try {
      if (wantsKernel(true) && problem.links.length <= MAX_TIES) {
        const sourceSide = new Uint8Array(problem.box.cellCount);
        const solve = { ranges, bigints, sourceSide, stats: emptyStats('kernel') };
        if (changed) cut = yield* this.#goOn(solve, changed);
        cut ??= yield* this.#solveAfresh(solve);
      }
    } catch (error) {
      if (!(error instanceof NoKernel)) throw error;
    } finally {
      this.meter.leave();
    }
    if (!cut) {
      this.#lattice = null;
      this.memory.end();
      cut = yield* cutListed(problem, bigints, this.meter);
    }
    return cut;
  }

  #checkPins([start, end]: Span): void {
    const { fromSource, toSink } = this.#problem;
    for (let cell = start; cell < end; cell++) {
      if (fromSource.at(cell) !== Infinity || toSink.at(cell) !== Infinity) continue;
      throw pinnedApart(this.#problem, [cell]);
    }
  }

  /** Solves from the last flow, if its counting is still the one to use. */
  *#goOn(solve: Solve, [start, end]: Span): Steps<GridCut<Amount> | null> {
    const lattice = this.#lattice;
    if (!lattice) return null;
    const { places, slack } = lattice.counting;
    const wanted = exactCounting(this.#problem, solve.ranges)?.places ?? LONG;
    if (places !== wanted || (places === LONG && slack < slackFor(solve.ranges.cells.lowest))) {
      return null;
    }
    if (!(yield* lattice.update(start, end))) return null;
    const bill = yield* this.#findCut(lattice, solve);
    return bill && this.#vouch(bill, solve);
  }

  *#solveAfresh(solve: Solve): Steps<GridCut<Amount> | null> {
    const problem = this.#problem;
    const { ranges } = solve;
    const exactly = exactCounting(problem, ranges);
    const cut = exactly && this.#vouch(yield* this.#attempt(exactly, solve), solve);
    if (cut ?? solve.bigints) return cut;

    // While rounding is too coarse, the cut gives a lower limit and so a finer unit.
    const { cells, ties } = ranges;
    const widest = ties.hasInfinity ? Infinity : ties.highest;
    let limit = guessLimit(problem, ranges);
    for (let isGuess = true; ; isGuess = false) {
      const bill = yield* this.#attempt(roundedCounting(problem, ranges, limit), solve);
      const rounded = this.#vouch(bill, solve);
      if (rounded) return rounded;
      let next = Math.min(2 * bill.avoidable, widest);
      if (next === Infinity) {
        const dearest = Math.max(cells.highest - cells.lowest, ties.highest);
        next = 2 * dearest * problem.box.cellCount * (1 + problem.links.length);
      }
      if (!(next < limit / 2 || (isGuess && bill.paysLowered))) return null;
      limit = next;
    }
  }

  *#attempt(counting: Counting, solve: Solve): Steps<Bill> {
    this.#lattice = null;
    const lease = this.memory.leaseFor(counting.maxTie);
    const lattice = new Lattice(this.#problem, counting, lease, this.#lasts);
    yield* lattice.fill();
    this.#lattice = lattice;
    return (yield* this.#findCut(lattice, solve)) as Bill;
  }

  /** Returns null only if a lattice that has been solved before gives up. */
  *#findCut(lattice: Lattice, { sourceSide, stats }: Solve): Steps<Bill | null> {
    const { counting } = lattice;
    this.meter.follow(lattice, (units) => units / counting.factor);
    const isFound = yield* lattice.findCut(stats);
    this.meter.leave();
    return isFound ? yield* lattice.readCut(sourceSide) : null;
  }

  #vouch(bill: Bill, { ranges, bigints, sourceSide, stats }: Solve): GridCut<Amount> | null {
    const measure = measureBill(bill, bigints, finer(ranges.cells.places, ranges.ties.places));
    if (!measure) return null;
    this.meter.settle(bill.avoidable, false);
    return { ...measure, sourceSide, stats };
  }
}
