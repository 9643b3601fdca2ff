import { List } from '../../../core/assembly/list';
import { ArcTable, GROUP, inWholeGroups } from './arc-table';
import { Arc } from './records';

/** No slot. */
export const NONE = -1;

/** The shortest block, in square roots of the number of arcs. Longer blocks save pivots. */
const LEAST_BLOCK = 0.5;

/** The arcs in a block for each operation that a pivot takes, if that makes it longer. */
const PRICING_SHARE = 0.2;

/** A longer shortlist saves pivots, and takes longer to keep up to date. */
const SHORTLIST = 20;

/**
 * Chooses the arc that enters the tree: the best of a block of arcs and of a shortlist, which holds
 * the runners-up of earlier blocks. With it a short block chooses as well as a long one.
 */
@unmanaged
export class Pricing {
  /** How many reduced costs it has computed. */
  priced: i64 = 0;
  private readonly arcs: ArcTable;
  /** The shortlist, in no order, and the reduced cost of each arc on it, which is negative. */
  private readonly shortlist: List<Arc> = List.create<Arc>(SHORTLIST + GROUP);
  private readonly reducedCosts: List<i64> = List.create<i64>(SHORTLIST + GROUP);
  private length: i32 = 0;
  /** Where the next block starts. */
  private cursor: i32 = 0;
  private blockSize: i32 = 0;

  constructor(arcs: ArcTable) {
    this.arcs = arcs;
  }

  /** Fits the blocks to what a pivot now takes: the dearer it is, the more a good choice is worth. */
  resize(workPerPivot: f64): void {
    const least = LEAST_BLOCK * sqrt(f64(this.arcs.length));
    this.blockSize = inWholeGroups(1 + i32(max(least, PRICING_SHARE * workPerPivot)));
  }

  /** The slot of an arc of negative reduced cost, or `NONE` if the flow is optimal. */
  findEnteringArc(): i32 {
    const arcCount = inWholeGroups(this.arcs.length);
    this.reprice();
    for (let left = arcCount; left > 0;) {
      const start = this.cursor;
      const end = min(start + this.blockSize, arcCount);
      this.scan(this.arcs.at(start), this.arcs.at(end));
      this.cursor = end === arcCount ? 0 : end;
      this.priced += end - start;
      left -= end - start;
      if (this.length > 0) return this.arcs.slotOf(this.best());
    }
    return NONE;
  }

  /** Brings the shortlist up to date. */
  @inline private reprice(): void {
    const length = this.length;
    let kept = 0;
    for (let index = 0; index < length; index++) {
      const arc = this.shortlist.get(index);
      kept = this.listIfBelow(0, kept, arc, arc.reducedCost());
    }
    this.length = kept;
    this.priced += length;
  }

  /** The hot loop. One branch serves a whole group, since few groups have an arc to offer. */
  private scan(start: Arc, end: Arc): void {
    let bar: i64 = 0;
    let length = this.length;
    for (let arc = start; arc !== end; arc = arc.ahead(GROUP)) {
      const first = arc.reducedCost();
      const second = arc.ahead(1).reducedCost();
      const third = arc.ahead(2).reducedCost();
      const fourth = arc.ahead(3).reducedCost();
      if (((first - bar) | (second - bar) | (third - bar) | (fourth - bar)) >= 0) continue;
      length = this.listIfBelow(bar, length, arc, first);
      length = this.listIfBelow(bar, length, arc.ahead(1), second);
      length = this.listIfBelow(bar, length, arc.ahead(2), third);
      length = this.listIfBelow(bar, length, arc.ahead(3), fourth);
      if (length < SHORTLIST) continue;
      bar = this.thin(length);
      length = this.length;
    }
    this.length = length;
  }

  /** Returns the shortlist's new length. It writes in any case, since a branch would be mispredicted. */
  @inline private listIfBelow(bar: i64, length: i32, arc: Arc, reduced: i64): i32 {
    this.shortlist.set(length, arc);
    this.reducedCosts.set(length, reduced);
    return length + i32(reduced < bar);
  }

  /** Shortens the shortlist to the arcs that are better than the mean, and returns the mean. */
  private thin(length: i32): i64 {
    // A reduced cost is within four penalties of 0, so the total fits.
    let total: i64 = 0;
    for (let index = 0; index < length; index++) total += this.reducedCosts.get(index);
    const mean = total / length;
    let kept = 0;
    for (let index = 0; index < length; index++) {
      kept = this.listIfBelow(mean, kept, this.shortlist.get(index), this.reducedCosts.get(index));
    }
    // If the arcs all tie, none or all of them beat the rounded mean.
    this.length = kept === 0 || kept >= SHORTLIST ? SHORTLIST >> 1 : kept;
    return mean;
  }

  @inline private best(): Arc {
    let best = 0;
    let least: i64 = 0;
    for (let index = 0, length = this.length; index < length; index++) {
      const reduced = this.reducedCosts.get(index);
      best = select(index, best, reduced < least);
      least = min(reduced, least);
    }
    return this.shortlist.get(best);
  }
}
