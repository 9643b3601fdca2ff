import { FlowError } from '@preflow/core';
import type { ReadOptions } from '../options.js';

/** Throws `TOO_LARGE` if reading is about to need more of the JavaScript heap than it may use. */
export function checkHeap(bytes: number, { heapLimit = Infinity }: ReadOptions): void {
  if (bytes <= heapLimit) return;
  throw new FlowError(
    'TOO_LARGE',
    `There is not enough memory for this file: it needs more than the ${Math.round(heapLimit / 1e6)} MB of JavaScript heap that are free. The same network as DIMACS needs none.`,
  );
}
