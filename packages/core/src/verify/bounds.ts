import { toDecimal } from '../decimal.js';
import { describeValue } from '../errors.js';
import type { Amount, Network } from '../network.js';
import type { Violation } from './verdict.js';

function toNumber(flow: unknown): number | undefined {
  if (typeof flow !== 'bigint') return Number.isFinite(flow) ? (flow as number) : undefined;
  // Rounding a long bigint could hide that it is above its capacity.
  return toBigint(Number(flow)) === flow ? Number(flow) : undefined;
}

function toBigint(flow: unknown): bigint | undefined {
  if (typeof flow === 'bigint') return flow;
  return Number.isInteger(flow) ? toDecimal(flow as number).digits : undefined;
}

/**
 * Copies the flows into the network's own kind of amount, with 0 for one that is missing or
 * invalid, and reports those in `violations`.
 */
export function readFlows(
  network: Network<Amount>,
  kind: 'number' | 'bigint',
  given: ArrayLike<unknown>,
  violations: Violation<Amount>[],
): Float64Array | bigint[] {
  const expected = network.tails.length;
  const actual = given.length;
  if (actual !== expected) {
    const message = `There are ${actual} flows for ${expected} arcs: each arc needs one.`;
    violations.push({ kind: 'count', expected, actual, message });
  }
  const flows =
    kind === 'number' ? new Float64Array(expected) : new Array<bigint>(expected).fill(0n);
  for (let arc = 0; arc < Math.min(expected, actual); arc++) {
    const flow = given[arc];
    const amount = kind === 'number' ? toNumber(flow) : toBigint(flow);
    if (amount === undefined) {
      const wanted = kind === 'number' ? 'a finite number' : 'an integer';
      const message = `${nameArc(network, arc)} carries ${describeValue(flow)}: beside ${kind} capacities, a flow must be ${wanted}.`;
      violations.push({ kind: 'invalid', arc, flow, message });
    } else {
      flows[arc] = amount;
    }
  }
  return flows;
}

/** Reports every flow outside its bounds. Doubles compare as the decimals they print as do. */
export function checkBounds(
  network: Network<Amount>,
  flows: ArrayLike<Amount>,
  violations: Violation<Amount>[],
): void {
  for (let arc = 0; arc < flows.length; arc++) {
    const flow = flows[arc];
    const capacity = network.capacities[arc];
    if (flow >= 0 && flow <= capacity) continue;
    const message = `${nameArc(network, arc)} carries ${flow}: its flow must be from 0 to ${capacity}.`;
    violations.push({ kind: flow < 0 ? 'negative' : 'capacity', arc, flow, capacity, message });
  }
}

function nameArc({ tails, heads }: Network<Amount>, arc: number): string {
  return `Arc ${arc} (${tails[arc]} → ${heads[arc]})`;
}
