import { Ruler, MARGIN, MIN_SIZE, powerOfTen } from '@preflow/core/internal';
import { KERNEL_LOAD, LONG } from '@preflow/push-relabel/internal';
import type { Problem } from '../problem.js';
import { finer, type Ranges } from './range.js';

/** Decimals of up to so many places are promised an exact result. */
const PROMISED_PLACES = 9;

/** A tie is first taken for unbreakable at this many times an ordinary cost. More makes the unit coarser. */
const UNBREAKABLE = 2 ** 18;

/** How many cells are looked at for an ordinary cost. */
const SAMPLES = 101;

/**
 * How costs become whole units. No cost is counted as more than it is, so the cheapest counted cut
 * bounds every true one from below. A cell's excess never passes its leaning and its ties together,
 * so the unit does not depend on the size of the grid.
 */
export interface Counting {
  /** The unit is 10^-places, or with `LONG` a power of two to which costs are rounded down. */
  readonly places: number;
  /** How many units make 1. */
  readonly factor: number;
  /** A double is not quite the decimal that it prints as. Where costs can cancel, this share covers that. */
  readonly slack: number;
  /** The most units of a tie, and of a cell's own cost. */
  readonly maxTie: number;
  readonly maxCost: number;
  /** More than all of a cell's ties, so that no cheapest cut goes against such a leaning. */
  readonly maxLeaning: number;
  /** If a cell's lower cost is so many units from 0, only the difference of its two is counted. */
  readonly farOut: number;
}

/** The first count that a double may not hold, or print as. */
export function firstInexact(places: number): number {
  return places === 0 ? 2 ** 53 : 1e15;
}

/** The counting in the costs' last place, unless they are too long for it. */
export function exactCounting({ links }: Problem, { cells, ties }: Ranges): Counting | null {
  const places = finer(cells.places, ties.places);
  if (places === LONG) return null;
  const factor = powerOfTen(places);
  const maxCost = firstInexact(places);
  const highest = places > PROMISED_PLACES ? Math.max(cells.highest, ties.highest) : 0;
  if (Math.max(highest, -cells.lowest) * factor >= maxCost) return null;
  const widest = ties.hasInfinity ? Infinity : Math.round(ties.highest * factor);
  const maxTie = Math.min(widest, maxCost, Math.floor(mostOfTie(links.length)));
  const maxLeaning = aboveTies(links.length, maxTie);
  return { places, factor, slack: 0, maxTie, maxCost, maxLeaning, farOut: Infinity };
}

/** The finest counting that rounds, with ties lowered to `limit`. */
export function roundedCounting({ links }: Problem, { cells }: Ranges, limit: number): Counting {
  const size = Math.min(Math.max(limit, MIN_SIZE), Number.MAX_VALUE);
  const { factor } = new Ruler(mostOfTie(links.length) / size);
  const maxTie = Math.ceil(size * factor);
  return {
    places: LONG,
    factor,
    slack: slackFor(cells.lowest),
    maxTie,
    maxCost: 4 * KERNEL_LOAD,
    maxLeaning: aboveTies(links.length, maxTie),
    farOut: 2 * KERNEL_LOAD,
  };
}

export function slackFor(lowestCost: number): number {
  return lowestCost < 0 ? 2 ** -52 : 0;
}

/** A guess at a limit that no cheapest cut's ties pass, and that keeps stand-ins from coarsening the unit. */
export function guessLimit({ box, fromSource, toSink }: Problem, { cells, ties }: Ranges): number {
  const leanings = Array.from({ length: SAMPLES }, (_, index) => {
    // The golden ratio keeps the samples out of step with the rows.
    const cell = Math.floor(((index * 0.618034) % 1) * box.cellCount);
    return Math.abs(Number(fromSource.at(cell)) - Number(toSink.at(cell)));
  });
  const sorted = Float64Array.from(leanings.filter((size) => size > 0)).sort();
  const ordinary = sorted.at(sorted.length >> 1) ?? Infinity;
  if (!ties.hasInfinity) return Math.min(ties.highest, UNBREAKABLE * ordinary);
  return UNBREAKABLE * Math.min(ordinary, ties.highest || Math.max(cells.highest, -cells.lowest));
}

function mostOfTie(tieCount: number): number {
  return KERNEL_LOAD / (2 * Math.max(tieCount, 1) * MARGIN ** 2);
}

function aboveTies(tieCount: number, maxTie: number): number {
  return Math.floor(2 * tieCount * maxTie * MARGIN) + 1;
}
