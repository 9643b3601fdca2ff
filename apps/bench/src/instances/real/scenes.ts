// Stand-ins for a medical scan and a stereo pair, since the public data has neither.
import { createRandom, type Random } from '@preflow/generators';
import type { Instance } from '../file.js';
import { ArcList } from './arc-list.js';
import { forNeighbours, NEIGHBOURS, type Picture } from './picture.js';

const WAVES = 12;

/** The disparity that the stereo move offers to every pixel. The scene's run from 0 to twice it. */
const OFFERED = 8;

/** A mismatch costs no more than this, since a pixel may be hidden in the other picture. */
const WORST_MATCH = 20;

/** What neighbours of different disparity pay where the picture is flat, and at an edge in it. */
const [FLAT_PENALTY, EDGE_PENALTY] = [40, 20];

/** A step in grey of this much is an edge. */
const EDGE = 8;

/** A smooth random field, mostly between -1 and 1, whose features are about `size` across. */
function field(size: number, random: Random): (x: number, y: number, z?: number) => number {
  const frequency = (): number => ((2 * random() - 1) * Math.PI) / size;
  const waves = Array.from({ length: WAVES }, () => ({
    across: frequency(),
    down: frequency(),
    deep: frequency(),
    phase: 2 * Math.PI * random(),
  }));
  return (x, y, z = 0) => {
    let sum = 0;
    for (const { across, down, deep, phase } of waves) {
      sum += Math.sin(across * x + down * y + deep * z + phase);
    }
    return sum / Math.sqrt(WAVES);
  };
}

function noise(random: Random, deviation: number): number {
  return deviation * (2 * (random() + random() + random()) - 3);
}

/** A cube that holds a ball of folded tissue, lit unevenly, with a scanner's noise; or its middle layers. */
export function scan(side: number, seed: number, layers = side): Picture {
  const random = createRandom(seed);
  const [folds, light] = [field(side / 12, random), field(side / 2, random)];
  const grey = new Uint8ClampedArray(side ** 2 * layers).map((_, voxel) => {
    const [x, y, z] = [
      voxel % side,
      Math.floor(voxel / side) % side,
      Math.floor(voxel / side ** 2) + (side - layers) / 2,
    ];
    const fromCentre = Math.hypot(x - side / 2, y - side / 2, z - side / 2) / side;
    const tissue = fromCentre < 0.58 ? 100 + 30 * Math.tanh(2 * folds(x, y, z)) : 50;
    return tissue + 10 * light(x, y, z) + noise(random, 6);
  });
  return { width: side, height: side, grey };
}

/**
 * One expansion move of stereo matching. The disparities below `OFFERED` have had their turn, and
 * each pixel now keeps the one that it has or takes `OFFERED`.
 */
export function stereo(width: number, height: number, seed: number): Instance {
  const random = createRandom(seed);
  const [depth, shapes, grain, roughness] = [width / 5, 25, 3, 60].map((size) =>
    field(size, random),
  );
  const paint = (value: (x: number, y: number) => number): Uint8ClampedArray =>
    new Uint8ClampedArray(width * height).map((_, at) => value(at % width, Math.floor(at / width)));
  const right = paint(
    (x, y) =>
      128 + 50 * shapes(x, y) + 25 * Math.max(0, roughness(x, y)) * grain(x, y) + noise(random, 2),
  );
  const seenAt = (pixel: number, disparity: number): number =>
    right[pixel - Math.min(disparity, pixel % width)];
  const truth = paint((x, y) => OFFERED * (1 + Math.tanh(depth(x, y))));
  const grey = truth.map((disparity, pixel) => seenAt(pixel, disparity) + noise(random, 4));
  const held = truth.map((disparity) => Math.min(disparity, OFFERED - 1));
  const mismatch = (pixel: number, disparity: number): number =>
    Math.min(WORST_MATCH, Math.abs(grey[pixel] - seenAt(pixel, disparity)));

  const gains = Int32Array.from(
    held,
    (kept, pixel) => mismatch(pixel, kept) - mismatch(pixel, OFFERED),
  );
  const arcs = new ArcList(grey.length);
  grey.forEach((value, pixel) => {
    forNeighbours({ width, height, grey }, pixel, NEIGHBOURS[4], (other) => {
      const penalty = Math.abs(value - grey[other]) < EDGE ? FLAT_PENALTY : EDGE_PENALTY;
      // Neighbours that differ already pay unless both move, so each gains half by moving.
      const paid = held[pixel] === held[other] ? 0 : penalty / 2;
      gains[pixel] += paid;
      gains[other] += paid;
      arcs.addBothWays(pixel, other, penalty - paid);
    });
    arcs.tie(pixel, gains[pixel]);
  });
  return { ...arcs.build(), shape: [width, height] };
}
