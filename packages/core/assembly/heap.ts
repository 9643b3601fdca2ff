// A kernel's memory is handed out from the bottom up, and taken back all at once. The loader may move
// it to another instance between calls, so a kernel keeps no state in globals or in static data.

/** The loader's. It throws, and the solve starts again without a kernel. */
declare function outOfMemory(): void;

const PAGE_BITS: u64 = 16;
/** A page short of 4 GiB, so that the end of every block is an address too. */
const MAX_BYTES: u64 = 0xffff_0000;
/** Blocks start on a cache line, so that a record of 16, 32 or 64 bytes never lies across two. */
const ALIGNMENT: u64 = 64;

/** Holds the address at which free memory starts. */
const TOP: usize = memory.data(4, 4);

/** Frees everything. */
export function reset(): void {
  store<usize>(TOP, __heap_base);
}

/** How many bytes, from address 0, are in use. */
export function used(): f64 {
  return f64(load<usize>(TOP));
}

/** Room for `count` items of `size` bytes. It holds whatever the last solve left there. */
export function allocate(count: usize, size: usize): usize {
  const start = (u64(load<usize>(TOP)) + ALIGNMENT - 1) & ~(ALIGNMENT - 1);
  const end = start + u64(count) * u64(size);
  if (end > MAX_BYTES) outOfMemory();
  const missingPages = i32(end >> PAGE_BITS) + 1 - memory.size();
  if (missingPages > 0 && memory.grow(missingPages) < 0) outOfMemory();
  store<usize>(TOP, usize(end));
  return usize(start);
}
