import { getHeapStatistics } from 'node:v8';

/** The part of V8's heap limit that is for young objects, and holds nothing that is kept. */
const YOUNG_BYTES = 48 * 2 ** 20;

/**
 * The bytes of JavaScript heap that are left. Typed arrays are outside it, and their allocation
 * fails with an error, but a full heap ends the process. So its users ask first.
 */
export function freeHeap(): number {
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  return Math.max(limit - YOUNG_BYTES - used, limit / 16);
}
