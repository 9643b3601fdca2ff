import type { Family } from '../family.js';
import { createSampler, upTo } from '../random.js';

const MAX_CAPACITY = 10_000;

/** Goldfarb and Grigoriadis's stack of square frames, whose side is `nodes ** exponent`. */
function rmf(description: string, exponent: number): Family<'side' | 'frames'> {
  const arcsPerFrame = (side: number): number => 5 * side * side - 4 * side;
  const sideFor = (nodes: number): number => Math.max(2, Math.round(nodes ** exponent));
  return {
    description,
    options: {
      side: { description: 'nodes along the side of a frame', default: sideFor(1024), min: 1 },
      frames: { description: 'frames', default: Math.round(1024 / sideFor(1024) ** 2), min: 2 },
    },
    fit(arcs) {
      const side = sideFor(arcs / 4.75);
      return { side, frames: (arcs + side * side) / arcsPerFrame(side) };
    },
    count: ({ side, frames }) => ({
      nodes: side * side * frames,
      arcs: arcsPerFrame(side) * frames - side * side,
    }),
    build({ side, frames }, add, random) {
      const area = side * side;
      const wide = MAX_CAPACITY * area;
      const permute = createSampler(random, area, area);
      for (let frame = 0; frame < frames; frame++) {
        const targets = permute();
        for (let place = 0; place < area; place++) {
          const node = frame * area + place;
          if (frame < frames - 1) {
            add(node, (frame + 1) * area + targets[place], upTo(random, MAX_CAPACITY));
          }
          if (place % side < side - 1) add(node, node + 1, wide);
          if (place % side > 0) add(node, node - 1, wide);
          if (place < area - side) add(node, node + side, wide);
          if (place >= side) add(node, node - side, wide);
        }
      }
      return { source: 0, sink: area * frames - 1 };
    },
  };
}

/** Many small frames. */
export const rmfLong = rmf('Many small square grids, each joined to the next at random', 1 / 4);

/** A few large frames. */
export const rmfWide = rmf('A few large square grids, each joined to the next at random', 2 / 5);
