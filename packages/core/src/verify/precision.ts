import { printsExactly } from '../decimal.js';

/** The most decimal places for which a solve must be exact. */
const MAX_PLACES = 9;

const POWERS_OF_TEN = Array.from({ length: MAX_PLACES + 1 }, (_, places) => Number(`1e${places}`));

/**
 * The power of ten that makes every amount an integer, or 0 if one has a fraction and more than 9
 * places or 15 digits.
 */
export function decimalScale(amounts: ArrayLike<number>): number {
  let most = 0;
  for (let i = 0; i < amounts.length; i++) {
    const amount = Math.abs(amounts[i]);
    if (Math.floor(amount) === amount) continue;
    let places = 1;
    for (; ; places++) {
      if (places > MAX_PLACES) return 0;
      const units = Math.round(amount * POWERS_OF_TEN[places]);
      if (printsExactly(units, places) && units / POWERS_OF_TEN[places] === amount) break;
    }
    if (places > most) most = places;
  }
  return POWERS_OF_TEN[most];
}

/** Amounts in units of `1 / scale` are exact in doubles while they stay below this. */
export function exactRange(scale: number): number {
  if (scale === 0) return 0;
  return scale === 1 ? 2 ** 53 : 1e15 / scale;
}
