import { ArcPairs } from './arc-pairs.js';
import { inWindows, SLICE_WORK } from './driver.js';
import type { Network } from './network.js';
import { checkOptionNames } from './option-names.js';
import { accumulate, placeAll, type ResidualGraph } from './residual-graph.js';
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
 * Builds the graph with no flow on its pairs, in two passes over the arcs. O(V + E). It yields
 * between slices of the work; `runToEnd` does them all at once.
 */
export function* buildResidualGraph(
  { nodeCount, tails, heads, capacities }: Network,
  layout: ResidualLayout = {},
): Generator<void, ResidualGraph> {
  checkOptionNames(layout, LAYOUT_NAMES);
  const { mergeOpposites = false, scratch = new Scratch() } = layout;
  const network = { nodeCount, tails, heads, capacities };
  const roles = layout.foldTerminals ?? scratch.uint8(nodeCount).fill(INNER);
  const pairs = new ArcPairs(network, roles, mergeOpposites, scratch);
  yield* inWindows(tails.length, SLICE_WORK, (start, end) => {
    pairs.add(start, end);
  });
  const { degrees: firstArc, marks: forward, excess } = pairs;
  accumulate(firstArc);
  const turned = layout.shouldTurn?.({ firstArc, excess }) ?? false;
  for (let node = 0; turned && node < nodeCount; node++) excess[node] = 0 - excess[node];
  const placed = turned ? { ...network, tails: heads, heads: tails } : network;
  return yield* placeAll(placed, { firstArc, forward, excess, turned }, scratch);
}
