import type { ReadOptions } from '../options.js';
import { tooLarge } from '../text.js';

/** Throws `TOO_LARGE` if reading is about to need more of the JavaScript heap than it may use. */
export function checkHeap(bytes: number, { heapLimit = Infinity }: ReadOptions): void {
  if (bytes <= heapLimit) return;
  const fault = `There is not enough memory for this file: it needs more than the ${Math.round(heapLimit / 1e6)} MB of JavaScript heap that are free.`;
  throw tooLarge(`${fault} The same network as DIMACS needs none.`);
}
