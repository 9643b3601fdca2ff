import type { Family } from '../family.js';
import { upTo } from '../random.js';

const MAX_CAPACITY = 1_000_000;

/** The complete acyclic network. */
export const acyclicDense: Family<'nodes'> = {
  description: 'An arc from every node to every later node',
  options: { nodes: { description: 'nodes', default: 100, min: 2 } },
  fit: (arcs) => ({ nodes: 0.5 + Math.sqrt(2 * arcs) }),
  count: ({ nodes }) => ({ nodes, arcs: (nodes * (nodes - 1)) / 2 }),
  build({ nodes }, add, random) {
    for (let tail = 0; tail < nodes; tail++) {
      for (let head = tail + 1; head < nodes; head++) add(tail, head, upTo(random, MAX_CAPACITY));
    }
    return { source: 0, sink: nodes - 1 };
  },
};
