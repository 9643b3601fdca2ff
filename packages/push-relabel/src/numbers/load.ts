// How large an engine's sums can get. `EngineKind.maxLoad` gives the two bounds that will do.
import { INNER, SINK, SOURCE } from '@preflow/core/internal';
import type { TypedNetwork } from '../textbook/typed-network.js';

type WithRoles = TypedNetwork & { readonly roles: Uint8Array };

/**
 * The capacity of the arcs that leave the sources, and of those that enter the sinks, with no arc
 * counted above `limit`.
 */
export function terminalCapacities(
  { tails, heads, capacities, roles }: WithRoles,
  limit = Infinity,
): { supply: number; demand: number } {
  const totals = { supply: 0, demand: 0 };
  for (let arc = 0; arc < tails.length; arc++) {
    const from = roles[tails[arc]];
    const to = roles[heads[arc]];
    if (from === to) continue;
    const capacity = Math.min(capacities[arc], limit);
    if (from === SOURCE) totals.supply += capacity;
    if (to === SINK) totals.demand += capacity;
  }
  return totals;
}

/** The most arcs that meet at an inner node, or 1, and the largest capacity. */
export function busiestNode({ tails, heads, capacities, roles }: WithRoles): {
  degree: number;
  widest: number;
} {
  const degrees = new Int32Array(roles.length);
  const most = { degree: 1, widest: 0 };
  for (let arc = 0; arc < tails.length; arc++) {
    degrees[tails[arc]]++;
    degrees[heads[arc]]++;
    if (capacities[arc] > most.widest) most.widest = capacities[arc];
  }
  for (let node = 0; node < roles.length; node++) {
    if (degrees[node] > most.degree && roles[node] === INNER) most.degree = degrees[node];
  }
  return most;
}
