// Maximum flow on a network of listed arcs. src/kernel/exports.ts describes each function.
import * as changes from './listed/changes';
import { Flows } from './listed/flows';
import { Graph } from './listed/graph';
import { ListedNode } from './listed/layout';
import { Methods } from './methods/methods';
import { floodHubs as floodEach } from './methods/survey';

export { reset, used } from '../../core/assembly/heap';
export { clearNodes, countArcs, layOut, placeArcs } from './listed/build';
export { addFlows, restart, saveArcs } from './listed/changes';
export { listCutArcs, markSides } from './listed/cut';

type Listed = Methods<ListedNode>;

export function createGraph(nodeCount: i32, arcCount: i32, windowSize: i32): Graph {
  return new Graph(nodeCount, arcCount, windowSize);
}

export function createMethods(graph: Graph): Listed {
  return new Methods<ListedNode>(graph.nodes);
}

export function begin(methods: Listed, method: i32, side: i32): void {
  methods.begin(method, side);
}

export function allowCredit(methods: Listed, credit: f64): void {
  methods.allowCredit(credit);
}

export function advance(methods: Listed, method: i32, budget: i32): bool {
  return methods.advance(method, budget);
}

export function deficit(methods: Listed): f64 {
  return methods.deficit();
}

export function floodHubs(methods: Listed, start: i32, end: i32): void {
  floodEach<ListedNode>(methods.shared, start, end);
}

export function changeCapacity(
  graph: Graph,
  methods: Listed,
  arc: i32,
  before: f64,
  after: f64,
): void {
  changes.changeCapacity(graph, methods, arc, i64(after) - i64(before));
}

export function createFlows(graph: Graph, keepsGraph: bool): Flows {
  return new Flows(graph, keepsGraph);
}

export function clearFlows(flows: Flows, start: i32, end: i32): void {
  flows.clear(start, end);
}

export function collectFlows(flows: Flows, start: i32, end: i32): void {
  flows.collect(start, end);
}

export function balanceFlows(flows: Flows, budget: i32): bool {
  return flows.breakCycles(budget) && flows.returnDeficits(budget);
}

export function writeFlows(flows: Flows, start: i32, end: i32): void {
  flows.write(start, end);
}
