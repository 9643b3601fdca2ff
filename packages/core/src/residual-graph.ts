import { ArcPairs, LEFT_OUT } from './arc-pairs.js';
import { inBlocks, inSlices } from './blocks.js';
import type { Network } from './network.js';
import { checkOptionNames } from './option-names.js';
import { Scratch } from './scratch.js';
import { INNER } from './validate.js';

const LAYOUT_NAMES = ['mergeOpposites', 'foldTerminals', 'shouldTurn', 'scratch'];

/** How a `ResidualGraph` is laid out. By default every arc but a loop gets a pair of its own. */
export interface ResidualLayout {
  /** Lets an arc share its pair with an opposite arc that is near it in the list. */
  readonly mergeOpposites?: boolean;
  /**
   * Each node's role, to leave out the arcs that touch a terminal. Those that leave a source or
   * enter a sink count as full, and show in `excess`.
   */
  readonly foldTerminals?: Uint8Array;
  /** Asked once `firstArc` and `excess` are known: whether to turn every arc and every excess. */
  readonly shouldTurn?: (graph: Pick<ResidualGraph, 'firstArc' | 'excess'>) => boolean;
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
  /** For each arc of the network, the residual arc with its capacity, or -1 if it was left out. */
  readonly forward: Int32Array;
  /** What flows into each node, less what flows out. */
  readonly excess: Float64Array;
  /** Whether every arc runs against the network's, so that flow goes from sinks to sources. */
  readonly turned: boolean;

  /** Makes room for the arcs, which `buildResidualGraph` then places. */
  constructor(
    counted: Pick<ResidualGraph, 'firstArc' | 'forward' | 'excess' | 'turned'>,
    scratch: Scratch,
  ) {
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

/**
 * Builds the graph with no flow on its pairs, in two passes over the arcs. O(V + E). It yields
 * between slices of the work; `runToEnd` does them all at once.
 */
export function* buildResidualGraph(
  { nodeCount, tails, heads, capacities }: Network,
  layout: ResidualLayout = {},
): Generator<void, ResidualGraph> {
  checkOptionNames(layout, LAYOUT_NAMES);
  const { mergeOpposites = false, scratch = new Scratch() } = layout;
  const roles = layout.foldTerminals ?? scratch.uint8(nodeCount).fill(INNER);
  const pairs = new ArcPairs(
    { nodeCount, tails, heads, capacities },
    roles,
    mergeOpposites,
    scratch,
  );
  scratch.keep(pairs);
  yield* inSlices(tails.length, (start, end) => {
    pairs.add(start, end);
  });
  const { degrees: firstArc, marks: forward, excess } = pairs;
  inBlocks(nodeCount, (start, end) => {
    accumulate(firstArc, start, end);
  });
  const turned = layout.shouldTurn?.({ firstArc, excess }) ?? false;
  if (turned) negate(excess);

  const graph = new ResidualGraph({ firstArc, forward, excess, turned }, scratch);
  const used = scratch.used;
  const front = scratch.int32(nodeCount + 1);
  const back = scratch.int32(nodeCount + 1);
  front.set(firstArc);
  back.set(firstArc);
  yield* inSlices(tails.length, (start, end) => {
    placeArcs(
      graph,
      turned ? heads : tails,
      turned ? tails : heads,
      capacities,
      front,
      back,
      start,
      end,
    );
  });
  scratch.used = used;
  return graph;
}

/** Replaces counts by their running sums. */
function accumulate(counts: Int32Array, start: number, end: number): void {
  for (let node = start, total = counts[start]; node < end; node++) {
    counts[node + 1] = total += counts[node + 1];
  }
}

/** Turns each excess into a deficit, and each deficit into an excess. */
export function negate(excess: Float64Array): void {
  inBlocks(excess.length, (start, end) => {
    negateBlock(excess, start, end);
  });
}

function negateBlock(excess: Float64Array, start: number, end: number): void {
  for (let node = start; node < end; node++) excess[node] = 0 - excess[node];
}

/** Fills node v's list with forward arcs from `front[v]` up, and backward from `back[v + 1]` down. */
function placeArcs(
  { head, reverse, residual, forward }: ResidualGraph,
  tails: ArrayLike<number>,
  heads: ArrayLike<number>,
  capacities: ArrayLike<number>,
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
