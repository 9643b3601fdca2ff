import type { Family } from '../family.js';

/**
 * Node 1 is next to the sink, and has the source's first arc. So a FIFO queue takes the nodes
 * nearest the sink first, no two units ever merge, and plain pushes number teeth² / 2.
 */
export const comb: Family<'teeth'> = {
  description: 'A wide chain to the sink, and a unit arc from the source to each of its nodes',
  options: { teeth: { description: 'nodes in the chain', default: 1000, min: 1 } },
  fit: (arcs) => ({ teeth: arcs / 2 }),
  count: ({ teeth }) => ({ nodes: teeth + 2, arcs: 2 * teeth }),
  build({ teeth }, add) {
    const sink = teeth + 1;
    for (let node = 1; node <= teeth; node++) add(0, node, 1);
    for (let node = 1; node <= teeth; node++) add(node, node === 1 ? sink : node - 1, 2 * teeth);
    return { source: 0, sink };
  },
};
