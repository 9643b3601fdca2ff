import { FlowError, inWindows, type Steps } from '@preflow/core/internal';
import { LONG, readDigits } from '@preflow/push-relabel/internal';
import { WINDOW_SIZE } from '../box.js';
import { type Field, isNumberArray } from '../field.js';
import { openSummariser, summarise, type Summariser, type Summary } from './summary.js';

/** What some costs look like: all that the choice of a counting needs. */
export class Range {
  /** The lowest cost and the highest finite one, or 0 if that is further out. */
  lowest = 0;
  highest = 0;
  hasInfinity = false;
  /** The most places that any has, or `LONG`. */
  places = 0;
  /** The name of a field with bigints, and of one with finite numbers. */
  bigintsIn: string | undefined;
  numbersIn: string | undefined;

  /** Whether they are all integers, and none is too low to be counted as it is. */
  get isPlain(): boolean {
    return this.places === 0 && this.lowest > -(2 ** 53);
  }

  /** Checks each cost of some fields, and takes it in. O(cells) for each. */
  *addFields(fields: readonly Field[]): Steps<this> {
    const summariser = openSummariser(Math.min(WINDOW_SIZE, fields.at(0)?.box.cellCount ?? 1));
    try {
      for (const field of fields) yield* this.#addField(field, summariser);
    } finally {
      summariser.end();
    }
    return this;
  }

  /** Takes in a cost that has been checked. Only of an integer does it read the places. */
  addOne(cost: number): void {
    this.lowest = Math.min(this.lowest, cost);
    if (cost === Infinity) this.hasInfinity = true;
    else this.highest = Math.max(this.highest, cost);
    if (Math.floor(cost) !== cost) this.places = LONG;
  }

  /** Takes in some costs that have been checked, and may spoil their list. */
  add(costs: Float64Array, summary: Summary = summarise(costs)): void {
    this.lowest = Math.min(this.lowest, summary.lowest);
    this.highest = Math.max(this.highest, summary.highest);
    this.hasInfinity ||= summary.hasInfinity;
    if (!summary.isFiner || this.places === LONG) return;
    for (let index = 0; summary.lowest < 0 && index < costs.length; index++) {
      costs[index] = Math.abs(costs[index]);
    }
    this.places = finer(this.places, readDigits(costs, Number.MAX_VALUE).places);
  }

  *#addField(field: Field, summariser: Summariser): Steps {
    const { costs, box, step } = field;
    const { window } = summariser;
    const isList = typeof costs === 'object';
    const least = step ? 0 : -Number.MAX_VALUE;
    // One number is read where it is not ignored.
    const first = isList || !step ? 0 : box.firstWith(step);
    yield* inWindows(isList ? box.cellCount : 1, window.length, (start, end) => {
      field.read(first + start, first + end, window);
      const summary = summariser.summarise(end - start, this.places);
      if (!(summary.lowest >= least)) {
        const cell = start + window.findIndex((cost) => !(cost >= least));
        throw field.refuse(cell, field.at(cell));
      }
      this.add(window.subarray(0, end - start), summary);
    });
    if (field.hasBigints) this.bigintsIn ??= field.name;
    if (field.hasNumbers || isNumberArray(costs)) this.numbersIn ??= field.name;
  }
}

/** The places that serve two lists. */
export function finer(first: number, second: number): number {
  return first === LONG || second === LONG ? LONG : Math.max(first, second);
}

/** The ranges of the cells' own costs and of the ties'. */
export interface Ranges {
  readonly cells: Range;
  readonly ties: Range;
}

/** Whether the costs are bigints. Throws if only some are. */
export function areBigints({ cells, ties }: Ranges): boolean {
  const bigintsIn = cells.bigintsIn ?? ties.bigintsIn;
  const numbersIn = cells.numbersIn ?? ties.numbersIn;
  if (bigintsIn === undefined || numbersIn === undefined) return bigintsIn !== undefined;
  throw new FlowError(
    'INVALID_CAPACITY',
    `There is a number in ${numbersIn} and a bigint in ${bigintsIn}: beside bigints, the only number allowed is Infinity.`,
  );
}
