import type { EdgeList } from '../edges/edge-list.js';
import { NameTable } from '../edges/name-table.js';
import type { Context } from '../reader.js';
import { looksLikeNumber } from '../table/numbers.js';
import { filledCount, type Row } from '../table/rows.js';
import { isIntegers } from './cells.js';
import type { EdgeLayout } from './layout.js';

/** For each node, 1 if an edge other than the first ends at it. */
function usedLater({ names, count, tails, heads }: EdgeList): Uint8Array {
  const isUsed = new Uint8Array(names.keys.length);
  for (let edge = 1; edge < count; edge++) isUsed[tails[edge]] = isUsed[heads[edge]] = 1;
  return isUsed;
}

/** Whether the numbers of the first edge are those of the nodes and the edges after it. */
function statesCounts({ cells }: Row, edges: EdgeList): boolean {
  const [[a, b, c], count] = [cells.map(Number), edges.count - 1];
  const nodeCounts = [
    b === count ? a : NaN,
    a === count && !c ? b : NaN,
    a === b && c === count ? a : NaN,
  ];
  if (count === 0 || nodeCounts.every(Number.isNaN)) return false;
  const isUsed = usedLater(edges);
  const keys = edges.names.keys.filter((_, node) => isUsed[node] === 1);
  const largest = keys.reduce((most, key) => Math.max(most, Number(key) || 0), 0);
  // Some nodes may have no edges, but then the count is the name of none.
  return nodeCounts.some(
    (nodes) => nodes >= keys.length && (nodes >= largest || nodes === keys.length),
  );
}

/** Once every edge is read: doubts the start of a table with no header, if it may have been misread. */
export function doubtFirstRow(
  [first, second]: readonly Row[],
  layout: EdgeLayout,
  edges: EdgeList,
  { options, doubts }: Context,
): void {
  const { header, counts, amounts, from } = layout;
  if (header !== undefined || options.header !== undefined) return;
  if (counts !== undefined && !counts.cells.some((cell) => Number(cell) === edges.count))
    doubts.push(['counts', counts.line, counts.cells.join(' '), edges.count]);
  if (counts !== undefined || second === undefined) return;
  const hasAmount = looksLikeNumber(first.cells[amounts.capacity ?? amounts.cost ?? 2] ?? '');
  if (
    isIntegers(first) &&
    (statesCounts(first, edges) || filledCount(first) < filledCount(second))
  ) {
    doubts.push(['firstRow', first.line, 'an edge', 'a line that counts the nodes and the edges']);
  } else if (
    !hasAmount ||
    looksLikeNumber(first.cells[from]) !== looksLikeNumber(second.cells[from])
  ) {
    const isUsed = usedLater(edges);
    if (isUsed[edges.tails[0]] + isUsed[edges.heads[0]] === 0)
      doubts.push([
        'firstRow',
        first.line,
        'an edge',
        'a header, since no other row has its names',
      ]);
  }
}

/** A name without what a slip of typing changes: case, spacing and a full stop at its end. */
function simplify(name: string): string {
  if (/^[ -~]*\w$/.test(name)) return name.toLowerCase().replaceAll(' ', '');
  const plain = name.normalize('NFKC').toLowerCase();
  return plain.replace(/[\s\p{C}]|\.$/gu, '');
}

/** Doubts the first two names that differ only by a slip of typing, which splits a node in two. */
export function doubtLookalikes(names: readonly string[], { doubts }: Context): void {
  if (names.every((name) => simplify(name) === name)) return;
  // Single letters often stand for different nodes in each case.
  const [candidates, seen] = [names.filter((name) => name.length > 1), new NameTable()];
  const second = candidates.find((name, place) => seen.add(simplify(name)) !== place);
  if (second !== undefined)
    doubts.push(['lookalikes', [candidates[seen.add(simplify(second))], second]]);
}

/** Doubts edges that are read both ways from a matrix that may give each of them twice already. */
export function doubtBothTriangles(
  { tails, heads, count }: EdgeList,
  { options, doubts }: Context,
  isSymmetric = false,
): void {
  const hasSide = (sign: number): boolean =>
    tails.subarray(0, count).some((tail, edge) => sign * (tail - heads[edge]) > 0);
  if ((isSymmetric || options.undirected) && hasSide(1) && hasSide(-1))
    doubts.push(['bothTriangles', isSymmetric]);
}
