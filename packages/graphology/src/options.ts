import type { Amount } from '@preflow/core';
import type { MinCostMaxFlowOptions, MinCostMethod } from '@preflow/min-cost';
import type { AsyncControls, FlowOptions, TraceOptions } from '@preflow/push-relabel';
import type { Attributes, NodePredicate } from 'graphology-types';
import type { EdgeGetter, NodeGetter } from './getters.js';

/** A node's key. As everywhere in graphology, a number stands for its string. */
export type NodeKey = string | number;

/** A source or a sink: one node, or several that act as one. */
export type TerminalKeys = NodeKey | readonly NodeKey[];

/** Where each edge's capacity comes from. */
export interface CapacityOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> {
  /** An attribute's name (default `'capacity'`), a getter, or `null` for 1 on every edge. */
  getEdgeCapacity?: EdgeGetter<N, E> | null;
  /** The capacity of an edge that has none. Without it, such an edge is an error. */
  defaultCapacity?: Amount;
}

/** Where each edge's cost comes from. */
export interface CostOptions<N extends Attributes = Attributes, E extends Attributes = Attributes> {
  /** The price of one unit on an edge: an attribute's name (default `'cost'`) or a getter. */
  getEdgeCost?: EdgeGetter<N, E>;
  /** The cost of an edge that has none. Without it, such an edge is an error. */
  defaultCost?: Amount;
}

/** Where the supplies and lower bounds come from. One that is missing counts as 0. */
export interface GraphCirculationOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> extends CapacityOptions<N, E> {
  /** The least that a directed edge carries: an attribute (default `'lowerBound'`) or a getter. */
  getEdgeLowerBound?: EdgeGetter<N, E>;
  /** What a node sends beyond what it receives: an attribute (default `'supply'`) or a getter. */
  getNodeSupply?: NodeGetter<N>;
}

/** Which nodes of a bipartite graph are on which side. */
export interface MatchingOptions<N extends Attributes = Attributes> {
  /**
   * The nodes of the left side, as keys or as a test. By default the sides are worked out from
   * the edges: in each connected part of the graph, the source of the first edge goes on the left.
   */
  left?: readonly NodeKey[] | NodePredicate<N>;
}

/** The option of every `assign` that writes flows. */
export interface FlowAttributeOption {
  /** The edge attribute that receives the flow. Default: `'flow'`. */
  edgeFlowAttribute?: string;
}

/** Where the capacities come from, which cut to report, and which algorithm to use. */
export interface GraphFlowOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>
  extends CapacityOptions<N, E>, FlowOptions {}

/** The options of `maxFlow.assign`. */
export interface AssignOptions<N extends Attributes = Attributes, E extends Attributes = Attributes>
  extends GraphFlowOptions<N, E>, FlowAttributeOption {}

/** The options of `minCut.assign`. */
export interface CutAssignOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> extends GraphFlowOptions<N, E> {
  /** The node attribute that receives `'source'` or `'sink'`. Default: `'side'`. */
  nodeSideAttribute?: string;
  /** The edge attribute that receives whether the edge is one of `cutEdges`. Default: `'cut'`. */
  edgeCutAttribute?: string;
}

/** The options of `maxFlow`, with a `signal` to stop the solve and `onProgress` to follow it. */
export interface GraphAsyncOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>
  extends GraphFlowOptions<N, E>, AsyncControls {}

/** The options of `trace`. */
export interface GraphTraceOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>
  extends CapacityOptions<N, E>, TraceOptions {}

/** The options of `maxFlowWithNodeCapacities`. */
export interface NodeCapacityOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> extends GraphFlowOptions<N, E> {
  /** An attribute's name (default `'capacity'`) or a getter. A node that has none is unlimited. */
  getNodeCapacity?: NodeGetter<N>;
}

/** The options of `globalMinCut`. */
export interface GraphGlobalMinCutOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> extends CapacityOptions<N, E> {
  /** Whether to read the directed edges as undirected too. Default: `false`. */
  undirected?: boolean;
}

/** The options of `disjointPaths`. */
export interface GraphDisjointPathsOptions {
  /** What no two paths may share: an `'edge'` (the default, also `'arc'`), or an inner `'node'`. */
  by?: 'edge' | 'arc' | 'node';
}

/** The options of `maxClosure`. */
export interface ClosureOptions<N extends Attributes = Attributes> {
  /** An attribute's name (default `'weight'`) or a getter. A cost is a negative weight. */
  getNodeWeight?: NodeGetter<N>;
  /** The weight of a node that has none. Without it, such a node is an error. */
  defaultWeight?: Amount;
}

/** Where the capacities, weights and slopes of `parametricCut` come from. */
export interface GraphParametricCutOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>
  extends CapacityOptions<N, E>, ClosureOptions<N> {
  /** What a node gains as the price rises by 1: an attribute's name (default `'slope'`) or a getter. */
  getNodeSlope?: NodeGetter<N>;
  /** The slope of a node that has none. Without it, such a node is an error. */
  defaultSlope?: Amount;
}

/** Where the capacities, costs, supplies and lower bounds of `minCostFlow` come from. */
export interface GraphMinCostFlowOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>
  extends GraphCirculationOptions<N, E>, CostOptions<N, E> {
  /** How to solve. Every method gives the same cost. Default: `'auto'`. */
  method?: MinCostMethod;
  /** Whether the supplies and demands are only limits, within which to send the most. Default: `false`. */
  partial?: boolean;
}

/** Where the capacities and costs come from, the `limit` on what is sent, and the `method`. */
export interface GraphMinCostMaxFlowOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>
  extends CapacityOptions<N, E>, CostOptions<N, E>, Omit<MinCostMaxFlowOptions, 'lowerBounds'> {
  /** The least that a directed edge carries: an attribute's name or a getter. By default none is read. */
  getEdgeLowerBound?: EdgeGetter<N, E>;
}

/** Where the costs, supplies and demands of `transport` come from. `defaultCapacity` is `Infinity`. */
export interface GraphTransportOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>
  extends CapacityOptions<N, E>, CostOptions<N, E> {
  /** The most that a node ships: an attribute (default `'supply'`) or a getter. Below 0 it is a demand. */
  getNodeSupply?: NodeGetter<N>;
  /** The most that a node takes: an attribute (default `'demand'`) or a getter. */
  getNodeDemand?: NodeGetter<N>;
  /** Whether to look for the greatest total instead of the least. Default: `false`. */
  maximize?: boolean;
}

/** The options of `minCostMatching`. */
export interface GraphMinCostMatchingOptions<
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>
  extends MatchingOptions<N>, CostOptions<N, E> {
  /** Makes a pair only where its cost is better than this. Default: no limit. */
  costLimit?: Amount;
  /** The fewest pairs that a left node is in: a number, an attribute's name or a getter. Default: 0. */
  rowMin?: number | NodeGetter<N>;
  /** The most, in the same forms. Default: 1. */
  rowMax?: number | NodeGetter<N>;
  /** As `rowMin`, for a right node. */
  columnMin?: number | NodeGetter<N>;
  /** As `rowMax`, for a right node. */
  columnMax?: number | NodeGetter<N>;
  /** Whether to look for the greatest total instead of the least. Default: `false`. */
  maximize?: boolean;
}
