import type { AssignmentFile } from '../network-file.js';

/** An assignment with each side numbered apart from 0, as `minCostMatching` takes it. */
export interface Pairing {
  /** The file's node for each left one. */
  readonly leftNodes: readonly number[];
  /** The file's node for each right one. */
  readonly rightNodes: readonly number[];
  /** `[left, right]` for each of the file's edges. */
  readonly pairs: Iterable<readonly [number, number]>;
  /** The file's edge for each chosen pair. Of several with the same ends, it is the best. O(E). */
  readonly edgesOf: (chosen: readonly (readonly number[])[], maximize?: boolean) => number[];
}

/** The cheapest of some edges, or with `maximize` the dearest. */
export function bestEdge(
  { costs }: Pick<AssignmentFile, 'costs'>,
  edges: readonly number[],
  maximize = false,
): number {
  return edges.reduce((best, edge) =>
    (maximize ? costs[edge] > costs[best] : costs[edge] < costs[best]) ? edge : best,
  );
}

/** Numbers the two sides of an assignment. O(V). */
export function toPairing(file: AssignmentFile): Pairing {
  const { nodeCount, tails, heads } = file.network;
  const [leftNodes, rightNodes]: number[][] = [[], []];
  const places = new Int32Array(nodeCount).map(
    (_, node) => (file.supplies[node] > 0 ? leftNodes : rightNodes).push(node) - 1,
  );
  function* pairs(): Generator<[number, number]> {
    for (let edge = 0; edge < tails.length; edge++)
      yield [places[tails[edge]], places[heads[edge]]];
  }
  const edgesOf: Pairing['edgesOf'] = (chosen, maximize) => {
    const candidates = new Map(
      chosen.map(([left, right]) => [left * nodeCount + right, [] as number[]]),
    );
    for (let edge = 0; edge < tails.length; edge++)
      candidates.get(places[tails[edge]] * nodeCount + places[heads[edge]])?.push(edge);
    return Array.from(candidates.values(), (edges) => bestEdge(file, edges, maximize));
  };
  return { leftNodes, rightNodes, pairs: { [Symbol.iterator]: pairs }, edgesOf };
}
