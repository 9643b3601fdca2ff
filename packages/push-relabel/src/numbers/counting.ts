import {
  Ruler,
  MARGIN,
  MIN_SIZE,
  powerOfTen,
  printsExactly,
  runToEnd,
} from '@preflow/core/internal';
import type { Problem } from '../problem.js';
import { type Digits, LONG, readDigits } from './digits.js';
import { type Load, measureLoad } from './load.js';

/** A solver that lasts leaves room for its largest capacity to grow this many times. */
const ROOM_TO_GROW = 16;

/** Nodes with so few arcs lose so few bits that the terminals' clamped arcs are not worth adding up. */
const FEW_ARCS = 32;

/** A capacity this many times another dwarfs it. So many arcs are drawn to see if most are dwarfed. */
export const DWARFING = 2 ** 10;
const SAMPLE = 64;

/** How a problem's capacities are counted for an engine. */
export interface Counting {
  readonly ruler: Ruler;
  /** If the load is bounded node by node, the count up to which any change keeps it so. Else 0. */
  readonly freeUpTo: number;
}

/** A limit on the flow's value, from any cut's capacity. */
export function toLimit(cutCapacity: number): number {
  return cutCapacity === 0 ? 0 : Math.max(cutCapacity * MARGIN, MIN_SIZE);
}

/** Chooses how to count one problem's capacities, within an engine's `maxLoad`. A `limit` is at least the value. */
export class Counter {
  /** The limit from the cut around the sources or the sinks: cheap, and usually good enough. */
  readonly looseLimit: number;
  readonly #problem: Problem;
  readonly #maxLoad: number;
  readonly #mayClamp: boolean;
  readonly #load: Load;
  readonly #digits: Digits;

  /**
   * @param load - With no limit, and with its degree if it `mayClamp`.
   * @param mayClamp - Whether it may do more to a capacity than to replace `Infinity`.
   */
  constructor(problem: Problem, load: Load, maxLoad: number, mayClamp: boolean) {
    const around = Math.min(load.supply, load.demand);
    // A flow that passes the sum of all finite arcs is unbounded.
    this.looseLimit = toLimit(mayClamp ? Math.min(around, load.finite) : around);
    this.#problem = problem;
    this.#maxLoad = maxLoad;
    this.#mayClamp = mayClamp;
    this.#load = load;
    this.#digits = readDigits(problem.capacities, Number.MAX_VALUE);
  }

  /** A counting that rounds nothing, or null. It leaves the finite capacities as they are if it can. */
  exactly(limit: number): Counting | null {
    const { places, largest, beyondLimit } = this.#digits;
    const widest = Math.max(largest, beyondLimit ? limit : 0);
    const asGiven = this.#inPlaces(places, widest, beyondLimit ? widest : Infinity);
    if (asGiven || !this.#mayClamp) return asGiven;
    return this.#inPlaces(readDigits(this.#problem.capacities, limit).places, limit, limit);
  }

  /** The finest counting that rounds down, or null. */
  roughly(limit: number): Counting | null {
    const { factor, freeUpTo } = this.#finest(limit);
    const isPossible = this.#mayClamp && !this.#problem.bigints && factor > 0;
    return isPossible ? { ruler: new Ruler(factor, limit), freeUpTo } : null;
  }

  /**
   * Whether a rounded solve is likely to be fine enough with no tighter limit. It is if the terminals
   * reach many nodes, so that the cut is not small, and no stand-in for infinity dwarfs the usual arc.
   */
  get isLooseEnough(): boolean {
    const { capacities } = this.#problem;
    const { terminalArcs, widest } = this.#load;
    let usual = 0;
    for (let draw = 0; draw < SAMPLE; draw++) {
      if (capacities[(draw * 1_000_003) % capacities.length] > widest / DWARFING) usual++;
    }
    return terminalArcs > capacities.length / 16 && usual > SAMPLE / 4;
  }

  #inPlaces(places: number, widest: number, limit: number): Counting | null {
    if (places === LONG || !printsExactly(widest * powerOfTen(places) + 1, places)) return null;
    const ruler = new Ruler({ places }, limit);
    const { factor, freeUpTo } = this.#finest(widest, ruler.factor);
    return ruler.factor <= factor ? { ruler, freeUpTo } : null;
  }

  /**
   * The most units that 1 may be, if capacities are clamped to `limit`. The terminals' arcs bound the load.
   * If that is not `enough`, each node's own arcs may do better: they do not grow with a picture.
   */
  #finest(limit: number, enough = Infinity): { factor: number; freeUpTo: number } {
    const problem = this.#problem;
    const { widest, degree } = this.#load;
    const isWorthAPass = widest > limit && !(this.#mayClamp && degree <= FEW_ARCS);
    const { supply, demand } = isWorthAPass ? runToEnd(measureLoad(problem, limit)) : this.#load;
    // Each clamped capacity is less than two units above the limit.
    const factor =
      (this.#maxLoad / MARGIN - 2 * problem.tails.length) / Math.max(limit, supply, demand);
    const freeUpTo = this.#maxLoad / degree;
    const size = Math.min(limit, problem.lasts ? ROOM_TO_GROW * widest : widest);
    const byNodes = (freeUpTo / MARGIN - 2) / Math.max(size, MIN_SIZE);
    const isBetter = this.#mayClamp && factor < enough && byNodes > factor;
    return isBetter ? { factor: byNodes, freeUpTo } : { factor, freeUpTo: 0 };
  }
}
