import {
  type Amount,
  approximateAll,
  checkAmounts,
  checkOneKind,
  fitRuler,
  guardMemory,
  type Measure,
  type Pairs,
  readPairs,
  scaleOf,
  sum,
  WEIGHT,
  withTerminals,
} from '@preflow/core/internal';
import { minCut } from '@preflow/push-relabel';
import { findCutStructure, smallestSide } from './cut-structure.js';
import { markedNodes } from './graph/adjacency.js';

/** The most valuable set of nodes that holds all that its members need. */
export interface Closure<A extends Amount = number> extends Measure<A> {
  /** Its nodes, in order. Of several best sets it is the smallest, which all the others contain. */
  chosen: number[];
}

/**
 * Chooses the nodes of greatest total weight, where `[a, b]` in `requires` means that a needs b.
 * A cost is a negative weight, and `-Infinity` rules a node out.
 */
export function maxClosure(weights: ArrayLike<number>, requires: Pairs): Closure;
/** The same for bigint weights, beside which the only number is `-Infinity`. */
export function maxClosure(weights: ArrayLike<Amount>, requires: Pairs): Closure<bigint>;
export function maxClosure(weights: ArrayLike<Amount>, requires: Pairs): Closure<Amount> {
  return guardMemory('this closure', () => {
    checkAmounts('weights', weights, WEIGHT);
    checkOneKind({ weights });
    const nodeCount = weights.length;
    const { tails, heads } = readPairs('requires', requires, nodeCount, nodeCount);
    const capacities = new Float64Array(tails.length).fill(Infinity);
    const scale = scaleOf(weights);
    const balances = scale.bigints ? weights : approximateAll(weights);

    // A finite cut breaks no requirement, and costs the gains left out and the costs taken on.
    const problem = withTerminals({ nodeCount, tails, heads, capacities }, balances);
    // `minCut` is quicker, but breaks ties only where it is exact.
    const isShort = scale.bigints || fitRuler(scale, scale.total, Number.MAX_SAFE_INTEGER).exact;
    const side = isShort
      ? minCut(...problem).sourceSide
      : smallestSide(findCutStructure(...problem));
    const chosen = markedNodes(side.subarray(0, nodeCount));
    return { ...scale.measure(sum(chosen.map((node) => scale.count(weights[node])))), chosen };
  });
}
