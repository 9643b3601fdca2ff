import { type Amount, type Measure, Scale } from '@preflow/core/internal';
import { LONG, MAX_ERROR } from '@preflow/push-relabel/internal';
import { type Counting, firstInexact } from './counting.js';
import type { Total } from './total.js';

/** What the cheapest counted cut truly costs. */
export interface Bill {
  readonly counting: Counting;
  /** In units if the counting is exact. */
  readonly total: Total;
  /** The most by which rounding has made the cut cheaper. */
  readonly doubt: number;
  /** What it pays above each cell's lower cost. No cheapest cut pays a tie that is dearer. */
  readonly avoidable: number;
  /** Whether it pays a cost that was lowered to a limit. */
  readonly paysLowered: boolean;
}

/**
 * The cut's value, or null if a cheaper cut cannot be ruled out.
 *
 * @param places - Those of the caller's costs.
 */
export function measureBill(bill: Bill, bigints: boolean, places: number): Measure<Amount> | null {
  const { counting, total, doubt } = bill;
  if (bill.paysLowered) return null;
  if (counting.places !== LONG) return new Scale(counting.places, bigints).measure(total.units);
  const { value } = total;
  if (doubt === 0 && value === 0) return { value, exact: true };
  const size = Math.abs(value);
  const couldBeExact =
    places !== LONG && size * (1 - 2 * MAX_ERROR) * 10 ** places < firstInexact(places);
  const isClose = size < Infinity && doubt <= MAX_ERROR * size;
  return isClose && !couldBeExact ? { value, exact: false } : null;
}
