import type { Amount } from '@preflow/core';
import type { Ruler, Scale } from '@preflow/core/internal';
import { largestMagnitude } from '../integer-problem.js';
import type { Steps } from '../run.js';
import { tightPotentials } from '../scaling/cost-scaling.js';
import { type Flow, HAS_ROOM, idOf, IN_USE, type Round } from './flow.js';
import { type LongCosts, LongPrices } from './long-prices.js';
import { tieNodes } from './tight-tree.js';

/** Potentials beyond this many times any cost that the flow pays are due to a huge unused one. */
const LONG_PATH = 1024;

/**
 * Makes a flow the cheapest for costs of any length. The first round sees their leading bits, on a
 * ruler that rounds. Nearly always its flow is the cheapest already, and the exact potentials of the
 * arcs that it chose prove that. If not, the next round sees the leading bits of what is in doubt.
 */
export function* inCostRounds<A extends Amount>(
  flow: Flow,
  costs: LongCosts<A>,
  ruler: Ruler,
): Steps<LongPrices<A>> {
  let round: Round = { ...costs.arcs, costs: roundAll(costs.arcs.costs, ruler.factor) };
  let steps = yield* flow.cheapen(round);
  let states = flow.states();
  if (largestMagnitude(steps) > Math.min(round.nodeCount, LONG_PATH) * largestPaid(round, states)) {
    steps = yield* tighten(round, states);
  }
  let prices = new LongPrices(costs, onScale(steps, ruler, costs.scale));
  for (let unit: bigint | undefined; ;) {
    yield;
    // If no potential has moved, the round saw none of the costs that matter.
    if (largestMagnitude(steps) > 0) {
      const snapped = prices.snapped(round, tieNodes(round, steps, states));
      yield;
      if (snapped.proves(states)) return snapped;
    }
    const gain = prices.largestGain(states);
    if (gain === 0n) return prices;
    yield;
    ({ round, unit } = prices.nextRound(states, gain, unit));
    yield* flow.cheapen(round);
    states = flow.states();
    steps = yield* tighten(round, states);
    prices = prices.raised(steps, unit);
    if (unit === 1n) return prices;
  }
}

/** To the nearest unit, so that beside a huge cost the others are 0, whatever their sign. */
function roundAll(costs: Float64Array, factor: number): Float64Array {
  const units = new Float64Array(costs.length);
  for (let arc = 0; arc < costs.length; arc++) units[arc] = Math.floor(costs[arc] * factor + 0.5);
  return units;
}

/** Counts on a ruler that rounds, as about as many of the scale's units. */
function onScale(counts: Float64Array, { factor }: Ruler, scale: Scale): bigint[] {
  const one = scale.count(1);
  const shift = BigInt(Math.round(Math.log2(factor)));
  return Array.from(counts, (count) => (BigInt(count) * one) >> shift);
}

/** The largest cost that is negative or on an arc in use, without its sign. */
function largestPaid({ costs }: Round, states: Uint8Array): number {
  let largest = 0;
  for (let arc = 0; arc < costs.length; arc++) {
    if (costs[arc] < 0 || states[arc] & IN_USE) largest = Math.max(largest, Math.abs(costs[arc]));
  }
  return largest;
}

/** The potentials nearest to 0 that prove the round's flow, in which an unused cost has no part. */
function tighten(round: Round, states: Uint8Array): Steps<Float64Array> {
  const has = (bit: number, index: number): number => (states[idOf(round, index)] & bit ? 1 : 0);
  const flows = round.costs.map((_, index) => has(IN_USE, index));
  const capacities = flows.map((flow, index) => flow + has(HAS_ROOM, index));
  return tightPotentials({ ...round, capacities, supplies: new Float64Array(0) }, flows);
}
