import type { Family } from '../family.js';

/** Two parts side by side, which carry k + 2 and k + 1. Nothing in it is random. */
export const ak: Family<'k'> = {
  description: "Cherkassky and Goldberg's hard case for push-relabel and for Dinic's method",
  options: { k: { description: 'length of the paths; the flow is 2k + 3', default: 256, min: 1 } },
  fit: (arcs) => ({ k: (arcs - 7) / 6 }),
  count: ({ k }) => ({ nodes: 4 * k + 6, arcs: 6 * k + 7 }),
  build({ k }, add) {
    const [source, sink] = [0, 1];
    // The first nodes of the paths u₀…uₖ, w₀…wₖ and x₀…x₂ₖ₊₁.
    const [u, w, x] = [2, k + 3, 2 * k + 4];
    const last = x + 2 * k + 1;

    for (let i = 0; i < k; i++) {
      add(u + i, u + i + 1, k - i + 1);
      add(u + i, w, 1);
    }
    add(u + k, w + k, 1);
    add(u + k, w, 1);
    for (let i = 0; i < k; i++) add(w + i, w + i + 1, k + 1);

    for (let node = x; node < last; node++) add(node, node + 1, k);
    for (let i = 0; i < k; i++) add(x + i, last - i, 1);

    const wide = Math.max(1_000_000, 2 * k);
    add(source, u, wide);
    add(source, x, wide);
    add(w + k, sink, wide);
    add(last, sink, wide);
    return { source, sink };
  },
};
