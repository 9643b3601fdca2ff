import type { Amount } from '@preflow/core';
import type { NetworkFile } from '../network-file.js';

type Arcs = Pick<NetworkFile, 'network' | 'costs' | 'lowerBounds' | 'otherColumns'>;
type Picked = Arcs & { network: Record<'tails' | 'heads', Int32Array> };

/** Some of a file's arcs, in any order, with their amounts, and the other columns of some of its edges. */
export function pickArcs(file: Arcs, arcs: Int32Array, edges: Int32Array = arcs): Picked {
  const { nodeCount, tails, heads, capacities } = file.network;
  const pick = (amounts: ArrayLike<Amount>): ArrayLike<Amount> => {
    const all = Array.isArray(amounts)
      ? new Array<Amount>(arcs.length)
      : new Float64Array(arcs.length);
    for (let at = 0; at < arcs.length; at++) all[at] = amounts[arcs[at]];
    return all;
  };
  const [from, to] = [new Int32Array(arcs.length), new Int32Array(arcs.length)];
  for (let at = 0; at < arcs.length; at++) {
    from[at] = tails[arcs[at]];
    to[at] = heads[arcs[at]];
  }
  const textsOf = (values: readonly string[]): string[] => Array.from(edges, (at) => values[at]);
  return {
    network: { nodeCount, tails: from, heads: to, capacities: pick(capacities) },
    costs: file.costs && pick(file.costs),
    lowerBounds: file.lowerBounds && pick(file.lowerBounds),
    otherColumns: file.otherColumns?.map(({ name, values }) => ({ name, values: textsOf(values) })),
  };
}

/** The arcs whose cost is finite. Any other is a pair that is not allowed, or a lane that is closed. */
export function finiteArcs(costs: ArrayLike<Amount>): Int32Array {
  const arcs = new Int32Array(costs.length);
  let count = 0;
  for (let arc = 0; arc < costs.length; arc++)
    if (costs[arc] !== Infinity && costs[arc] !== -Infinity) arcs[count++] = arc;
  return arcs.subarray(0, count);
}
