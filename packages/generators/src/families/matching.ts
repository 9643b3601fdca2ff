import type { Family } from '../family.js';
import { createSampler } from '../random.js';

const DEGREE = 4;

/** A random bipartite graph between the terminals. */
export const matching: Family<'side'> = {
  description: 'Bipartite matching: unit capacities, and 4 random arcs from each left node',
  options: { side: { description: 'nodes on each side', default: 1000, min: DEGREE } },
  fit: (arcs) => ({ side: arcs / (DEGREE + 2) }),
  count: ({ side }) => ({ nodes: 2 * side + 2, arcs: (DEGREE + 2) * side }),
  build({ side }, add, random) {
    const firstRight = side + 1;
    const sink = firstRight + side;
    const pickPartners = createSampler(random, side, DEGREE);
    for (let left = 1; left < firstRight; left++) add(0, left, 1);
    for (let left = 1; left < firstRight; left++) {
      for (const partner of pickPartners()) add(left, firstRight + partner, 1);
    }
    for (let right = firstRight; right < sink; right++) add(right, sink, 1);
    return { source: 0, sink };
  },
};
