import { type Amount, guardMemory } from '@preflow/core';
import { minCut } from '@preflow/push-relabel';
import { checkAmounts, checkOneKind, WEIGHT } from './amounts/check.js';
import { type Measure, Scale } from './amounts/scale.js';
import { plus } from './amounts/units.js';
import { markedNodes } from './graph/adjacency.js';
import { withTerminals } from './graph/derive.js';
import { type Pairs, readPairs } from './graph/pairs.js';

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
    const scale = new Scale(weights);
    const units = scale.toUnits(weights);

    // A finite cut breaks no requirement, and costs the gains left out and the costs taken on.
    const { sourceSide } = minCut(...withTerminals({ nodeCount, tails, heads, capacities }, units));
    const chosen = markedNodes(sourceSide.subarray(0, nodeCount));
    const total = chosen.reduce<Amount>((sum, node) => plus(sum, units[node]), scale.zero);
    return { ...scale.measure(total), chosen };
  });
}
