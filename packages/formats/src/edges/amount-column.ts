import { type Amount, FlowError, guardMemory } from '@preflow/core';
import { settleAmounts, type Wide } from '@preflow/core/internal';
import { parseAmount } from '@preflow/dimacs';
import type { Doubt } from '../doubts.js';
import { printable, quote } from '../text.js';
import { FIRST_LENGTH, grown } from './growth.js';

/** The most digits that always fit a double exactly. */
const SAFE_DIGITS = 15;

export const PLAIN_DECIMAL = /^\d+\.\d+$/;

/** The value of a short run of digits, which most amounts are, or else -1. */
export function plainInteger(text: string): number {
  if (text === '' || text.length > SAFE_DIGITS) return -1;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

/** Collects amounts in any order, and in the end gives them all as doubles or all as bigints. */
export class AmountColumn {
  /** The amounts so far, with 0 for each long integer. There is room for more. */
  doubles: Float64Array = new Float64Array(FIRST_LENGTH);
  /** Whether no amount was rounded. Known once the column is settled. */
  exact = true;
  readonly #kind: { noun: string; isSigned: boolean };
  readonly #describe: (index: number) => string;
  readonly #wides: Wide[] = [];
  /** The first amount that lost digits. */
  #rounded: string | undefined;

  /** Messages call an amount by the `noun`, and `describe` what it belongs to: `"Mill" → "Dock"`. */
  constructor(noun: string, isSigned: boolean, describe: (index: number) => string) {
    [this.#kind, this.#describe] = [{ noun, isSigned }, describe];
  }

  /** Sets an amount. Text is read as DIMACS reads it, and refused with its line. */
  set(index: number, amount: Amount | string, line: number): void {
    const value = typeof amount === 'string' ? this.#parse(index, amount, line) : amount;
    if (index >= this.doubles.length)
      this.doubles = grown<Float64Array>(this.doubles, index, Float64Array);
    if (typeof value === 'bigint') this.#wides.push({ column: 0, row: index, value });
    else this.doubles[index] = value;
  }

  /** The first `count` amounts, all of one kind. */
  settle(count: number, doubts: Doubt[]): Float64Array | Amount[] {
    const doubles = guardMemory('the network', () => new Float64Array(count));
    doubles.set(this.doubles.subarray(0, count));
    const name = ({ row, value }: Wide): string => this.#name(row, String(value));
    const blame = (wide: Wide, fault: string): Error =>
      new FlowError('TOO_LARGE', `The ${name(wide)} ${fault}`, { arc: wide.row });
    const wides = this.#wides.filter(({ row }) => row < count);
    const hasFraction = this.#rounded !== undefined;
    const { columns, rounded } = settleAmounts([doubles], wides, blame, hasFraction);
    const subject = this.#rounded ?? (rounded && name(rounded));
    if (subject !== undefined) doubts.push(['rounded', subject]);
    this.exact = subject === undefined;
    return columns[0];
  }

  #name(index: number, written: string): string {
    return `${this.#kind.noun} ${quote(written)} of ${this.#describe(index)}`;
  }

  #parse(index: number, written: string, line: number): Amount {
    const plain = plainInteger(written);
    if (plain >= 0) return plain;
    if (written.length <= SAFE_DIGITS && PLAIN_DECIMAL.test(written)) return Number(written);
    try {
      const { amount, exact } = parseAmount(written, this.#kind);
      if (!exact) this.#rounded ??= this.#name(index, written);
      return amount;
    } catch (cause) {
      if (!(cause instanceof FlowError)) throw cause;
      const message = `Line ${line}, ${this.#describe(index)}: ${printable(cause.message)}`;
      throw new FlowError(cause.code, message, { line, arc: index });
    }
  }
}
