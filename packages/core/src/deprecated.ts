// Released names that preflow itself has no more use for.
import { inWindows, runToEnd } from './driver.js';

const BLOCK_SIZE = 256;

/**
 * Calls `work` on each block of the range from 0 up to `count`, in order.
 *
 * @deprecated Write a plain loop.
 */
export function inBlocks(count: number, work: (start: number, end: number) => void): void {
  runToEnd(inWindows(count, BLOCK_SIZE, work));
}

/**
 * As `inBlocks`, but yields now and then, so that a long pass need not hold up the event loop.
 *
 * @deprecated Write a loop that yields.
 */
export function inSlices(
  count: number,
  work: (start: number, end: number) => void,
): Generator<void, void> {
  return inWindows(count, BLOCK_SIZE * BLOCK_SIZE, (first, last) => {
    inBlocks(last - first, (start, end) => work(first + start, first + end));
  });
}
