import { fromUnits, toDecimal, toUnits } from '../decimal.js';
import type { Amount, Network } from '../network.js';
import type { Violation } from './verdict.js';

/** A message lists no more of a path's nodes than this. */
const NODES_SHOWN = 12;

/** Describes a path of ways, as `Headroom` numbers them, with the exact amount that it takes. */
export function describePath(
  { tails, heads, capacities }: Network<Amount>,
  flows: ArrayLike<Amount>,
  ways: number[],
): Violation<Amount> {
  const start = (ways[0] & 1 ? heads : tails)[ways[0] >> 1];
  const nodes = [start, ...ways.map((way) => (way & 1 ? tails : heads)[way >> 1])];
  const amount = ways
    .map((way) => (way & 1 ? flows[way >> 1] : subtract(capacities[way >> 1], flows[way >> 1])))
    .reduce((least, room) => (room < least ? room : least));
  const shown =
    nodes.length <= NODES_SHOWN ? nodes : [...nodes.slice(0, NODES_SHOWN - 2), '…', nodes.at(-1)];
  const message = `The flow is not maximum: ${amount} more can be sent along ${shown.join(' → ')}.`;
  return { kind: 'augmenting-path', nodes, arcs: ways.map((way) => way >> 1), amount, message };
}

function subtract(capacity: Amount, flow: Amount): Amount {
  if (capacity === Infinity || flow === 0) return capacity;
  const places = Math.max(toDecimal(capacity).places, toDecimal(flow).places);
  const units = toUnits(capacity, places) - toUnits(flow, places);
  return typeof flow === 'bigint' ? units : fromUnits(units, places);
}
