/** Decimals of up to this many places and digits are counted exactly, in their last place. */
export const MAX_PLACES = 15;
const MAX_UNITS = 1e15;

/** In place of a number of places: there are too many, or too many digits. */
export const LONG = -1;

/** 10^places, exactly: `**` is not bound to round correctly. */
export function powerOfTen(places: number): number {
  let power = 1;
  for (let place = 0; place < places; place++) power *= 10;
  return power;
}

/** Whether the decimal that a capacity prints as is `Math.round(capacity * factor) / factor`. */
export function isMultiple(capacity: number, factor: number): boolean {
  const units = Math.round(capacity * factor);
  return units / factor === capacity && (units < MAX_UNITS || factor === 1);
}

/** The most places that any capacity up to `limit` has, or `LONG`. */
export function decimalPlaces(capacities: Float64Array, limit: number): number {
  let places = 0;
  let factor = 1;
  for (let arc = 0; arc < capacities.length; arc++) {
    const capacity = capacities[arc];
    if (capacity > limit || isMultiple(capacity, factor)) continue;
    let own = 0;
    while (!isMultiple(capacity, powerOfTen(own))) if (++own > MAX_PLACES) return LONG;
    places = Math.max(places, own);
    factor = powerOfTen(places);
  }
  return places;
}
