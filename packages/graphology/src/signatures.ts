import type { Amount } from '@preflow/core';
import type { MinCostControls } from '@preflow/min-cost';
import type { AbstractGraph, Attributes } from 'graphology-types';
import type * as O from './options.js';
import type * as R from './results.js';
import type { GraphStep } from './steps.js';

/** What follows the graph in a question about the whole of it. */
export type Overall<Options, Result> = (options?: Options) => Result;

/** What follows the graph in a question about a source and a sink. */
export type Between<Options, Result> = (
  source: O.TerminalKeys,
  sink: O.TerminalKeys,
  options?: Options,
) => Result;

/** What each function takes after the graph, and what it returns. */
export interface Signatures<A extends Amount, N extends Attributes, E extends Attributes> {
  toNetwork: Overall<O.CapacityOptions<N, E>, R.GraphNetwork<A>>;

  maxFlow: Between<O.GraphFlowOptions<N, E>, R.GraphMaxFlowResult<A>>;
  'maxFlow.assign': Between<O.AssignOptions<N, E>, R.GraphMaxFlowResult<A>>;
  maxFlowAsync: Between<O.GraphAsyncOptions<N, E>, Promise<R.GraphMaxFlowResult<A>>>;
  minCut: Between<O.GraphFlowOptions<N, E>, R.GraphMinCutResult<A>>;
  'minCut.assign': Between<O.CutAssignOptions<N, E>, R.GraphMinCutResult<A>>;
  minCutAsync: Between<O.GraphAsyncOptions<N, E>, Promise<R.GraphMinCutResult<A>>>;
  trace: Between<O.GraphTraceOptions<N, E>, Generator<GraphStep<A>, R.GraphMaxFlowResult<A>>>;

  bottlenecks: Between<O.CapacityOptions<N, E>, R.GraphBottlenecks<A>>;
  circulation: Overall<O.GraphCirculationOptions<N, E>, R.GraphCirculation<A>>;
  /** It also takes the flows to split. */
  decomposeFlow: (
    source: O.TerminalKeys,
    sink: O.TerminalKeys,
    flows: Readonly<Record<string, Amount>>,
    options?: O.CapacityOptions<N, E>,
  ) => R.GraphDecomposition<A>;
  globalMinCut: Overall<O.GraphGlobalMinCutOptions<N, E>, R.GraphGlobalMinCut<A>>;
  gomoryHuTree: Overall<O.CapacityOptions<N, E>, R.GraphGomoryHuTree<A>>;
  maxClosure: Overall<O.ClosureOptions<N>, R.GraphClosure<A>>;
  parametricCut: Overall<O.GraphParametricCutOptions<N, E>, R.GraphParametricCut>;
  densestSubgraph: Overall<O.CapacityOptions<N, E>, R.GraphDensestSubgraph>;
  maxFlowWithNodeCapacities: Between<O.NodeCapacityOptions<N, E>, R.GraphNodeCapacityResult<A>>;

  minCostFlow: Overall<O.GraphMinCostFlowOptions<N, E>, R.GraphMinCostFlowResult<A>>;
  'minCostFlow.assign': Overall<
    O.GraphMinCostFlowOptions<N, E> & O.FlowAttributeOption,
    R.GraphMinCostFlowResult<A>
  >;
  minCostFlowAsync: Overall<
    O.GraphMinCostFlowOptions<N, E> & MinCostControls,
    Promise<R.GraphMinCostFlowResult<A>>
  >;
  minCostMaxFlow: Between<O.GraphMinCostMaxFlowOptions<N, E>, R.GraphMinCostMaxFlowResult<A>>;
  'minCostMaxFlow.assign': Between<
    O.GraphMinCostMaxFlowOptions<N, E> & O.FlowAttributeOption,
    R.GraphMinCostMaxFlowResult<A>
  >;
  minCostMaxFlowAsync: Between<
    O.GraphMinCostMaxFlowOptions<N, E> & MinCostControls,
    Promise<R.GraphMinCostMaxFlowResult<A>>
  >;
  minCostMatching: Overall<O.GraphMinCostMatchingOptions<N, E>, R.GraphMinCostMatching<A>>;
  minCostMatchingAsync: Overall<
    O.GraphMinCostMatchingOptions<N, E> & MinCostControls,
    Promise<R.GraphMinCostMatching<A>>
  >;
  transport: Overall<O.GraphTransportOptions<N, E>, R.GraphTransportResult<A>>;
  transportAsync: Overall<
    O.GraphTransportOptions<N, E> & MinCostControls,
    Promise<R.GraphTransportResult<A>>
  >;

  /** It also takes the flows to check. */
  verifyMinCostFlow: (
    flows: Readonly<Record<string, Amount>>,
    options?: Omit<O.GraphMinCostFlowOptions<N, E>, 'method'>,
  ) => R.GraphVerdict<A>;
  /** It also takes the flows to check. */
  verifyMinCostMaxFlow: (
    source: O.TerminalKeys,
    sink: O.TerminalKeys,
    flows: Readonly<Record<string, Amount>>,
    options?: Omit<O.GraphMinCostMaxFlowOptions<N, E>, 'method'>,
  ) => R.GraphVerdict<A> & { value: A };
  /** It also takes the flows to check. */
  verifyTransport: (
    flows: Readonly<Record<string, Amount>>,
    options?: O.GraphTransportOptions<N, E>,
  ) => R.GraphVerdict<A> & { shipped: A };
  /** It also takes the chosen edges. */
  verifyMinCostMatching: (
    edges: readonly string[],
    options?: O.GraphMinCostMatchingOptions<N, E>,
  ) => Omit<R.GraphVerdict<A>, 'feasible'> & { size: number };
}

/**
 * A function whose result holds amounts. `A` is their kind: write `maxFlow<bigint>(…)` for a graph
 * of bigints. `N` and `E` are the attributes of the graph's nodes and edges, which getters receive.
 */
export type GraphFunction<Name extends keyof Signatures<Amount, Attributes, Attributes>> = <
  A extends Amount = number,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  ...rest: Parameters<Signatures<A, N, E>[Name]>
) => ReturnType<Signatures<A, N, E>[Name]>;

type Plain = Signatures<Amount, Attributes, Attributes>;

/**
 * Gives its public type to a function that is written for any amounts. No type can tell which kind
 * a graph holds, so this takes the caller's word for it.
 */
export function graphFunction<Name extends keyof Plain>(
  solve: (graph: AbstractGraph, ...rest: Parameters<Plain[Name]>) => ReturnType<Plain[Name]>,
): GraphFunction<Name> {
  return solve as GraphFunction<Name>;
}
