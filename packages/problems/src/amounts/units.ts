import type { Amount } from '@preflow/core';

/**
 * Whole numbers of a scale's units: doubles if the scale's sums all fit them, else bigints. The
 * one number that stands beside bigints is `Infinity`.
 */
export type Units = Float64Array | Amount[];

/** So many zeros, of the same kind as `like`. */
export function zerosLike<U extends Units>(like: U, length: number): U {
  return (Array.isArray(like) ? new Array<Amount>(length).fill(0n) : new Float64Array(length)) as U;
}

// The operators work on two numbers and on two bigints alike, which TypeScript cannot express.

/** `a + b`, for two amounts of one kind. Either may be `Infinity`. */
export function plus(a: Amount, b: Amount): Amount {
  return a === Infinity || b === Infinity ? Infinity : (a as number) + (b as number);
}

/** `a - b`, for two amounts of one kind. Only `a` may be `Infinity`. */
export function minus(a: Amount, b: Amount): Amount {
  return a === Infinity ? a : (a as number) - (b as number);
}

/** The smaller of two amounts. */
export function least(a: Amount, b: Amount): Amount {
  return a < b ? a : b;
}

/** The amount without its sign. */
export function magnitude(amount: Amount): Amount {
  return amount < 0 ? -amount : amount;
}

/** One more than the sum of the finite capacities, so more than any finite cut. */
export function beyondFiniteCuts(capacities: Units, zero: Amount): Amount {
  let sum: Amount = typeof zero === 'bigint' ? 1n : 1;
  for (const capacity of capacities) if (capacity !== Infinity) sum = plus(sum, capacity);
  return sum;
}

/** Lowers every capacity to `ceiling` at most. The result is doubles if twice its sum fits one. */
export function clamp(capacities: Units, ceiling: Amount): Units {
  const doubles = new Float64Array(capacities.length);
  let sum = 0;
  for (let arc = 0; arc < doubles.length; arc++) {
    sum += doubles[arc] = Number(least(capacities[arc], ceiling));
  }
  if (2 * sum < Number.MAX_SAFE_INTEGER) return doubles;
  return Array.from(capacities, (capacity) => BigInt(least(capacity, ceiling)));
}
