import {
  type Amount,
  type Network,
  buildResidualGraph,
  type ResidualGraph,
  runToEnd,
} from '@preflow/core';
import { type Units, zerosLike } from '../amounts/units.js';

/**
 * The part of a residual graph that the searches in this folder use. When sums outgrow a double,
 * `residual` holds bigints despite its type. So the searches only add, subtract and compare
 * amounts, which works on both.
 */
export type PairedGraph = Pick<ResidualGraph, 'firstArc' | 'head' | 'reverse' | 'residual'>;

/** Builds the residual graph of no flow. */
export function pairArcs(
  { nodeCount, tails, heads }: Network<Amount>,
  units: Units,
  undirected: boolean,
): PairedGraph {
  const isBigint = Array.isArray(units);
  const capacities = isBigint ? new Float64Array(units.length) : units;
  const graph = runToEnd(
    buildResidualGraph({ nodeCount, tails, heads, capacities }, { mergeOpposites: !undirected }),
  );
  const { firstArc, head, reverse, forward } = graph;
  const residual = (isBigint ? zerosLike(units, head.length) : graph.residual) as Float64Array;
  if (isBigint || undirected) {
    for (let arc = 0; arc < forward.length; arc++) {
      if (forward[arc] < 0) continue;
      residual[forward[arc]] = units[arc] as number;
      if (undirected) residual[reverse[forward[arc]]] = units[arc] as number;
    }
  }
  return { firstArc, head, reverse, residual };
}

/** A copy with every arc turned round. */
export function transpose(graph: PairedGraph): PairedGraph {
  const residual = graph.residual.slice();
  for (let arc = 0; arc < residual.length; arc++) {
    residual[arc] = graph.residual[graph.reverse[arc]];
  }
  return { ...graph, residual };
}
