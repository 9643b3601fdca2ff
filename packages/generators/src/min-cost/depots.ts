import { upTo } from '../random.js';
import { type MinCostFamily, UNLIMITED } from './family.js';

const LOAD = 5;
const NARROW = 3;

/** The two hubs come last. Every other node sends to both, or takes from both. */
export const depots: MinCostFamily<'senders'> = {
  description: 'Senders and takers that all meet at two hubs, one of them with narrow arcs',
  options: { senders: { description: 'senders, and as many takers', default: 1000, min: 1 } },
  fit: (arcs) => ({ senders: arcs / 4 }),
  count: ({ senders }) => ({ nodes: 2 * senders + 2, arcs: 4 * senders }),
  build({ senders }, { add, supplies, random }) {
    const [wide, narrow] = [2 * senders, 2 * senders + 1];
    supplies.fill(LOAD, 0, senders).fill(-LOAD, senders, wide);
    for (let sender = 0; sender < senders; sender++) {
      add(sender, wide, UNLIMITED, upTo(random, 1000));
      add(sender, narrow, NARROW, upTo(random, 1000));
    }
    for (let taker = senders; taker < wide; taker++) {
      add(wide, taker, UNLIMITED, upTo(random, 1000));
      add(narrow, taker, NARROW, upTo(random, 1000));
    }
  },
};
