import { NoKernel, powerOfTen, wantsKernel } from '@preflow/core/internal';
import { leaseAny } from '../kernel/memory.js';

/** What some costs look like. */
export interface Summary {
  /** The lowest cost and the highest finite one, or 0 if that is further out. The lowest is NaN if any is. */
  readonly lowest: number;
  readonly highest: number;
  readonly hasInfinity: boolean;
  /** False only if none has more places than are known. */
  readonly isFiner: boolean;
}

/** A window to put costs in, and a way to look at the first so many, given the places known so far. */
export interface Summariser {
  readonly window: Float64Array;
  summarise(count: number, places: number): Summary;
  end(): void;
}

/** The kernel's, which is several times quicker, or else one in plain JavaScript. */
export function openSummariser(size: number): Summariser {
  try {
    if (wantsKernel(true)) return inKernel(size);
  } catch (error) {
    if (!(error instanceof NoKernel)) throw error;
  }
  const window = new Float64Array(size);
  return {
    window,
    summarise: (count) => summarise(window.subarray(0, count)),
    end: () => undefined,
  };
}

export function summarise(costs: Float64Array): Summary {
  const summary = { lowest: 0, highest: 0, hasInfinity: false, isFiner: false };
  for (let index = 0; index < costs.length; index++) {
    const cost = costs[index];
    summary.lowest = Math.min(summary.lowest, cost);
    if (cost === Infinity) summary.hasInfinity = true;
    else if (cost > summary.highest) summary.highest = cost;
    if (Math.floor(cost) !== cost) summary.isFiner = true;
  }
  return summary;
}

/** See assembly/summary.ts: four doubles, and then the window's address. */
function inKernel(size: number): Summariser {
  const lease = leaseAny();
  const address = lease.exports.createSummary(size);
  const fields = lease.float64(address, 4);
  return {
    window: lease.float64(lease.int32(address, 9)[8], size),
    summarise(count, places) {
      lease.exports.summarise(address, count, powerOfTen(places));
      return {
        lowest: fields[0],
        highest: fields[1],
        hasInfinity: fields[2] > 0,
        isFiner: fields[3] > 0,
      };
    },
    end: () => lease.end(),
  };
}
