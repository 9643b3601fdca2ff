import type { Instance } from '../file.js';
import { ArcList } from './arc-list.js';
import { forNeighbours, NEIGHBOURS, type Picture, shapeOf } from './picture.js';

/** The least that neighbours are tied by, however they differ. */
const WEAKEST_TIE = 2;

const STROKE_TIE = 1000;

/** A painted disc. Its centre is in shares of the width and height, its radius of the lesser. */
export interface Disc {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** A tie that falls from `strength` as the step in grey grows. */
function tieAcross(step: number, strength: number, tolerance: number): number {
  return WEAKEST_TIE + Math.round(strength * Math.exp(-(step * step) / tolerance));
}

/** Splits a picture or a volume into light and dark. More `smoothness` gives fewer regions. */
export function regions(picture: Picture, smoothness: number): Instance {
  const { grey } = picture;
  const mean = grey.reduce((sum, value) => sum + value, 0) / grey.length;
  const arcs = new ArcList(grey.length);
  grey.forEach((value, pixel) => {
    arcs.tie(pixel, Math.round((value - mean) / 2));
    forNeighbours(picture, pixel, NEIGHBOURS[6], (other) =>
      arcs.addBothWays(pixel, other, tieAcross(value - grey[other], smoothness, 800)),
    );
  });
  return { ...arcs.build(), shape: shapeOf(picture) };
}

/** Cuts out the object under a painted disc. Only the disc and the border touch a terminal. */
export function strokes(
  picture: Picture,
  neighbours: 4 | 8,
  disc: Disc = { x: 0.5, y: 0.5, radius: 0.1 },
): Instance {
  const { width, height, grey } = picture;
  const neverCut = neighbours * (WEAKEST_TIE + STROKE_TIE) + 1;
  const radius = disc.radius * Math.min(width, height);
  const arcs = new ArcList(grey.length);
  grey.forEach((value, pixel) => {
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    if (x === 0 || y === 0 || x === width - 1 || y === height - 1) arcs.tie(pixel, -neverCut);
    else if (Math.hypot(x - disc.x * width, y - disc.y * height) <= radius)
      arcs.tie(pixel, neverCut);
    forNeighbours(picture, pixel, NEIGHBOURS[neighbours], (other) =>
      arcs.addBothWays(pixel, other, tieAcross(value - grey[other], STROKE_TIE, 200)),
    );
  });
  return { ...arcs.build(), shape: shapeOf(picture) };
}
