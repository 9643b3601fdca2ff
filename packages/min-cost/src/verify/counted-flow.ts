import type { Amount, Network } from '@preflow/core';
import { magnitude, readFlows, Scale, scaleOf, sum } from '@preflow/core/internal';
import { measureCost } from '../numbers/total-cost.js';
import type { AnyFault } from './wording.js';

/** A number too long for a double to be sure of may be off by one part in this many. */
const PARTS = 1_000_000_000n;

/** A flow and its costs, counted exactly. */
export interface Counted {
  /** The flows in the problem's kind of number, with 0 for one that is missing or invalid. */
  readonly amounts: ArrayLike<Amount>;
  /** Says which those are. */
  readonly unread: AnyFault[];
  readonly scale: Scale;
  readonly units: bigint[];
  /** How far each may be off: 0 unless a solve may have had to round it. */
  readonly doubts: bigint[];
  readonly prices: Scale;
  readonly unitCosts: bigint[];
}

/** @param lists - The problem's amounts besides the capacities. A solve counts them all on one scale. */
export function countFlows(
  network: Network<Amount>,
  costs: ArrayLike<Amount>,
  flows: ArrayLike<Amount>,
  ...lists: ArrayLike<Amount>[]
): Counted {
  const [ofAmounts, ofCosts] = [scaleOf(network.capacities, ...lists), scaleOf(costs)];
  const bigints = ofAmounts.bigints || ofCosts.bigints;
  const given = new Scale(ofAmounts.places, bigints);
  const prices = new Scale(ofCosts.places, bigints);

  const unread: Parameters<typeof readFlows>[3] = [];
  const amounts = readFlows(network, bigints ? 'bigint' : 'number', flows, unread);
  const scale = new Scale(Math.max(given.places, scaleOf(amounts).places), bigints);
  const units = scale.countAll(amounts);
  const perUnit = scale.count(1) / given.count(1);
  const doubts = units.map((flow) =>
    given.isExact(flow / perUnit) ? 0n : magnitude(flow) / PARTS,
  );
  const unitCosts = prices.countAll(costs);
  return { amounts, unread, scale, units, doubts, prices, unitCosts };
}

/** The cost of a flow, and how far from that a solve's own total may be. */
export function totalCost({ scale, units, doubts, prices, unitCosts }: Counted): {
  cost: Amount;
  tolerance: number;
} {
  const scales = { amounts: scale, prices };
  const total = sum(units.map((flow, arc) => flow * unitCosts[arc]));
  const { value, exact } = measureCost(total, scales);
  const doubt = measureCost(
    sum(doubts.map((units, arc) => units * magnitude(unitCosts[arc]))),
    scales,
  );
  const rounding = exact ? 0 : Math.abs(Number(value)) / Number(PARTS);
  return { cost: value, tolerance: Number(doubt.value) + rounding };
}

/** What each node sends beyond what it receives, and how far that may be off. */
export function balances(
  { nodeCount, tails, heads }: Network<Amount>,
  { units, doubts }: Counted,
): { sent: bigint[]; allowed: bigint[] } {
  const sent = new Array<bigint>(nodeCount).fill(0n);
  const allowed = new Array<bigint>(nodeCount).fill(0n);
  units.forEach((flow, arc) => {
    if (flow === 0n || tails[arc] === heads[arc]) return;
    sent[tails[arc]] += flow;
    sent[heads[arc]] -= flow;
    allowed[tails[arc]] += doubts[arc];
    allowed[heads[arc]] += doubts[arc];
  });
  return { sent, allowed };
}

/** The faults of the flows that are missing, invalid, or outside their arcs' bounds. */
export function boundFaults(
  { capacities }: Network<Amount>,
  lowerBounds: ArrayLike<Amount>,
  { amounts: flows, unread }: Counted,
): AnyFault[] {
  const faults = [...unread];
  for (let arc = 0; arc < flows.length; arc++) {
    const [flow, capacity] = [flows[arc], capacities[arc]];
    if (flow < 0) faults.push({ kind: 'negative', arc, flow, capacity });
    else if (flow > capacity) faults.push({ kind: 'capacity', arc, flow, capacity });
    else if (lowerBounds.length > 0 && flow < lowerBounds[arc]) {
      faults.push({ kind: 'lower-bound', arc, flow, lowerBound: lowerBounds[arc] });
    }
  }
  return faults;
}
