import { contrastTies, type Tie } from '@preflow/grid';

/** A picture, as a canvas gives it. */
export type Pixels = Pick<ImageData, 'width' | 'height' | 'data'>;

/** What it costs to part two pixels of one colour. More gives finer steps, and longer solves. */
const STRONGEST_TIE = 52;

/** Even the sharpest edge costs this much to cut along, so that a shorter outline is better. */
const WEAKEST_TIE = 8;

/**
 * Ties from each pixel to its eight neighbours, which are weak across the picture's edges. With
 * four, a diagonal outline would cost as much as a square corner. Whole costs are quicker to solve.
 */
export function tiesOf({ width, height, data }: Pixels): Tie[] {
  const strength = STRONGEST_TIE - WEAKEST_TIE;
  return contrastTies([width, height], data, { neighbours: 8, strength }).map(({ step, cost }) => {
    const least = WEAKEST_TIE / Math.hypot(...step);
    const rounded = new Uint8Array(width * height).map((_, pixel) =>
      Math.round(least + (typeof cost === 'number' ? cost : cost[pixel])),
    );
    return { step, cost: rounded };
  });
}
