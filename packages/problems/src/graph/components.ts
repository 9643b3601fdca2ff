import type { Adjacency } from './adjacency.js';

/** The strongly connected components, numbered so that no arc leads to a higher one. */
export interface Components {
  /** How many there are. */
  readonly count: number;
  /** Each node's component. */
  readonly componentOf: Int32Array;
}

/** Tarjan's algorithm, with the recursion on a stack of its own. O(V + E). */
export function strongComponents({ first, head }: Adjacency): Components {
  const nodeCount = first.length - 1;
  const componentOf = new Int32Array(nodeCount).fill(-1);
  const nextSlot = first.slice();
  /** When each node was entered, from 1. */
  const entered = new Int32Array(nodeCount);
  /** The earliest open node known to be reachable from each node, by its time of entry. */
  const earliest = new Int32Array(nodeCount);
  /** The nodes that were entered and have no component yet. */
  const open: number[] = [];
  const path: number[] = [];
  let time = 0;
  let count = 0;

  const enter = (node: number): void => {
    entered[node] = earliest[node] = ++time;
    open.push(node);
    path.push(node);
  };

  for (let root = 0; root < nodeCount; root++) {
    if (entered[root] === 0) enter(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (nextSlot[node] === first[node + 1]) {
        path.pop();
        if (earliest[node] < entered[node]) continue;
        while (componentOf[node] < 0) componentOf[open.pop() as number] = count;
        count++;
        continue;
      }
      // An arc into a new node is looked at again once that node is finished.
      const next = head[nextSlot[node]];
      if (entered[next] === 0) {
        enter(next);
        continue;
      }
      if (componentOf[next] < 0) earliest[node] = Math.min(earliest[node], earliest[next]);
      nextSlot[node]++;
    }
  }
  return { count, componentOf };
}
