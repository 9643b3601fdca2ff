import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';

/** A grey picture, or a stack of them. */
export interface Picture {
  /** The pixels in a row. */
  readonly width: number;
  /** The rows in a layer. */
  readonly height: number;
  /** From 0 to 255, row by row and then layer by layer. */
  readonly grey: Uint8ClampedArray;
}

/** From a pixel to a neighbour: across, down, and to the next layer. */
export type Offset = readonly [x: number, y: number, z: number];

/** Half of a pixel's neighbours, by how many it has. The other half have the pixel as theirs. */
export const NEIGHBOURS = {
  4: [
    [1, 0, 0],
    [0, 1, 0],
  ],
  6: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  8: [
    [1, 0, 0],
    [-1, 1, 0],
    [0, 1, 0],
    [1, 1, 0],
  ],
} satisfies Record<number, Offset[]>;

/** Visits those of a pixel's neighbours that are inside the picture. */
export function forNeighbours(
  { width, height, grey }: Picture,
  pixel: number,
  offsets: Offset[],
  visit: (neighbour: number) => void,
): void {
  const [x, y] = [pixel % width, Math.floor(pixel / width) % height];
  for (const [dx, dy, dz] of offsets) {
    const neighbour = pixel + dx + width * (dy + height * dz);
    if (x + dx >= 0 && x + dx < width && y + dy < height && neighbour < grey.length)
      visit(neighbour);
  }
}

/** Its width and height, and its depth if it is a stack. */
export function shapeOf({ width, height, grey }: Picture): number[] {
  const depth = grey.length / width / height;
  return depth > 1 ? [width, height, depth] : [width, height];
}

/** Reads a PNG file. Colours become their brightness. */
export function readPicture(path: string): Picture {
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  const grey = new Uint8ClampedArray(width * height).map(
    (_, pixel) =>
      0.299 * data[4 * pixel] + 0.587 * data[4 * pixel + 1] + 0.114 * data[4 * pixel + 2],
  );
  return { width, height, grey };
}
