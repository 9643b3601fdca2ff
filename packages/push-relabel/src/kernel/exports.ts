import type { KernelExports } from '@preflow/core/internal';

/** An object in a kernel's memory. */
export type Address = number;

/** What a kernel exports of its `Methods`, whatever the layout. See assembly/methods/methods.ts. */
export interface MethodExports extends KernelExports {
  begin(methods: Address, method: number, side: number): void;
  advance(methods: Address, method: number, budget: number): 0 | 1;
  allowCredit(methods: Address, credit: number): void;
  deficit(methods: Address): number;
}

/** A step over the nodes or the caller's arcs from `start` up to `end`. Arcs must be in the window. */
type Pass = (object: Address, start: number, end: number) => void;

/** The exports of assembly/network.kernel.ts, in the order of a solve. */
export interface NetworkExports extends MethodExports {
  createGraph(nodeCount: number, arcCount: number, windowSize: number): Address;
  readonly clearNodes: Pass;
  readonly countArcs: Pass;
  readonly layOut: Pass;
  readonly placeArcs: Pass;
  createMethods(graph: Address): Address;
  readonly addFlows: Pass;
  readonly floodHubs: Pass;

  markSides(graph: Address, methods: Address, start: number, end: number): void;
  listCutArcs(graph: Address, start: number, end: number): number;

  createFlows(graph: Address, keepsGraph: boolean): Address;
  readonly clearFlows: Pass;
  readonly collectFlows: Pass;
  balanceFlows(flows: Address, budget: number): 0 | 1;
  readonly writeFlows: Pass;

  changeCapacity(graph: Address, methods: Address, arc: number, from: number, to: number): void;
  saveArcs(graph: Address): Address;
  restart(graph: Address, methods: Address, savedArcs: Address): void;
}
