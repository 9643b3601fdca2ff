import { zerosLike } from '../amounts/units.js';
import type { PairedGraph } from './paired-graph.js';

/**
 * A preflow from a source that grows until it holds every node. A node is merged into it once no
 * cut below `bound` can separate the two, so the cheapest cut that has the first node on its
 * source side is met on the way. An excess of `bound` is proof enough: it crossed every such cut.
 */
export class SourceSet {
  /** The graph, whose residuals this uses up. Arcs out of the source count as saturated. */
  readonly graph: PairedGraph;
  /** What each node outside the source holds. */
  readonly excess: Float64Array;
  /** 1 for a node in the source. */
  readonly isMerged: Uint8Array;
  /** The nodes of the source, in the order in which they joined it. */
  readonly merged: number[] = [];
  /** The capacity of the cheapest cut known. */
  bound: number;
  /** The sink side of that cut, unless the bound is still the one given. */
  sinkSide: ArrayLike<number> | undefined;

  constructor(graph: PairedGraph, bound: number) {
    const nodeCount = graph.firstArc.length - 1;
    this.graph = graph;
    this.excess = zerosLike(graph.residual, nodeCount);
    this.isMerged = new Uint8Array(nodeCount);
    this.bound = bound;
  }

  /** Adds a node to the source and saturates its arcs. Lists in `fed` the nodes that they enter. */
  merge(node: number, fed: number[]): void {
    const { firstArc, head, residual } = this.graph;
    const { excess, isMerged } = this;
    isMerged[node] = 1;
    this.merged.push(node);
    // Nothing is ever sent back to the source, so its arcs' residuals need no update.
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
      if (isMerged[head[arc]] === 0 && residual[arc] > 0) {
        excess[head[arc]] += residual[arc];
        fed.push(head[arc]);
      }
    }
  }
}
