import {
  type Amount,
  checkChoice,
  checkOptionNames,
  checkOptions,
  describeValue,
  FlowError,
  guardMemory,
  invalidOption,
  isArrayLike,
} from '@preflow/core/internal';
import { Box, malformed, type Step } from './box.js';
import type { Costs, Shape, Tie } from './types.js';

const OPTION_NAMES = ['neighbours', 'strength', 'sigma', 'channels'];

/** How many neighbours a cell has: 4 or 8 in a picture, and 6, 18 or 26 in a volume. */
export type Neighbours = 4 | 8 | 6 | 18 | 26;

/** One of each two opposite steps, shortest first. A neighbourhood is the first so many. */
// prettier-ignore
const FLAT_STEPS = [[1, 0], [0, 1], [1, 1], [-1, 1]];
// prettier-ignore
const SOLID_STEPS = [
  [1, 0, 0], [0, 1, 0], [0, 0, 1],
  [1, 1, 0], [-1, 1, 0], [1, 0, 1], [-1, 0, 1], [0, 1, 1], [0, -1, 1],
  [1, 1, 1], [-1, 1, 1], [1, -1, 1], [-1, -1, 1],
];

function stepsOf(neighbours: Neighbours): number[][] {
  const steps = neighbours === 4 || neighbours === 8 ? FLAT_STEPS : SOLID_STEPS;
  return steps.slice(0, neighbours / 2).map((step) => [...step]);
}

/** Ties from each cell to all its neighbours, the diagonal ones too, at the same cost. */
export function uniformTies<A extends Amount = number>(
  neighbours: Neighbours,
  cost: Costs<A>,
): Tie<A>[] {
  checkChoice('neighbours', neighbours, [4, 8, 6, 18, 26]);
  return stepsOf(neighbours).map((step) => ({ step, cost }));
}

/** The options of `contrastTies`. */
export interface ContrastOptions {
  /** 4 or 8 in a picture, and 6, 18 or 26 in a volume. */
  readonly neighbours: Neighbours;
  /** What it costs to part two equal cells that lie side by side. */
  readonly strength: number;
  /** The difference that counts as an edge. Default: the root mean square over all the ties. */
  readonly sigma?: number;
  /** How many numbers each cell has, side by side. Default: as many as the length allows. */
  readonly channels?: number;
}

/**
 * Ties that are weak across a picture's edges, after Boykov and Jolly. Each costs
 * `strength · exp(−d² / 2σ²) / length`, where d is the distance between its cells' colours and the
 * length is that of its step. O(cells · neighbours · channels).
 */
export function contrastTies(
  shape: Shape,
  pixels: ArrayLike<number>,
  options: ContrastOptions,
): Tie[] {
  const box = new Box(shape);
  checkOptions(options, '{ neighbours: 8, strength: 50 }');
  checkOptionNames(options, OPTION_NAMES);
  const { neighbours, strength, sigma } = options;
  checkChoice('neighbours', neighbours, box.sides.length === 2 ? [4, 8] : [6, 18, 26]);
  if (!(Number.isFinite(strength) && strength >= 0)) {
    throw invalidOption('strength', strength, 'a finite number from 0 up');
  }
  if (sigma !== undefined && !(typeof sigma === 'number' && sigma > 0)) {
    throw invalidOption('sigma', sigma, 'a number above 0');
  }
  const channels = checkPixels(box, pixels, options.channels);

  let [total, pairs] = [0, 0];
  const ties = stepsOf(neighbours).map((step) => {
    const cost = guardMemory('these ties', () => new Float64Array(box.cellCount));
    const way = box.readStep('step', step);
    box.eachRun(way, 0, box.cellCount, (from, to) => {
      total += squareDifferences(pixels, channels, box.offsetOf(way), from, to, cost);
      pairs += to - from;
    });
    return { step, way, cost };
  });
  const spread = 2 * (sigma === undefined ? total / pairs : sigma ** 2);
  return ties.map(({ step, way, cost }) => {
    weaken(box, way, cost, strength / Math.hypot(...step), spread);
    return { step, cost };
  });
}

/** Returns the number of channels. */
function checkPixels(box: Box, pixels: ArrayLike<number>, given: number | undefined): number {
  if (!isArrayLike(pixels)) throw malformed('pixels', pixels, 'an array or a typed array');
  if (given !== undefined && !(Number.isInteger(given) && given > 0)) {
    throw invalidOption('channels', given, 'an integer from 1 up');
  }
  const channels = given ?? Math.max(1, Math.floor(pixels.length / box.cellCount));
  if (pixels.length !== channels * box.cellCount) {
    throw new FlowError(
      'INVALID_NETWORK',
      `pixels has ${pixels.length} entries: it must have ${given ?? 'the same number'} for each of the ${box.sides.join(' × ')} cells.`,
    );
  }
  for (let index = 0; index < pixels.length; index++) {
    if (Number.isFinite(pixels[index])) continue;
    throw new FlowError(
      'INVALID_NETWORK',
      `pixels has ${describeValue(pixels[index])} at cell ${box.name(Math.floor(index / channels))}: it must have finite numbers.`,
    );
  }
  return channels;
}

/** Writes the square of each cell's distance in colour from its neighbour, and returns their sum. */
function squareDifferences(
  pixels: ArrayLike<number>,
  channels: number,
  offset: number,
  from: number,
  to: number,
  squares: Float64Array,
): number {
  let total = 0;
  for (let cell = from; cell < to; cell++) {
    let square = 0;
    for (let index = cell * channels; index < (cell + 1) * channels; index++) {
      const difference = pixels[index] - pixels[index + offset * channels];
      square += difference * difference;
    }
    total += squares[cell] = square;
  }
  return total;
}

/** Turns those squares into costs. */
function weaken(box: Box, step: Step, costs: Float64Array, full: number, spread: number): void {
  box.eachRun(step, 0, box.cellCount, (from, to) => {
    for (let cell = from; cell < to; cell++) {
      costs[cell] = costs[cell] === 0 ? full : full * Math.exp(-costs[cell] / spread);
    }
  });
}
