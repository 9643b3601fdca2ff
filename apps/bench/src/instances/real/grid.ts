import type { Shape } from '@preflow/grid';
import type { Instance } from '../file.js';

/** A grid's costs, each in a list. */
export interface GridLists {
  readonly fromSource: Float64Array | Int32Array;
  readonly toSink: Float64Array | Int32Array;
  readonly ties: { readonly step: number[]; readonly cost: Float64Array | Int32Array }[];
}

/** The grid of a picture's network, whose arcs between cells are the same both ways. */
export function toGrid({ network, source, sink }: Instance, shape: Shape): GridLists {
  const { tails, heads, capacities } = network;
  const [width, height] = shape;
  const create = (): Int32Array => new Int32Array(source);
  const [fromSource, toSink] = [create(), create()];
  const placeOf = (cell: number): number[] =>
    [cell % width, Math.floor(cell / width) % height, Math.floor(cell / width / height)].slice(
      0,
      shape.length,
    );
  const ties = new Map<number, GridLists['ties'][number]>();
  for (let arc = 0; arc < tails.length; arc++) {
    const [tail, head] = [tails[arc], heads[arc]];
    if (tail === source) fromSource[head] = capacities[arc];
    else if (head === sink) toSink[tail] = capacities[arc];
    else if (tail < head) {
      let tie = ties.get(head - tail);
      tie ??= { step: placeOf(head).map((to, axis) => to - placeOf(tail)[axis]), cost: create() };
      tie.cost[tail] = capacities[arc];
      ties.set(head - tail, tie);
    }
  }
  return { fromSource, toSink, ties: [...ties.values()] };
}
