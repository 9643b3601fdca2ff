import { powerOfTen, printsExactly } from '@preflow/core';
import { MAX_LOAD } from '../kernel/constants.js';
import { terminalCapacities } from '../kernel/typed-network.js';
import type { Problem } from '../problem.js';
import { type Bound, MARGIN } from './bounds.js';
import { LONG, readDigits } from './digits.js';
import { BinaryScale, DecimalScale, type Scale } from './scale.js';

/** An exact scale that leaves every finite capacity as it is, or null if they do not fit. */
export function wholeScale(problem: Problem, roles: Uint8Array, bound: Bound): Scale | null {
  const { places, largest, beyondLimit } = readDigits(problem.capacities, Number.MAX_VALUE);
  const limit = beyondLimit ? Math.max(largest, bound.limit) : largest;
  if (places === LONG || !fits(problem, roles, places, limit)) return null;
  return new DecimalScale(problem, places, beyondLimit ? limit : Infinity);
}

/** A scale that clamps capacities to the bound and rounds long ones, or null if they do not fit. */
export function clampingScale(problem: Problem, roles: Uint8Array, bound: Bound): Scale | null {
  const { limit, beyondDoubles } = bound;
  const places = beyondDoubles ? LONG : readDigits(problem.capacities, limit).places;
  if (places !== LONG) {
    return fits(problem, roles, places, limit) ? new DecimalScale(problem, places, limit) : null;
  }
  const factor = maxFactor(problem, roles, limit);
  return factor > 0 ? new BinaryScale(problem, factor, limit) : null;
}

/** An exact scale that needs no bound, and so serves every pair of terminals, or null. */
export function scaleForAnyTerminals(problem: Problem): Scale | null {
  const { places } = readDigits(problem.capacities, Number.MAX_VALUE);
  if (places === LONG) return null;
  const total = problem.capacities.reduce((sum, own) => sum + own, 0) * powerOfTen(places) * MARGIN;
  const small = total <= MAX_LOAD && printsExactly(total, places);
  return small ? new DecimalScale(problem, places, Infinity) : null;
}

function fits(problem: Problem, roles: Uint8Array, places: number, limit: number): boolean {
  const factor = powerOfTen(places);
  return printsExactly(limit * factor + 1, places) && factor <= maxFactor(problem, roles, limit);
}

/** The most units that 1 may be, with capacities clamped to `limit`, within the kernel's load. */
function maxFactor(problem: Problem, roles: Uint8Array, limit: number): number {
  const { supply, demand } = terminalCapacities(problem, roles, limit);
  // Each clamped capacity is less than two units above the limit.
  return (MAX_LOAD / MARGIN - 2 * problem.tails.length) / Math.max(limit, supply, demand);
}
