/**
 * Rooted trees over the nodes `0..nodeCount-1`, each node alone at first. The edge from a node to
 * its parent has a cost.
 */
export interface DynamicForest {
  /** The root of the node's tree. */
  root(node: number): number;
  /** The node's parent, or -1 for a root. */
  parent(node: number): number;
  /** How many nodes are in the node's tree. */
  size(node: number): number;
  /** The cost of the edge from the node to its parent. */
  cost(node: number): number;
  /** Hangs `child`, a root, below `parent`, a node of another tree. */
  link(child: number, parent: number, cost: number): void;
  /** Removes the edge from the node to its parent, and returns its cost. */
  cut(node: number): number;
  /** The node whose edge is cheapest on the way to the root, the highest on a tie; -1 for a root. */
  minOnPath(node: number): number;
  /** Adds `delta` to the cost of every edge on the way from the node to its root. */
  addOnPath(node: number, delta: number): void;
}

/** Makes a forest of `nodeCount` single nodes. */
export type ForestFactory = (nodeCount: number) => DynamicForest;
