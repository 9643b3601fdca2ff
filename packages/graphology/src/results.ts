import type { Amount, Network, Stats } from '@preflow/core';
import type { MatchingViolation, MinCostVerdict, MinCostViolation } from '@preflow/min-cost';
import type { DensestSubgraph, Measure, ParametricCut } from '@preflow/problems';
import type { NodeKey } from './options.js';

/** A graph as a network, with the way from keys to indices and back. */
export interface GraphNetwork<A extends Amount = number> {
  /** The arcs, in the order of the graph's edges. */
  network: Network<A>;
  /** Each node's key, by index. */
  nodes: string[];
  /** Each node's index, by key. The object has no prototype, so any key is safe to look up. */
  nodeIndices: Readonly<Partial<Record<string, number>>>;
  /** Each edge's key, by index. */
  edges: string[];
  /**
   * By edge index, the arc from the edge's source to its target. An undirected edge also has the
   * next arc, which runs the other way. One more entry at the end holds the number of arcs.
   */
  firstArc: Int32Array;
  /** By arc, the index of its edge. */
  edgeOfArc: Int32Array;
}

/** A cut, by keys. */
export interface GraphCut {
  /** The nodes on the source's side of the cut, in the graph's order. */
  sourceSide: string[];
  /** Every edge that leads out of the source side, those of capacity 0 too. */
  cutEdges: string[];
}

/** A minimum cut, by keys. */
export interface GraphMinCutResult<A extends Amount = number> extends GraphCut {
  /** The capacity of the cut, which is the value of a maximum flow. */
  value: A;
  /** Whether nothing was rounded. If false, the relative error of `value` is at most 1e-9. */
  exact: boolean;
  /** How many pushes, relabels and other operations the solve took. */
  stats: Stats;
}

/** A maximum flow and the minimum cut that proves it, by keys. */
export interface GraphMaxFlowResult<A extends Amount = number> extends GraphMinCutResult<A> {
  /** Each edge's flow. On an undirected edge, a negative flow runs from its target to its source. */
  flows: Record<string, A>;
}

/** A maximum flow, and a minimum cut that is made of edges and nodes. */
export interface GraphNodeCapacityResult<A extends Amount = number> extends GraphMaxFlowResult<A> {
  /** The nodes in the cut. Their capacities and those of `cutEdges` add up to `value`. */
  cutNodes: string[];
}

/** An amount that travels along a path or around a cycle. */
export interface GraphFlowPath<A extends Amount = number> {
  /** The nodes in order: one more than the edges. */
  nodes: string[];
  /** The edges in order. */
  edges: string[];
  /** How much travels. */
  amount: A;
}

/** A flow as a sum of paths and cycles. */
export interface GraphDecomposition<A extends Amount = number> {
  /** The paths, each from a terminal that sends flow to one that receives it. */
  paths: GraphFlowPath<A>[];
  /** The cycles. Each ends at the node where it starts. */
  cycles: GraphFlowPath<A>[];
  /** Whether the amounts add up to each edge's flow with nothing rounded or left over. */
  exact: boolean;
}

/** A flow that meets every bound and supply. */
export interface GraphCirculation<A extends Amount = number> {
  /** Each edge's flow. On an undirected edge, a negative flow runs from its target to its source. */
  flows: Record<string, A>;
  /** Whether nothing was rounded. */
  exact: boolean;
}

/** A flow of least cost, and the potentials that prove it, by keys. */
export interface GraphMinCostFlowResult<A extends Amount = number> {
  /** The sum, over the edges, of the amount carried times the cost. */
  cost: A;
  /** Whether nothing was rounded. */
  exact: boolean;
  /** Each edge's flow. On an undirected edge, a negative flow runs from its target to its source. */
  flows: Record<string, A>;
  /**
   * A price at each node. An edge is full if the price rises along it by more than its cost, and
   * carries only its lower bound if the price rises by less.
   */
  potentials: Record<string, A>;
  /** With `partial`: what is left of each node's supply. A demand that is not met is negative. */
  unused?: Record<string, A>;
}

/** The cheapest of the largest flows, by keys. */
export interface GraphMinCostMaxFlowResult<A extends Amount = number> extends Omit<
  GraphMinCostFlowResult<A>,
  'unused'
> {
  /** How much goes from the source to the sink. */
  value: A;
}

/** The best of the plans that ship the most, by keys. */
export interface GraphTransportResult<A extends Amount = number> {
  /** The sum, over the edges, of the amount shipped times the cost. */
  cost: A;
  /** Whether nothing was rounded. */
  exact: boolean;
  /** The sum of the shipments. */
  shipped: A;
  /** What each edge in use ships. */
  shipments: [from: string, to: string, amount: A][];
  /** Each edge's flow. On an undirected edge, a negative flow runs from its target to its source. */
  flows: Record<string, A>;
  /** What is left of each node's supply. */
  unused: Record<string, A>;
  /** What is left of each node's demand. */
  unmet: Record<string, A>;
  /** The price of what each node ships. An edge's reduced cost is `cost + rowPrices[from] - columnPrices[to]`. */
  rowPrices: Record<string, A>;
  /** The price of what each node takes. */
  columnPrices: Record<string, A>;
}

/** One reason why some flows, or some pairs, are not the best. */
export interface GraphViolation {
  /** Which kind of fault it is, as on indices. */
  kind: MinCostViolation['kind'] | MatchingViolation['kind'];
  /** The facts in a sentence. */
  message: string;
  /** The nodes that it is about. */
  nodes: string[];
  /** The edges that it is about. */
  edges: string[];
}

/** What a check of flows found, by keys. */
export interface GraphVerdict<A extends Amount = number> extends Omit<
  MinCostVerdict<A>,
  'violations'
> {
  /** What is wrong. It is empty exactly when `optimal` is true. */
  violations: GraphViolation[];
}

/** The best of the largest matchings, by keys. */
export interface GraphMinCostMatching<A extends Amount = number> {
  /** How many pairs are matched. */
  size: number;
  /** The sum of their edges' costs. */
  cost: A;
  /** Whether `cost` was not rounded. The choice of pairs is exact in any case. */
  exact: boolean;
  /** The matched pairs of nodes. */
  pairs: [left: string, right: string][];
  /** The edge that joins each pair. */
  edges: string[];
}

/** The edges that limit a flow, with its value and the minimum cut nearest the source. */
export interface GraphBottlenecks<A extends Amount = number> extends Measure<A>, GraphCut {
  /** The edges that raise the flow if one alone is widened. They are in every minimum cut. */
  upgradable: string[];
  /** The edges that lower the flow if one is narrowed. They are in some minimum cut. */
  critical: string[];
}

/** As many disjoint paths as there can be, and the proof that there are no more. */
export interface GraphDisjointPaths {
  /** Each path's nodes, from a source to a sink. */
  paths: string[][];
  /** Each path's edges. */
  pathEdges: string[][];
  /**
   * The fewest edges whose removal leaves no path. With `by: 'node'` it holds nodes instead, and is
   * `null` when an edge joins a source to a sink, because then no set of nodes separates them.
   */
  separator: string[] | null;
  /** One edge of each path. With `by: 'node'`, only the edges that join a source to a sink. */
  cutEdges: string[];
  /** With `by: 'node'`, one node of each other path. Removing these and `cutEdges` leaves no path. */
  cutNodes: string[];
}

/** The fewest paths that hold each node once. */
export interface GraphPathCover {
  /** Each path's nodes. A path may be a single node. */
  paths: string[][];
  /** Each path's edges. */
  pathEdges: string[][];
}

/** The cheapest way to split the nodes in two, by keys. Neither side is empty. */
export interface GraphGlobalMinCut<A extends Amount = number> extends Measure<A>, GraphCut {}

/** The fewest nodes whose loss breaks a graph. */
export interface GraphGlobalNodeCut {
  /** How many nodes it takes: 0 if the graph is broken already, and V − 1 if no set breaks it. */
  value: number;
  /** The nodes, in the graph's order. It is `null` if every node has an edge to every other. */
  cutNodes: string[] | null;
  /** Two other nodes, with no path from the first to the second once `cutNodes` are gone. */
  separated: [from: string, to: string] | null;
}

/** A minimum cut between two nodes, read from a Gomory–Hu tree. */
export interface GraphTreeCut<A extends Amount = number> extends Measure<A> {
  /** The nodes on the same side of the cut as `u`, the first node that was given. */
  sourceSide: string[];
}

/** A tree on the graph's nodes that holds a minimum cut for every pair of them. */
export interface GraphGomoryHuTree<A extends Amount = number> {
  /** Each node's parent. The graph's first node is the root, and has `null`. */
  parents: Record<string, string | null>;
  /** The minimum cut between each node and its parent: `Infinity` if none is finite, 0 at the root. */
  weights: Record<string, A | number>;
  /** Whether no weight was rounded. */
  exact: boolean;
  /** A minimum cut with `u` on the source side. Throws `UNBOUNDED` if none is finite. */
  minCut: (u: NodeKey, v: NodeKey) => GraphTreeCut<A>;
}

/** A largest matching, and the vertex cover that proves it. */
export interface GraphMatching {
  /** How many pairs are matched. */
  size: number;
  /** The matched pairs of nodes. */
  pairs: [left: string, right: string][];
  /** The edge that joins each pair. */
  edges: string[];
  /** `size` nodes that between them touch every edge, so that no matching is larger. */
  cover: {
    /** Those on the left. */
    left: string[];
    /** Those on the right. */
    right: string[];
  };
}

/** The most valuable set of nodes in which no member needs a node outside it. */
export interface GraphClosure<A extends Amount = number> extends Measure<A> {
  /** The set's nodes. If several sets are equally valuable, this is the smallest. */
  chosen: string[];
}

/** The best set at every price. */
export interface GraphParametricCut extends Omit<ParametricCut, 'thresholds'> {
  /**
   * By node, the price above which it is in the smallest best set. That is `-Infinity` for a node
   * that is always in it, and `Infinity` for one that never is.
   */
  thresholds: Record<string, number>;
}

/** The set of nodes with the most capacity inside it for each node. */
export interface GraphDensestSubgraph extends Omit<DensestSubgraph, 'nodes'> {
  /** Its nodes. Of several such sets it is the largest, which contains all the others. */
  nodes: string[];
}
