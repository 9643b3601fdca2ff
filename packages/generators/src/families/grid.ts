import type { Family } from '../family.js';
import { NOISE, paintBlobs } from './picture.js';

/**
 * The total capacity from a pixel to its neighbours where all are equally bright. It is several
 * times a terminal arc's, so that the cut follows the blobs and not the noise.
 */
const SMOOTHNESS = 200;

/** The difference in brightness that halves an arc between neighbours. */
const EDGE_CONTRAST = 1.5 * NOISE;

/** Segmentation by graph cut. Pixels come first, row by row, then the source and the sink. */
function grid(description: string, dimensions: 2 | 3, defaultSide: number): Family<'side'> {
  const neighbours = 2 * dimensions;
  return {
    description,
    options: { side: { description: 'pixels along a side', default: defaultSide, min: 2 } },
    // The second term makes up for the neighbours that the border lacks.
    fit: (arcs) => ({ side: (arcs / (neighbours + 1)) ** (1 / dimensions) + 2 / (neighbours + 1) }),
    count: ({ side }) => ({
      nodes: side ** dimensions + 2,
      arcs: side ** dimensions + neighbours * (side - 1) * side ** (dimensions - 1),
    }),
    build({ side }, add, random) {
      const picture = paintBlobs(side, dimensions, random);
      const source = picture.length;
      const sink = source + 1;
      picture.forEach((brightness, pixel) => {
        if (brightness >= 0) add(source, pixel, brightness + 1);
        else add(pixel, sink, -brightness);
        for (let stride = 1; stride < picture.length; stride *= side) {
          if (Math.floor(pixel / stride) % side === side - 1) continue;
          const contrast = (brightness - picture[pixel + stride]) / EDGE_CONTRAST;
          const capacity = Math.ceil(SMOOTHNESS / neighbours / (1 + contrast * contrast));
          add(pixel, pixel + stride, capacity);
          add(pixel + stride, pixel, capacity);
        }
      });
      return { source, sink };
    },
  };
}

/** A picture. */
export const grid2d = grid('Segmentation of a noisy picture of blobs, with 4 neighbours', 2, 32);

/** A volume. */
export const grid3d = grid('Segmentation of a noisy volume of blobs, with 6 neighbours', 3, 10);
