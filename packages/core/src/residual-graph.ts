import type { Network } from './network.js';
import { Scratch } from './scratch.js';
import { INNER, SINK, SOURCE } from './validate.js';

/** How a `ResidualGraph` is laid out. By default every arc but a loop gets a pair of its own. */
export interface ResidualLayout {
  /** Lets an arc share its pair with the next arc, if that one is its opposite. */
  readonly mergeOpposites?: boolean;
  /**
   * Each node's role, to leave out the arcs that touch a terminal. Those that leave a source or
   * enter a sink count as full, and show in `excess`.
   */
  readonly foldTerminals?: Uint8Array;
  /** Where the arrays come from. */
  readonly scratch?: Scratch;
}

/**
 * The residual graph of a valid network, as compressed adjacency lists. Residual arcs come in
 * pairs, and flow on one is room on the other. Amounts stay exact while capacities are integers
 * and no sum of them that the caller forms passes 2^53.
 */
export class ResidualGraph {
  /** How many nodes there are. */
  readonly nodeCount: number;
  /** The arcs that leave v are `firstArc[v]` up to `firstArc[v + 1]`, the backward ones last. */
  readonly firstArc: Int32Array;
  /** The node that each residual arc enters. */
  readonly head: Int32Array;
  /** The other arc of each pair. */
  readonly reverse: Int32Array;
  /** How much more each residual arc can take. A pair's sum never changes under a push. */
  readonly residual: Float64Array;
  /** For each arc of the network, the residual arc in its direction, or -1 if it was left out. */
  readonly forward: Int32Array;
  /** What flows into each node, less what flows out. */
  readonly excess: Float64Array;

  /** Builds the graph with no flow on its pairs, in two passes over the arcs. O(V + E). */
  constructor(network: Network, layout: ResidualLayout = {}) {
    const { nodeCount } = network;
    const { mergeOpposites = false, scratch = new Scratch() } = layout;
    const roles = layout.foldTerminals ?? scratch.uint8(nodeCount).fill(INNER);

    this.nodeCount = nodeCount;
    this.firstArc = scratch.int32(nodeCount + 1).fill(0);
    countDegrees(network, roles, mergeOpposites, this.firstArc);
    const size = accumulate(this.firstArc);
    this.head = scratch.int32(size);
    this.reverse = scratch.int32(size);
    this.residual = scratch.float64(size);
    this.forward = scratch.int32(network.tails.length);
    this.excess = scratch.float64(nodeCount).fill(0);

    const used = scratch.used;
    const front = scratch.int32(nodeCount + 1);
    const back = scratch.int32(nodeCount + 1);
    front.set(this.firstArc);
    back.set(this.firstArc);
    placeArcs(this, network, roles, mergeOpposites, front, back);
    scratch.used = used;
  }
}

/** Counts the residual arcs of each node v into `degrees[v + 1]`. */
function countDegrees(
  { tails, heads }: Network,
  roles: Uint8Array,
  merge: boolean,
  degrees: Int32Array,
): void {
  const arcCount = tails.length;
  for (let arc = 0; arc < arcCount; arc++) {
    const from = tails[arc];
    const to = heads[arc];
    if (from === to || (roles[from] | roles[to]) !== INNER) continue;
    degrees[from + 1]++;
    degrees[to + 1]++;
    if (merge && arc + 1 < arcCount && tails[arc + 1] === to && heads[arc + 1] === from) arc++;
  }
}

/** Replaces counts by their running sums, and returns the total. */
function accumulate(counts: Int32Array): number {
  let total = 0;
  for (let index = 0; index < counts.length; index++) counts[index] = total += counts[index];
  return total;
}

/** Fills node v's list with forward arcs from `front[v]` up, and backward from `back[v + 1]` down. */
function placeArcs(
  { head, reverse, residual, forward, excess }: ResidualGraph,
  { tails, heads, capacities }: Network,
  roles: Uint8Array,
  merge: boolean,
  front: Int32Array,
  back: Int32Array,
): void {
  const arcCount = tails.length;
  for (let arc = 0; arc < arcCount; arc++) {
    const from = tails[arc];
    const to = heads[arc];
    if (from === to || (roles[from] | roles[to]) !== INNER) {
      forward[arc] = -1;
      if (roles[from] === SOURCE && roles[to] === INNER) excess[to] += capacities[arc];
      if (roles[from] === INNER && roles[to] === SINK) excess[from] -= capacities[arc];
      continue;
    }
    const along = front[from]++;
    const against = --back[to + 1];
    head[along] = to;
    head[against] = from;
    reverse[along] = against;
    reverse[against] = along;
    residual[along] = capacities[arc];
    forward[arc] = along;
    if (merge && arc + 1 < arcCount && tails[arc + 1] === to && heads[arc + 1] === from) {
      arc++;
      residual[against] = capacities[arc];
      forward[arc] = against;
    } else {
      residual[against] = 0;
    }
  }
}
