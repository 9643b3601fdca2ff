/** A way to change a flow: along an arc that has room, or back along one that has flow to spare. */
export interface Move {
  readonly arc: number;
  readonly from: number;
  readonly to: number;
  readonly cost: bigint;
}

/**
 * A cycle of moves whose cost is negative, if there is one. This is Bellman and Ford's search in
 * Goldberg and Radzik's order, which follows a long chain in one pass. O(V·E).
 */
export function findNegativeCycle<M extends Move>(
  nodeCount: number,
  moves: readonly M[],
): M[] | undefined {
  const movesFrom = Array.from({ length: nodeCount }, (): M[] => []);
  for (const move of moves) movesFrom[move.from].push(move);
  const distance = new Array<bigint>(nodeCount).fill(0n);
  const reachedBy = new Array<M | undefined>(nodeCount).fill(undefined);
  const gain = ({ from, to, cost }: Move): bigint => distance[to] - distance[from] - cost;

  for (let changed = new Set(movesFrom.keys()); changed.size > 0;) {
    const starts = [...changed].filter((node) => movesFrom[node].some((move) => gain(move) > 0n));
    changed = new Set();
    for (const node of inOrder(starts, movesFrom, (move) => gain(move) >= 0n)) {
      changed.delete(node);
      for (const move of movesFrom[node]) {
        if (gain(move) <= 0n) continue;
        distance[move.to] = distance[node] + move.cost;
        reachedBy[move.to] = move;
        changed.add(move.to);
      }
    }
    const cycle = findLoop(changed, reachedBy);
    if (cycle) return cycle;
  }
  return undefined;
}

/** The nodes that open moves reach from `starts`, each before those it leads to, but for cycles. */
function inOrder(starts: number[], movesFrom: Move[][], isOpen: (move: Move) => boolean): number[] {
  const seen = new Set<number>();
  const finished: number[] = [];
  for (const start of starts) {
    if (seen.has(start)) continue;
    seen.add(start);
    const stack = [{ node: start, tried: 0 }];
    while (stack.length > 0) {
      const top = stack[stack.length - 1];
      const move = movesFrom[top.node].at(top.tried++);
      if (move === undefined) {
        finished.push(top.node);
        stack.pop();
      } else if (!seen.has(move.to) && isOpen(move)) {
        seen.add(move.to);
        stack.push({ node: move.to, tried: 0 });
      }
    }
  }
  return finished.reverse();
}

/** A cycle among the moves that last lowered each distance. Any such cycle is negative. */
function findLoop<M extends Move>(
  starts: Set<number>,
  reachedBy: (M | undefined)[],
): M[] | undefined {
  const walkOf = new Map<number, number>();
  for (const start of starts) {
    const walk: M[] = [];
    let node = start;
    for (let move = reachedBy[node]; move && !walkOf.has(node); move = reachedBy[node]) {
      walkOf.set(node, start);
      walk.push(move);
      node = move.from;
    }
    if (walkOf.get(node) !== start) continue;
    return walk.slice(walk.findIndex((move) => move.to === node)).reverse();
  }
  return undefined;
}
