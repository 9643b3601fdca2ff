import { inWindows, SLICE_WORK, type Steps } from './driver.js';
import type { Network } from './network.js';
import type { Scratch } from './scratch.js';

/** Until it is placed, the `forward` of an arc with no residual pair, and of one with a pair of its own. */
export const LEFT_OUT = -1;
export const OWN_PAIR = -2;

/**
 * What is known of a graph before its arcs are placed. An arc that shares an earlier one's pair has its id.
 *
 * @inline
 */
type Counted = Pick<ResidualGraph, 'firstArc' | 'forward' | 'excess' | 'turned'>;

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
  /** For each arc of the network, the residual arc with its capacity, or -1 if it was left out. */
  readonly forward: Int32Array;
  /** What flows into each node, less what flows out. */
  readonly excess: Float64Array;
  /** Whether every arc runs against the network's, so that flow goes from sinks to sources. */
  readonly turned: boolean;

  /** Makes room for the arcs, which `buildResidualGraph` then places. */
  constructor(counted: Counted, scratch: Scratch) {
    this.nodeCount = counted.excess.length;
    this.firstArc = counted.firstArc;
    this.head = scratch.int32(this.firstArc[this.nodeCount]);
    this.reverse = scratch.int32(this.head.length);
    this.residual = scratch.float64(this.head.length);
    this.forward = counted.forward;
    this.excess = counted.excess;
    this.turned = counted.turned;
  }
}

/** Builds the graph in which every arc but a loop has a pair of its own, with no flow. O(V + E). */
export function* buildPlainGraph(network: Network, scratch: Scratch): Steps<ResidualGraph> {
  const { nodeCount, tails, heads } = network;
  const forward = scratch.int32(tails.length);
  const firstArc = scratch.int32(nodeCount + 1).fill(0);
  const excess = scratch.float64(nodeCount).fill(0);
  for (let arc = 0; arc < tails.length; arc++) {
    forward[arc] = tails[arc] === heads[arc] ? LEFT_OUT : OWN_PAIR;
    if (forward[arc] === LEFT_OUT) continue;
    firstArc[tails[arc] + 1]++;
    firstArc[heads[arc] + 1]++;
  }
  accumulate(firstArc);
  return yield* placeAll(network, { firstArc, forward, excess, turned: false }, scratch);
}

/** Replaces counts by their running sums. */
export function accumulate(counts: Int32Array): void {
  for (let index = 1; index < counts.length; index++) counts[index] += counts[index - 1];
}

/** The second pass of building a graph. */
export function* placeAll(
  network: Network,
  counted: Counted,
  scratch: Scratch,
): Steps<ResidualGraph> {
  const graph = new ResidualGraph(counted, scratch);
  const used = scratch.used;
  const front = scratch.int32(graph.nodeCount + 1);
  const back = scratch.int32(graph.nodeCount + 1);
  front.set(graph.firstArc);
  back.set(graph.firstArc);
  yield* inWindows(network.tails.length, SLICE_WORK, (start, end) => {
    placeArcs(graph, network, front, back, start, end);
  });
  scratch.used = used;
  return graph;
}

/** Fills node v's list with forward arcs from `front[v]` up, and backward from `back[v + 1]` down. */
function placeArcs(
  { head, reverse, residual, forward }: ResidualGraph,
  { tails, heads, capacities }: Network,
  front: Int32Array,
  back: Int32Array,
  start: number,
  end: number,
): void {
  for (let arc = start; arc < end; arc++) {
    const mark = forward[arc];
    if (mark === LEFT_OUT) continue;
    let along: number;
    if (mark >= 0) {
      along = reverse[forward[mark]];
    } else {
      const from = tails[arc];
      const to = heads[arc];
      const against = --back[to + 1];
      along = front[from]++;
      head[along] = to;
      head[against] = from;
      reverse[along] = against;
      reverse[against] = along;
      residual[against] = 0;
    }
    residual[along] = capacities[arc];
    forward[arc] = along;
  }
}
