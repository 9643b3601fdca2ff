import { isMultiple, powerOfTen } from '@preflow/core';

/** Decimals of up to this many places, and 15 digits, are counted exactly, in their last place. */
export const MAX_PLACES = 15;

/** In place of a number of places: there are too many, or too many digits. */
export const LONG = -1;

/** What the capacities up to some limit look like. Only `places` holds if that is `LONG`. */
export interface Digits {
  /** The most places that any of them has, or `LONG`. */
  places: number;
  largest: number;
  /** Whether there are others. */
  beyondLimit: boolean;
}

/**
 * Reads the capacities up to `limit`. Unlike `scaleOf` it sees only doubles and stops at the first
 * long one, since every solve in decimals pays for this pass.
 */
export function readDigits(capacities: Float64Array, limit: number): Digits {
  const digits = { places: 0, largest: 0, beyondLimit: false };
  let factor = 1;
  for (let arc = 0; arc < capacities.length && digits.places !== LONG; arc++) {
    const capacity = capacities[arc];
    if (capacity > limit) {
      digits.beyondLimit = true;
      continue;
    }
    if (capacity > digits.largest) digits.largest = capacity;
    if (isMultiple(capacity, factor)) continue;
    const own = placesOf(capacity);
    digits.places = own === LONG ? LONG : Math.max(digits.places, own);
    factor = powerOfTen(digits.places);
  }
  return digits;
}

function placesOf(capacity: number): number {
  for (let places = 0; places <= MAX_PLACES; places++) {
    if (isMultiple(capacity, powerOfTen(places))) return places;
  }
  return LONG;
}
