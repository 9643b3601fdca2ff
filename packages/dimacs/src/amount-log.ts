import { type Amount, FlowError, settleAmounts, type Wide } from '@preflow/core/internal';
import type { Reading } from './amount.js';
import { atLine, quote } from './messages.js';

/** A number that no double prints as. */
interface Misfit {
  readonly line: number;
  readonly text: string;
  readonly reading: Reading;
}

/** Columns of amounts, all of one kind. */
export interface Settled {
  /** Bigints, with `Infinity` among them, or doubles. */
  readonly columns: (Float64Array | Amount[])[];
  /** Says what was rounded. Empty if nothing was. */
  readonly warnings: string[];
}

/**
 * Remembers the numbers that columns of doubles do not do justice to. Whether they stay exact
 * as bigints is known only at the end of the file, since one decimal rules that out.
 */
export class AmountLog {
  readonly #wides: Wide[] = [];
  #misfitCount = 0;
  #firstMisfit?: Misfit;
  #firstOverflow?: Misfit;
  /** Whether a number that is no integer was rounded, perhaps to an integer. */
  #roundedFraction = false;

  /** Notes how `text`, on this line of the file and in this cell of the columns, was read. */
  note(reading: Reading, text: string, line: number, column: number, row: number): void {
    if (reading.wide !== undefined) this.#wides.push({ column, row, value: reading.wide });
    if (reading.exact) return;
    this.#misfitCount++;
    this.#firstMisfit ??= { line, text, reading };
    if (!Number.isFinite(reading.nearest)) this.#firstOverflow ??= { line, text, reading };
    if (reading.wide === undefined) this.#roundedFraction = true;
  }

  /** Takes the nearest double of every cell, and gives bigints if they are needed and will do. */
  settle(doubles: Float64Array[]): Settled {
    const { text = '', line = 1 } = this.#firstOverflow ?? {};
    const blame = (_: Wide, fault: string): unknown =>
      atLine(new FlowError('TOO_LARGE', `${quote(text)} ${fault}`), line);
    const { columns } = settleAmounts(doubles, this.#wides, blame, this.#roundedFraction);
    const misfit = Array.isArray(columns[0]) ? undefined : this.#firstMisfit;
    return { columns, warnings: misfit ? [describeRounding(misfit, this.#misfitCount)] : [] };
  }
}

function describeRounding({ line, text, reading }: Misfit, count: number): string {
  const others = count > 1 ? ` (${count} numbers are rounded in all)` : '';
  return `Line ${line}: ${quote(text)} has more digits than a double holds. It is rounded to ${reading.nearest}${others}. Any size is exact in a file of integers alone.`;
}
