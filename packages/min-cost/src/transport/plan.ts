import type { Amount, Flows } from '@preflow/core';
import { least, scaleOf, totalsOf } from '@preflow/core/internal';
import { leastUnsent } from '../feasible-flow.js';
import { type Lanes, opposite } from '../lanes.js';
import { sendWithinLimits } from '../partial.js';
import type { NetworkTransportResult, TransportResult } from '../results.js';
import type { Run, Steps } from '../run.js';
import { scalesOf } from '../solve.js';

/** A transport problem that has been checked. */
export interface Table {
  readonly lanes: Lanes;
  readonly supplies: ArrayLike<Amount>;
  readonly demands: ArrayLike<Amount>;
  readonly maximize: boolean;
  /** Whether the lanes are unlimited, and known to carry all that the smaller side has. */
  readonly isComplete: boolean;
}

/** A plan, and the potentials that its prices were counted from. */
export interface Plan {
  readonly result: NetworkTransportResult<Amount>;
  readonly potentials: Flows<Amount>;
}

/** The best of the plans that ship the most. */
export function* bestPlan(run: Run, table: Table): Steps<Plan> {
  const { lanes, supplies, demands, maximize, isComplete } = table;
  const scales = scalesOf(
    lanes.costs,
    isComplete ? [] : lanes.network.capacities,
    supplies,
    demands,
  );
  const context = { run, method: 'auto', ...scales } as const;
  const { amounts } = scales;
  const limits = [
    ...amounts.countAll(supplies),
    ...amounts.countAll(demands).map((count) => -count),
  ];
  const totals = totalsOf(limits, supplies, demands);
  const amount = isComplete
    ? least(totals.supply, totals.demand)
    : totals.supply - (yield* leastUnsent(lanes, limits, context));
  const shipping = { limits, totals, amount, spare: () => Infinity };
  const { cost, exact, flows, potentials, unused } = yield* sendWithinLimits(
    lanes,
    shipping,
    context,
  );

  const prices = pricesOf(table, potentials);
  const shipped = amounts.measure(amount);
  const ofRows = (list: Flows<Amount>): Flows<Amount> => list.slice(0, lanes.rowCount);
  const ofColumns = (list: Flows<Amount>): Flows<Amount> => list.slice(lanes.rowCount);
  const unmet = ofColumns(unused);
  unmet.forEach((left: Amount, column: number) => (unmet[column] = opposite(left)));
  const result = {
    cost: maximize ? opposite(cost) : cost,
    exact: exact && shipped.exact && prices.exact,
    shipped: shipped.value,
    shipments: listShipments(lanes, flows),
    unused: ofRows(unused),
    unmet,
    rowPrices: ofRows(prices.byNode),
    columnPrices: ofColumns(prices.byNode),
    flows,
  };
  return { result, potentials };
}

function listShipments(
  { network: { tails, heads }, rowCount }: Lanes,
  flows: ArrayLike<Amount>,
): TransportResult<Amount>['shipments'] {
  const shipments: TransportResult<Amount>['shipments'] = [];
  for (let lane = 0; lane < flows.length; lane++) {
    if (flows[lane] > 0) shipments.push([tails[lane], heads[lane] - rowCount, flows[lane]]);
  }
  return shipments;
}

/**
 * The potentials, counted from the lowest at a row that has a supply. That is a row with some to
 * spare if there is one, since every row may leave its supply unused for nothing.
 */
function pricesOf(
  { lanes, supplies, maximize, isComplete }: Table,
  potentials: Flows<Amount>,
): { byNode: Flows<Amount>; exact: boolean } {
  const scale = scaleOf(potentials);
  const counts = scale.countAll(potentials);
  const stocked = counts.filter((_, node) => node < lanes.rowCount && supplies[node] > 0);
  const origin = stocked.reduce(least, stocked.at(0) ?? 0n);
  const hasLane = new Uint8Array(counts.length).fill(Number(isComplete));
  const { tails, heads } = lanes.network;
  if (!isComplete) {
    for (let lane = 0; lane < tails.length; lane++) hasLane[tails[lane]] = hasLane[heads[lane]] = 1;
  }
  const prices = counts.map((count, node) => {
    // Any price will do for a node with no lanes, and any higher one for a row with no supply.
    if (hasLane[node] === 0 || (node < lanes.rowCount && count < origin)) return 0n;
    return maximize ? origin - count : count - origin;
  });
  return { byNode: scale.toFlows(prices), exact: prices.every((price) => scale.isExact(price)) };
}
