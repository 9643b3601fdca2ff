import { checkSize, describeValue, FlowError, guardMemory, type Network } from '@preflow/core';
import { invalidEntry } from '@preflow/core/internal';

/** The capacities of a grid. Each list has one number for each pixel, row by row. */
export interface PixelCapacities {
  /** Of the arc from the source: what it costs to leave the pixel on the sink's side. */
  readonly fromSource: ArrayLike<number>;
  /** Of the arc to the sink: what it costs to put the pixel on the source's side. */
  readonly toSink: ArrayLike<number>;
  /** What it costs to part the pixel from the one on its right. The last column is ignored. */
  readonly right: ArrayLike<number>;
  /** What it costs to part the pixel from the one below. The last row is ignored. */
  readonly down: ArrayLike<number>;
}

/** A grid of pixels between two terminals. */
export interface PixelNetwork {
  /** Of N pixels, pixel p is node p. Arc p comes from the source, and arc N + p goes to the sink. */
  network: Network<number>;
  /** The node after the last pixel. */
  source: number;
  /** The node after the source. */
  sink: number;
}

const LISTS = ['fromSource', 'toSink', 'right', 'down'] as const;

/**
 * The network whose minimum cut parts a picture in two at least cost. Each pixel is joined to both
 * terminals, and both ways to its four neighbours. O(width · height). `gridCut` in
 * `@preflow/grid` finds the same cut in less time and memory, and in volumes too.
 */
export function pixelNetwork(width: number, height: number, costs: PixelCapacities): PixelNetwork {
  checkGrid(width, height, costs);
  const pixels = width * height;
  const [source, sink] = [pixels, pixels + 1];
  const arcCount = 6 * pixels - 2 * (width + height);
  checkSize(pixels + 2, arcCount);
  const network = guardMemory('this grid', () => ({
    nodeCount: pixels + 2,
    tails: new Int32Array(arcCount),
    heads: new Int32Array(arcCount),
    capacities: new Float64Array(arcCount),
  }));

  const { tails, heads, capacities } = network;
  const set = (arc: number, tail: number, head: number, capacity: number): void => {
    tails[arc] = tail;
    heads[arc] = head;
    capacities[arc] = capacity;
  };
  let next = 2 * pixels;
  const join = (pixel: number, neighbour: number, capacity: number): void => {
    set(next++, pixel, neighbour, capacity);
    set(next++, neighbour, pixel, capacity);
  };
  const { fromSource, toSink, right, down } = costs;
  for (let pixel = 0; pixel < pixels; pixel++) {
    set(pixel, source, pixel, checked('fromSource', pixel, fromSource[pixel]));
    set(pixels + pixel, pixel, sink, checked('toSink', pixel, toSink[pixel]));
    if ((pixel + 1) % width !== 0) join(pixel, pixel + 1, checked('right', pixel, right[pixel]));
    if (pixel + width < pixels) join(pixel, pixel + width, checked('down', pixel, down[pixel]));
  }
  return { network, source, sink };
}

function checked(list: string, pixel: number, value: unknown): number {
  if (typeof value === 'number' && value >= 0) return value;
  throw invalidEntry(list, pixel, value, 'a number from 0 up, or Infinity');
}

function checkGrid(width: number, height: number, costs?: Partial<PixelCapacities>): void {
  for (const [name, side] of Object.entries({ width, height })) {
    if (Number.isInteger(side) && side > 0) continue;
    throw new FlowError(
      'INVALID_NETWORK',
      `The ${name} is ${describeValue(side)}: it must be an integer from 1 up.`,
    );
  }
  for (const name of LISTS) {
    const length = costs?.[name]?.length;
    if (length === width * height) continue;
    const found =
      length === undefined ? `is ${describeValue(costs?.[name])}` : `has ${length} entries`;
    throw new FlowError(
      'INVALID_NETWORK',
      `${name} ${found}: it must list one number for each of the ${width} × ${height} pixels.`,
    );
  }
}
