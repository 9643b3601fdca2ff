import type { Family } from '../family.js';
import { below, upTo } from '../random.js';

const MAX_CAPACITY = 100;
const LINKS = 4;

/** The first nodes have fewer than `LINKS` nodes before them, and link to them all. */
function countArcs(nodes: number): number {
  return 2 * LINKS * nodes - LINKS * (LINKS + 1);
}

/** Barabási and Albert's preferential attachment. The terminals are the two largest hubs. */
export const scaleFree: Family<'nodes'> = {
  description: 'Preferential attachment with 4 two-way links a node, between its two largest hubs',
  options: { nodes: { description: 'nodes', default: 1000, min: LINKS + 1 } },
  fit: (arcs) => ({ nodes: (arcs - countArcs(0)) / (2 * LINKS) }),
  count: ({ nodes }) => ({ nodes, arcs: countArcs(nodes) }),
  build({ nodes }, add, random) {
    // A node is listed once per link, so a uniform draw picks it in proportion to its degree.
    const ends = new Int32Array(countArcs(nodes));
    const degrees = new Int32Array(nodes);
    let endCount = 0;
    for (let node = 1; node < nodes; node++) {
      const partners = new Set<number>();
      while (partners.size < Math.min(node, LINKS)) {
        partners.add(node <= LINKS ? partners.size : ends[below(random, endCount)]);
      }
      for (const partner of partners) {
        const capacity = upTo(random, MAX_CAPACITY);
        add(node, partner, capacity);
        add(partner, node, capacity);
        ends[endCount++] = node;
        ends[endCount++] = partner;
        degrees[node]++;
        degrees[partner]++;
      }
    }
    const source = indexOfLargest(degrees);
    degrees[source] = 0;
    return { source, sink: indexOfLargest(degrees) };
  },
};

function indexOfLargest(values: Int32Array): number {
  return values.reduce((best, value, index) => (value > values[best] ? index : best), 0);
}
