import { below, createSampler, upTo } from '../random.js';
import { type MinCostFamily, UNLIMITED } from './family.js';

const ROOMS = 10;
const LONGEST_STAY = 50;

/** A unit of flow is a room. It goes from day to day, empty or by a booking that pays. */
export const bookings: MinCostFamily<'days'> = {
  description: 'Bookings of a few rooms: a free chain, and unit arcs that jump ahead at a gain',
  options: { days: { description: 'days', default: 2000, min: 2 } },
  fit: (arcs) => ({ days: arcs / 3 + 1 }),
  count: ({ days }) => ({ nodes: days, arcs: 3 * (days - 1) }),
  build({ days }, { add, supplies, random }) {
    for (let day = 0; day + 1 < days; day++) {
      add(day, day + 1, UNLIMITED, 0);
      for (let booking = 0; booking < 2; booking++) {
        add(day, Math.min(days - 1, day + upTo(random, LONGEST_STAY)), 1, -upTo(random, 100));
      }
    }
    supplies[0] = ROOMS;
    supplies[days - 1] = -ROOMS;
  },
};

const OUTPUT = 70;
const PEAK_DEMAND = 100;

/** The plant is the last node. Late demand outruns it, so goods are stored for a long time. */
export const seasons: MinCostFamily<'periods'> = {
  description: 'A plant of limited output, a store, and demand that rises through the year',
  options: { periods: { description: 'periods', default: 2000, min: 1 } },
  fit: (arcs) => ({ periods: arcs / 2 }),
  count: ({ periods }) => ({ nodes: periods + 1, arcs: 2 * periods - 1 }),
  build({ periods }, { add, supplies, random }) {
    for (let period = 0; period < periods; period++) {
      const demand = Math.round((PEAK_DEMAND * period) / periods);
      supplies[period] -= demand;
      supplies[periods] += demand;
      add(periods, period, OUTPUT, upTo(random, 100));
      if (period + 1 < periods) add(period, period + 1, UNLIMITED, 1);
    }
  },
};

/** The second histogram is the first one shuffled, so they have one mass. */
export const earthMoverLine: MinCostFamily<'bins'> = {
  description: "The earth mover's distance between two histograms, along their line",
  options: { bins: { description: 'bins', default: 2000, min: 2 } },
  fit: (arcs) => ({ bins: arcs / 2 + 1 }),
  count: ({ bins }) => ({ nodes: bins, arcs: 2 * (bins - 1) }),
  build({ bins }, { add, supplies, random }) {
    const from = supplies.map(() => below(random, 100));
    createSampler(random, bins, bins)().forEach((other, bin) => {
      supplies[bin] = from[bin] - from[other];
    });
    for (let bin = 0; bin + 1 < bins; bin++) {
      add(bin, bin + 1, UNLIMITED, 1);
      add(bin + 1, bin, UNLIMITED, 1);
    }
  },
};

/** Left node i is node i, and right node i comes `side` later. Only the dear pairs match them all. */
export const staircase: MinCostFamily<'side'> = {
  description: 'A matching in which every cheap pair leads one step away from the only full answer',
  options: { side: { description: 'nodes on each side', default: 1000, min: 1 } },
  fit: (arcs) => ({ side: arcs / 2 }),
  count: ({ side }) => ({ nodes: 2 * side, arcs: 2 * side - 1 }),
  build({ side }, { add, supplies, random }) {
    supplies.fill(1, 0, side).fill(-1, side);
    for (let left = 0; left < side; left++) {
      add(left, side + left, 1, 100);
      if (left + 1 < side) add(left, side + left + 1, 1, below(random, 10));
    }
  },
};
