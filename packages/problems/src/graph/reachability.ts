import type { Adjacency } from './adjacency.js';

/** How many questions one search answers: one for each bit of a mask. */
const BATCH = 32;

/**
 * For each `[from, to]`, whether a path leads from one to the other, in a graph whose arcs all
 * lead to lower nodes. No way is known to answer many such questions in linear time, so they are
 * batched, and a search stays within the range of nodes that its batch spans.
 */
export function havePaths(
  { first, head }: Adjacency,
  pairs: readonly (readonly [from: number, to: number])[],
): boolean[] {
  const answers = pairs.map(() => false);
  const open = [...pairs.keys()]
    .filter((index) => pairs[index][0] >= pairs[index][1])
    .sort((a, b) => pairs[a][0] - pairs[b][0]);
  /** Bit i is set in the nodes that the start of the batch's i-th pair reaches. */
  const masks = new Int32Array(first.length - 1);

  for (let start = 0; start < open.length; start += BATCH) {
    const indices = open.slice(start, start + BATCH);
    const batch = indices.map((index) => pairs[index]);
    const lowest = Math.min(...batch.map(([, to]) => to));
    const highest = batch[batch.length - 1][0];
    batch.forEach(([from], bit) => (masks[from] |= 1 << bit));
    for (let node = highest; node > lowest; node--) {
      if (masks[node] === 0) continue;
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        if (head[slot] >= lowest) masks[head[slot]] |= masks[node];
      }
    }
    batch.forEach(([, to], bit) => (answers[indices[bit]] = (masks[to] & (1 << bit)) !== 0));
    masks.fill(0, lowest, highest + 1);
  }
  return answers;
}
