import type { EdgeList } from '../edges/edge-list.js';
import { NameTable } from '../edges/name-table.js';
import { looksLikeNumber } from '../table/numbers.js';
import { filledCount, type Row } from '../table/rows.js';
import type { EdgeLayout } from './layout.js';

/** The names of the nodes that an edge other than the first ends at. */
function namedLater({ names, count, tails, heads }: EdgeList): string[] {
  const isUsed = new Uint8Array(names.keys.length);
  for (let edge = 1; edge < count; edge++) isUsed[tails[edge]] = isUsed[heads[edge]] = 1;
  return names.keys.filter((_, node) => isUsed[node] === 1);
}

/** Whether the numbers of the first edge are those of the nodes and the edges after it. */
function statesCounts({ cells }: Row, edges: EdgeList): boolean {
  const [[a, b, c], count] = [cells.map(Number), edges.count - 1];
  const stated = [b === count && a, a === count && !c && b, a === b && c === count && a];
  const nodeCounts = stated.filter((nodes) => nodes !== false);
  const keys = nodeCounts.length > 0 ? namedLater(edges) : [];
  const largest = keys.reduce((most, key) => Math.max(most, Number(key) || 0), keys.length);
  // Some nodes may have no edges, but then the count is the name of none.
  return nodeCounts.some((nodes) => nodes >= largest || nodes === keys.length);
}

/** Once every edge is read: doubts the first two rows of a table with no header, if they may be misread. */
export function doubtStart([first, second]: Row[], layout: EdgeLayout, edges: EdgeList): void {
  const [{ header, counts, amounts, from, to }, { options, doubts }] = [layout, edges.source];
  if (header !== undefined || options.header !== undefined) return;
  if (counts !== undefined && !counts.cells.some((cell) => Number(cell) === edges.count))
    doubts.push(['counts', counts.line, counts.cells.join(' '), edges.count]);
  if (counts !== undefined || second === undefined) return;
  const { cells, line } = first;
  const isShort = filledCount(first) < filledCount(second);
  const isOdd = looksLikeNumber(cells[from]) !== looksLikeNumber(second.cells[from]);
  if (/^\d*$/.test(cells.join('')) && (isShort || statesCounts(first, edges))) {
    doubts.push(['firstRow', line, 'an edge', 'a line that counts the nodes and the edges']);
  } else if (isOdd || !looksLikeNumber(cells[amounts.capacity ?? amounts.cost ?? 2] ?? '')) {
    if (namedLater(edges).some((name) => name === cells[from] || name === cells[to])) return;
    doubts.push(['firstRow', line, 'an edge', 'a header, since no other row has its names']);
  }
}

/** A name without what a slip of typing changes: case, spacing and a full stop at its end. */
function simplify(name: string): string {
  if (/^[ -~]*\w$/.test(name)) return name.toLowerCase().replaceAll(' ', '');
  const plain = name.normalize('NFKC').toLowerCase();
  return plain.replace(/[\s\p{C}]|\.$/gu, '');
}

/** Doubts the first two names that differ only by a slip of typing, which splits a node in two. */
export function doubtLookalikes({ names: { keys }, source }: EdgeList): void {
  if (keys.every((name) => /^[\da-z]*$/.test(name) || simplify(name) === name)) return;
  // Single letters often stand for different nodes in each case.
  const [names, seen] = [keys.filter((name) => name.length > 1), new NameTable()];
  const second = names.find((name, place) => seen.add(simplify(name)) !== place);
  if (second) source.doubts.push(['lookalikes', [names[seen.add(simplify(second))], second]]);
}

/** Doubts edges that are read both ways from a matrix that may give each of them twice already. */
export function doubtBothTriangles(edges: EdgeList, isSymmetric = false): void {
  const { tails, heads, count, source } = edges;
  const hasSide = (sign: number): boolean =>
    tails.subarray(0, count).some((tail, edge) => sign * (tail - heads[edge]) > 0);
  const isBothWays = isSymmetric || source.options.undirected;
  if (isBothWays && hasSide(1) && hasSide(-1)) source.doubts.push(['bothTriangles', isSymmetric]);
}
