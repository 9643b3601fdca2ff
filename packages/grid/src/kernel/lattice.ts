import { inWindows, type Lease, type Stats, type Steps } from '@preflow/core/internal';
import { type Address, LONG, Methods, Turns } from '@preflow/push-relabel/internal';
import { WINDOW_SIZE } from '../box.js';
import type { Bill } from '../numbers/bill.js';
import type { Counting } from '../numbers/counting.js';
import { Total } from '../numbers/total.js';
import type { Problem } from '../problem.js';
import type { GridExports } from './exports.js';

/** The most ties that the kernel's stencil holds. */
export const MAX_TIES = 512;

/** The fields of the `Lattice` in assembly/lattice.ts: three doubles, and then addresses. */
const [SUPPLY, DEMAND, MOVED] = [0, 1, 2];
const [METHODS, COUNTING, FIRST, SECOND, SIDES, BILL] = [6, 7, 8, 9, 10, 11];

/** Once the leanings have moved by this share of their size, the old flow is more in the way than of use. */
const TOO_FAR = 0.5;

/** A counted grid in the kernel's memory: how it gets there, and what is read from it. */
export class Lattice {
  readonly counting: Counting;

  readonly #problem: Problem;
  readonly #lease: Lease<GridExports>;
  readonly #address: Address;
  readonly #margin: number;
  readonly #windowSize: number;
  readonly #methods: Methods;
  readonly #turns: Turns;

  /** Takes the place of whatever the memory held. `fill` comes next. */
  constructor(problem: Problem, counting: Counting, lease: Lease<GridExports>, lasts: boolean) {
    const { box, links, cutNear } = problem;
    const { cellCount } = box;
    const { exports } = lease;
    this.counting = counting;
    this.#problem = problem;
    this.#lease = lease;
    const margin = (this.#margin = Math.max(0, ...links.map(({ offset }) => Math.abs(offset))));
    const size = (this.#windowSize = Math.min(WINDOW_SIZE, cellCount));
    exports.reset();
    this.#address = exports.createLattice(cellCount, links.length, margin, size, lasts);
    links.forEach(({ offset }, tie) => exports.setOffset(tie, offset));
    const { places, factor, slack, maxTie, maxCost, maxLeaning, farOut } = counting;
    const fields = [factor, Number(places !== LONG), slack, maxTie, maxCost, maxLeaning, farOut];
    lease.float64(this.#field(COUNTING), fields.length).set(fields);
    const arcCount = 2 * links.length * cellCount;
    this.#methods = new Methods(lease, this.#field(METHODS), cellCount, arcCount);
    this.#turns = new Turns(this.#methods, cutNear);
  }

  /** The work of the present solve. */
  get work(): number {
    return this.#methods.work;
  }

  /** How many units have reached the cells that lean to the sink. O(cells). */
  delivered(): number {
    return this.#sums()[DEMAND] - this.#methods.deficit();
  }

  /** Counts all the costs. O(cells · ties). */
  *fill(): Steps {
    const { box, fromSource, toSink, links } = this.#problem;
    const [{ exports }, lattice, margin] = [this.#lease, this.#address, this.#margin];
    // The ties set every arc but those that come out of a margin.
    for (const edge of [-margin, box.cellCount - margin]) {
      yield* inWindows(2 * margin, WINDOW_SIZE, (start, end) =>
        exports.clear(lattice, edge + start, edge + end),
      );
    }
    const [first, second] = this.#window();
    yield* inWindows(box.cellCount, WINDOW_SIZE, (start, end) => {
      fromSource.read(start, end, first);
      toSink.read(start, end, second);
      exports.takeLeanings(lattice, start, end);
      links.forEach(({ forward, backward }, tie) => {
        forward.read(start, end, first);
        if (backward !== forward) backward.read(start, end, second);
        exports.takeTie(lattice, tie, backward === forward, start, end);
      });
    });
  }

  /** Counts a run of cells' own costs again. Returns false if the grid is better built afresh. */
  *update(from: number, to: number): Steps<boolean> {
    const { fromSource, toSink } = this.#problem;
    const [first, second] = this.#window();
    let isWorthIt = true;
    yield* inWindows(to - from, WINDOW_SIZE, (start, end) => {
      if (!isWorthIt) return;
      fromSource.read(from + start, from + end, first);
      toSink.read(from + start, from + end, second);
      const changes = this.#lease.exports.changeLeanings(this.#address, from + start, from + end);
      isWorthIt = this.#turns.admit(changes);
    });
    const sums = this.#sums();
    isWorthIt &&= sums[MOVED] <= TOO_FAR * (sums[SUPPLY] + sums[DEMAND]);
    sums[MOVED] = 0;
    return isWorthIt;
  }

  /** Finds a cheapest counted cut. After `update`, returns false if going on proves too slow. */
  findCut(stats: Stats): Steps<boolean> {
    return this.#turns.run(stats);
  }

  /** Writes that cut's sides, and adds up the true costs that it pays. O(cells · ties). */
  *readCut(sides: Uint8Array): Steps<Bill> {
    const { box, fromSource, toSink, links } = this.#problem;
    const [lease, lattice] = [this.#lease, this.#address];
    const { exports } = lease;
    const [first, second] = this.#window();
    const marks = lease.uint8(this.#field(SIDES), box.cellCount);
    yield* inWindows(box.cellCount, WINDOW_SIZE, (start, end) => {
      fromSource.read(start, end, first);
      toSink.read(start, end, second);
      exports.payCells(lattice, start, end);
      sides.set(marks.subarray(start, end), start);
    });
    for (const { step, offset, forward, backward } of links) {
      yield* inWindows(box.cellCount, WINDOW_SIZE, (start, end) => {
        let count = 0;
        box.eachRun(step, start, end, (from, to) => {
          count = exports.listCut(lattice, offset, from, to, count);
        });
        for (let index = 0; index < count; index++) {
          const cell = second[index];
          first[index] = Number((sides[cell] === 1 ? forward : backward).at(cell));
        }
        exports.payTies(lattice, count);
      });
    }
    const [high, low, doubt, avoidable, lowered] = lease.float64(this.#field(BILL), 5);
    const total = new Total(high, low);
    return { counting: this.counting, total, doubt, avoidable, paysLowered: lowered > 0 };
  }

  #window(): Float64Array[] {
    return [FIRST, SECOND].map((list) => this.#lease.float64(this.#field(list), this.#windowSize));
  }

  #sums(): Float64Array {
    return this.#lease.float64(this.#address, 3);
  }

  #field(index: number): number {
    return this.#lease.int32(this.#address, index + 1)[index];
  }
}
