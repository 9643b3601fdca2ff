import { NONE } from '@preflow/core/internal';
import { type ArcTable, GROUP, inWholeGroups } from './arc-table.js';

/** The shortest block, in square roots of the number of arcs. Longer blocks save pivots. */
const LEAST_BLOCK = 0.5;

/** The arcs in a block for each operation that a pivot takes, if that makes it longer. */
const PRICING_SHARE = 0.125;

/** A longer shortlist saves pivots, and takes longer to keep up to date. */
const SHORTLIST = 24;

/**
 * Chooses the arc that enters the tree: the best of a block of arcs and of a shortlist, which holds
 * the runners-up of earlier blocks. With it a short block chooses as well as a long one.
 */
export class Pricing {
  /** How many reduced costs it has computed. */
  priced = 0;
  readonly #arcs: ArcTable;
  readonly #potential: Float64Array;
  /** The shortlist, in no order, and the reduced cost of each arc on it, which is negative. */
  readonly #shortlist = new Int32Array(SHORTLIST + GROUP);
  readonly #reducedCosts = new Float64Array(SHORTLIST + GROUP);
  #length = 0;
  /** Where the next block starts. */
  #cursor = 0;
  #blockSize = 0;

  constructor(arcs: ArcTable, potential: Float64Array) {
    this.#arcs = arcs;
    this.#potential = potential;
  }

  /** Fits the blocks to what a pivot now takes: the dearer it is, the more a good choice is worth. */
  resize(workPerPivot: number): void {
    const least = LEAST_BLOCK * Math.sqrt(this.#arcs.length);
    this.#blockSize = inWholeGroups(Math.max(least, PRICING_SHARE * workPerPivot));
  }

  /** An arc of negative reduced cost, or `NONE` if the flow is optimal. */
  findEnteringArc(): number {
    const arcCount = inWholeGroups(this.#arcs.length);
    this.#reprice();
    for (let left = arcCount; left > 0;) {
      const start = this.#cursor;
      const end = Math.min(start + this.#blockSize, arcCount);
      this.#scan(start, end);
      this.#cursor = end === arcCount ? 0 : end;
      this.priced += end - start;
      left -= end - start;
      if (this.#length > 0) return this.#shortlist[this.#best()];
    }
    return NONE;
  }

  /** Brings the shortlist up to date. */
  #reprice(): void {
    const { tails, heads, costs } = this.#arcs;
    const potential = this.#potential;
    const length = this.#length;
    this.#length = 0;
    for (let index = 0; index < length; index++) {
      const arc = this.#shortlist[index];
      const reduced = costs[arc] + potential[tails[arc]] - potential[heads[arc]];
      if (reduced < 0) this.#list(arc, reduced);
    }
    this.priced += length;
  }

  /** The hot loop. V8 checks each array anew on every turn, so a turn prices a whole group. */
  #scan(start: number, end: number): void {
    const { tails, heads, costs } = this.#arcs;
    const potential = this.#potential;
    let bar = 0;
    for (let arc = start; arc < end; arc += GROUP) {
      const first = costs[arc] + potential[tails[arc]] - potential[heads[arc]];
      const second = costs[arc + 1] + potential[tails[arc + 1]] - potential[heads[arc + 1]];
      const third = costs[arc + 2] + potential[tails[arc + 2]] - potential[heads[arc + 2]];
      const fourth = costs[arc + 3] + potential[tails[arc + 3]] - potential[heads[arc + 3]];
      if (first < bar) this.#list(arc, first);
      if (second < bar) this.#list(arc + 1, second);
      if (third < bar) this.#list(arc + 2, third);
      if (fourth < bar) this.#list(arc + 3, fourth);
      if (this.#length >= SHORTLIST) bar = this.#thin();
    }
  }

  #list(arc: number, reduced: number): void {
    this.#shortlist[this.#length] = arc;
    this.#reducedCosts[this.#length++] = reduced;
  }

  /** Shortens the shortlist to the arcs that are better than the mean, and returns the mean. */
  #thin(): number {
    const reducedCosts = this.#reducedCosts;
    const length = this.#length;
    let total = 0;
    for (let index = 0; index < length; index++) total += reducedCosts[index];
    const mean = total / length;
    this.#length = 0;
    for (let index = 0; index < length; index++) {
      if (reducedCosts[index] < mean) this.#list(this.#shortlist[index], reducedCosts[index]);
    }
    // If the arcs all tie, none or all of them beat the rounded mean.
    if (this.#length === 0 || this.#length >= SHORTLIST) this.#length = SHORTLIST >> 1;
    return mean;
  }

  #best(): number {
    const reducedCosts = this.#reducedCosts;
    let best = 0;
    let least = 0;
    for (let index = 0; index < this.#length; index++) {
      if (reducedCosts[index] >= least) continue;
      least = reducedCosts[index];
      best = index;
    }
    return best;
  }
}
