import type { Family } from '../family.js';
import { createSampler, upTo } from '../random.js';

const MAX_CAPACITY = 10_000;

/** How many nodes each terminal touches, and how many degrees ahead an arc may reach. */
const WIDTH = 4;

/** The Washington generator's line. As there, an arc that would pass the last node is left out. */
export const lineModerate: Family<'nodes' | 'degree'> = {
  description: 'Nodes in a row, each with random arcs to those a little further on',
  options: {
    nodes: { description: 'nodes, not counting the terminals', default: 1024, min: WIDTH },
    degree: { description: 'arcs out of a node', default: 8, min: 1 },
  },
  fit(arcs) {
    // The degree is √nodes / 4, and the end of the row loses about 2·degree² arcs.
    const degree = Math.max(2, Math.round(Math.cbrt(arcs / 16)));
    return { nodes: (arcs - 2 * WIDTH) / degree + 2 * degree, degree };
  },
  count: ({ nodes, degree }) => ({ nodes: nodes + 2, arcs: nodes * degree + 2 * WIDTH }),
  build({ nodes, degree }, add, random) {
    const sink = nodes + 1;
    const pickSteps = createSampler(random, WIDTH * degree, degree);
    for (let node = 1; node <= WIDTH; node++) add(0, node, MAX_CAPACITY * degree);
    for (let node = 1; node < sink; node++) {
      for (const step of pickSteps()) {
        if (node + 1 + step < sink) add(node, node + 1 + step, upTo(random, MAX_CAPACITY));
      }
      if (node >= sink - WIDTH) add(node, sink, MAX_CAPACITY * degree);
    }
    return { source: 0, sink };
  },
};
