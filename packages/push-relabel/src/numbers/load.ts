// How large an engine's sums can get. `EngineKind.maxLoad` gives the two bounds that will do.
import { INNER, inWindows, SINK, SLICE_WORK, SOURCE, type Steps } from '@preflow/core/internal';
import type { TypedNetwork } from '../textbook/typed-network.js';

/** What one pass over a problem's capacities shows, with none counted above some limit. */
export interface Load {
  /** The capacity of the arcs that leave the sources, and of those that enter the sinks. */
  supply: number;
  demand: number;
  /** How many of those arcs have any. */
  terminalArcs: number;
  /** The sum of the finite capacities. */
  finite: number;
  widest: number;
  /** The most arcs that meet at an inner node, or 1. It is 1 unless it was asked for. */
  degree: number;
}

/** @param degrees - Zeros, one for each node, if the `degree` is wanted. */
export function* measureLoad(
  { tails, heads, capacities, roles }: TypedNetwork & { readonly roles: Uint8Array },
  limit = Infinity,
  degrees?: Int32Array,
): Steps<Load> {
  const load = { supply: 0, demand: 0, terminalArcs: 0, finite: 0, widest: 0, degree: 1 };
  yield* inWindows(tails.length, SLICE_WORK, (start, end) => {
    for (let arc = start; arc < end; arc++) {
      const tail = tails[arc];
      const head = heads[arc];
      const capacity = capacities[arc] < limit ? capacities[arc] : limit;
      if (capacity < Infinity) load.finite += capacity;
      if (capacity > load.widest) load.widest = capacity;
      if (degrees) {
        degrees[tail]++;
        degrees[head]++;
      }
      if (roles[tail] === roles[head] || capacity === 0) continue;
      if (roles[tail] === SOURCE) load.supply += capacity;
      if (roles[head] === SINK) load.demand += capacity;
      load.terminalArcs++;
    }
  });
  for (let node = 0; degrees && node < roles.length; node++) {
    if (degrees[node] > load.degree && roles[node] === INNER) load.degree = degrees[node];
  }
  return load;
}
