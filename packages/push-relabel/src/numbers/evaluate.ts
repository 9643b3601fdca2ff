import {
  type Amount,
  type Ruler,
  type Measure,
  powerOfTen,
  printsExactly,
  sum,
} from '@preflow/core/internal';
import type { CheckedNetwork } from '../problem.js';
import { LONG, readDigits } from './digits.js';

/** Half the error that a result may have, so that a verifier has room too. */
export const MAX_ERROR = 5e-10;

/** A count on a ruler, in the caller's numbers. */
export function toAmount(network: CheckedNetwork, ruler: Ruler, units: number): Amount {
  return network.bigints ? BigInt(units) : units / ruler.factor;
}

/** Flows on a ruler, in the caller's numbers: in place where it can be. */
export function toFlows(
  network: CheckedNetwork,
  ruler: Ruler,
  units: Float64Array,
): Float64Array | bigint[] {
  return network.bigints ? Array.from(units, BigInt) : ruler.restore(units);
}

/** The sum of some arcs' amounts, by Kahan's method, so that a million add no error of their own. */
export function sumOver(arcs: readonly number[], amounts: Float64Array): number {
  let total = 0;
  let lost = 0;
  for (let index = 0; index < arcs.length && total < Infinity; index++) {
    const term = amounts[arcs[index]] - lost;
    const next = total + term;
    lost = next - total - term;
    total = next;
  }
  return total;
}

/**
 * The value of a cut that is a minimum for the counts, or null if the ruler cannot vouch for it. While
 * the value is within the ruler's limit, clamping the capacities to that has changed no minimum cut.
 */
export function evaluate(
  network: CheckedNetwork,
  ruler: Ruler,
  counts: Float64Array,
  cutArcs: readonly number[],
): Measure<Amount> | null {
  const units = sumOver(cutArcs, counts);
  const flow = units / ruler.factor;
  if (flow > ruler.limit) return null;
  if (ruler.exact) {
    const exact = printsExactly(units, Math.log10(ruler.factor));
    if (exact || !network.bigints) return { value: toAmount(network, ruler, units), exact };
    return { value: sum(cutArcs.map((arc) => BigInt(counts[arc]))), exact: true };
  }
  // The true value lies between the flow's and the cut's.
  const value = sumOver(cutArcs, network.capacities);
  if (value === 0) return { value, exact: true };
  const isClose = value - flow <= MAX_ERROR * flow;
  return isClose && !couldBeExact(network, ruler.limit, flow) ? { value, exact: false } : null;
}

/** Whether the capacities are so short that a value near this one can be given exactly. */
function couldBeExact({ capacities }: CheckedNetwork, limit: number, flow: number): boolean {
  const { places } = readDigits(capacities, limit);
  return places !== LONG && printsExactly(flow * (1 - MAX_ERROR) * powerOfTen(places), places);
}
