import {
  type Amount,
  approximate,
  describeValue,
  FlowError,
  isArrayLike,
} from '@preflow/core/internal';
import { type Box, malformed, type Step } from './box.js';

/** One of the caller's costs, for all the cells: a list, or one number. */
export class Field {
  /** As the caller knows it: `'ties[1].cost'`. */
  readonly name: string;
  readonly box: Box;
  /** For a tie's cost, its step. The entries of cells with no such neighbour are ignored. */
  readonly step: Step | null;
  readonly costs: Amount | ArrayLike<Amount>;
  /** Which kinds of finite amount `read` has met. */
  hasBigints = false;
  hasNumbers = false;

  /** Checks all but the costs themselves. O(1). */
  constructor(name: string, costs: Amount | ArrayLike<Amount>, box: Box, step: Step | null = null) {
    if (isArrayLike(costs)) box.checkLength(name, costs);
    else if (typeof costs !== 'number' && typeof costs !== 'bigint') {
      throw malformed(name, costs, 'a number, or an array or typed array with one for each cell');
    }
    this.name = name;
    this.box = box;
    this.step = step;
    this.costs = costs;
  }

  at(cell: number): Amount {
    const { costs } = this;
    return typeof costs === 'object' ? costs[cell] : costs;
  }

  /** Puts a run of costs at the start of a window, as doubles. What is ignored is 0, and what is no amount NaN. */
  read(start: number, end: number, window: Float64Array): void {
    const { costs, step } = this;
    if (isNumberArray(costs)) window.set(costs.subarray(start, end));
    else if (typeof costs !== 'object') window.fill(this.#toDouble(costs), 0, end - start);
    else this.#convert(costs, start, end, window);
    if (!step) return;
    let done = start;
    this.box.eachRun(step, start, end, (from, to) => {
      for (; done < from; done++) window[done - start] = 0;
      done = to;
    });
    window.fill(0, done - start, end - start);
  }

  /** The same costs, safe from changes to the caller's list. */
  copy(): Field {
    const { costs } = this;
    if (typeof costs !== 'object') return this;
    // Not `slice`, which on Node's Buffer shares the memory.
    const copy = isNumberArray(costs)
      ? (Int8Array.prototype.slice.call(costs) as ArrayLike<number>)
      : Array.from(costs);
    return new Field(this.name, copy, this.box, this.step);
  }

  /** The error for a cost that is not allowed. */
  refuse(cell: number, cost: unknown): FlowError {
    const isList = typeof this.costs === 'object';
    const place = isList ? ` at cell ${this.box.name(cell)}` : '';
    const rule = !this.step
      ? 'it must be a finite number, or Infinity'
      : (cost as number) < 0
        ? 'a tie cannot be negative, because rewarding cells for parting is the maximum cut problem, which no flow solves'
        : 'it must be a number from 0 up, or Infinity';
    return new FlowError(
      'INVALID_CAPACITY',
      `${this.name} is ${describeValue(cost)}${place}: ${rule}.`,
      isList ? { nodes: [cell] } : {},
    );
  }

  #convert(costs: ArrayLike<Amount>, start: number, end: number, window: Float64Array): void {
    const convert = (from: number, to: number): void => {
      for (let cell = from; cell < to; cell++) window[cell - start] = this.#toDouble(costs[cell]);
    };
    if (this.step) this.box.eachRun(this.step, start, end, convert);
    else convert(start, end);
  }

  #toDouble(cost: unknown): number {
    if (typeof cost === 'number') {
      if (cost !== Infinity) this.hasNumbers = true;
      return cost;
    }
    if (typeof cost !== 'bigint') return NaN;
    this.hasBigints = true;
    return approximate(cost);
  }
}

/** Whether a list is a typed array of numbers. Any of them can stand for the rest, in a type. */
export function isNumberArray(list: unknown): list is Float64Array {
  return ArrayBuffer.isView(list) && typeof (list as Float64Array)[0] === 'number';
}
