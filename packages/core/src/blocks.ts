/** Smaller blocks get a loop compiled sooner; larger ones spend less on calls. */
const BLOCK_SIZE = 256;

/**
 * Calls `work` on each block of the range from 0 up to `count`, in order.
 *
 * A loop over a million items in one call is compiled in mid-flight, with no knowledge of the code
 * around it, and that is thrown away at the next call. A top-level function that `work` calls once
 * a block is compiled well, early and once.
 */
export function inBlocks(count: number, work: (start: number, end: number) => void): void {
  for (let start = 0; start < count; start += BLOCK_SIZE) {
    work(start, Math.min(start + BLOCK_SIZE, count));
  }
}

/** How many items go between two pauses: a few milliseconds' worth. */
const SLICE_SIZE = 256 * BLOCK_SIZE;

/** As `inBlocks`, but yields now and then, so that a long pass need not hold up the event loop. */
export function* inSlices(
  count: number,
  work: (start: number, end: number) => void,
): Generator<void, void> {
  for (let start = 0; start < count; start += BLOCK_SIZE) {
    if (start > 0 && start % SLICE_SIZE === 0) yield;
    work(start, Math.min(start + BLOCK_SIZE, count));
  }
}
