import { type GenerateOptions, withDraft } from '../draft.js';
import type { FamilyInfo, GeneratedNetwork } from '../family.js';
import { bookings, earthMoverLine, seasons, staircase } from './chains.js';
import { deliveries } from './deliveries.js';
import { depots } from './depots.js';
import { earthMover } from './earth-mover.js';
import type { MinCostFamily } from './family.js';
import { circulation, netgen, netgenDense, netgenLight } from './random-arcs.js';
import { scheduling } from './scheduling.js';
import { torus } from './torus.js';
import { tracking } from './tracking.js';

const CATALOGUE = {
  netgen,
  'netgen-light': netgenLight,
  'netgen-dense': netgenDense,
  scheduling,
  deliveries,
  'earth-mover': earthMover,
  circulation,
  tracking,
  torus,
  bookings,
  depots,
  seasons,
  'earth-mover-line': earthMoverLine,
  staircase,
};

/**
 * The name of a family of minimum-cost problems.
 *
 * @useDeclaredType
 */
export type MinCostFamilyName = keyof typeof CATALOGUE;

/** Each minimum-cost family's description and size options. */
export const MIN_COST_FAMILIES: Readonly<Record<MinCostFamilyName, FamilyInfo>> = CATALOGUE;

/** The names of all minimum-cost families. */
export const MIN_COST_FAMILY_NAMES = /* @__PURE__ */ Object.keys(
  CATALOGUE,
) as readonly MinCostFamilyName[];

/** A minimum-cost problem in integers, which has a feasible flow. */
export interface GeneratedMinCostProblem {
  /** The nodes and arcs. */
  readonly network: GeneratedNetwork;
  /** The price of one unit on each arc. */
  readonly costs: Float64Array;
  /** What each node sends beyond what it receives. */
  readonly supplies: Float64Array;
}

/** Makes a minimum-cost problem. The same arguments always give the same one. O(V + E). */
export function generateMinCost(
  family: MinCostFamilyName,
  options: GenerateOptions = {},
): GeneratedMinCostProblem {
  return withDraft(CATALOGUE, family, options, (recipe: MinCostFamily, draft) => {
    const costs = new Float64Array(draft.room.tails.length);
    const supplies = new Float64Array(draft.room.nodeCount);
    recipe.build(draft.sizes, {
      add: (tail, head, capacity, cost) => (costs[draft.add(tail, head, capacity)] = cost),
      supplies,
      random: draft.random,
    });
    return { network: draft.network(), costs: costs.subarray(0, draft.arcCount), supplies };
  });
}
