import type { Random } from '../random.js';

/** How far a blob is above mid-grey, and the background below it. */
const CONTRAST = 32;

/** The noise's standard deviation. It puts a fifth of the pixels on the wrong side of mid-grey. */
export const NOISE = 40;

/** Blobs, and their least radius as a share of the side, that fill about a third of a picture. */
const BLOBS = { 2: { count: 16, radius: 0.065 }, 3: { count: 24, radius: 0.11 } };

/** A noisy square or cube of bright blobs, row by row, as each pixel's brightness above mid-grey. */
export function paintBlobs(side: number, dimensions: 2 | 3, random: Random): Int16Array {
  const { count, radius } = BLOBS[dimensions];
  const blobs = Array.from({ length: count }, () => ({
    x: random() * side,
    y: random() * side,
    z: dimensions === 3 ? random() * side : 0,
    radius: radius * (1 + random()) * side,
  }));
  return new Int16Array(side ** dimensions).map((_, pixel) => {
    const x = pixel % side;
    const y = Math.floor(pixel / side) % side;
    const z = Math.floor(pixel / (side * side));
    const inside = blobs.some(
      (blob) => (x - blob.x) ** 2 + (y - blob.y) ** 2 + (z - blob.z) ** 2 < blob.radius ** 2,
    );
    // Close to a standard normal, without the logarithm that platforms round differently.
    const normal = 2 * (random() + random() + random()) - 3;
    return Math.round((inside ? CONTRAST : -CONTRAST) + NOISE * normal);
  });
}
