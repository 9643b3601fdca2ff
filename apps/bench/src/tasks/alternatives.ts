import { type Instance, loadInstance } from '../instances/file.js';
import type { OnFile, Run } from './task.js';

/** The input of a task that runs a package from outside the workspace. */
interface WithModule extends OnFile {
  readonly module: string;
}

/** The part of or-tools-wasm that is used. */
interface OrTools {
  initNetworkFlow(): Promise<void>;
  SimpleMaxFlow: new () => {
    addArcsWithCapacity(...columns: ArrayLike<number>[]): number[];
    solve(source: number, sink: number): Promise<number>;
    optimalFlow(): number;
    flows(arcs: number[]): number[];
  };
}

/** The part of js-graph-algorithms that is used. */
interface JsGraphs {
  FlowNetwork: new (nodeCount: number) => { addEdge(edge: object): void };
  FlowEdge: new (tail: number, head: number, capacity: number) => object;
  FordFulkerson: new (network: object, source: number, sink: number) => { value: number };
}

/** OR-Tools in WebAssembly. Loading its module is not timed. */
export async function orTools({ file, module }: WithModule): Promise<Run> {
  const { network, source, sink } = loadInstance(file);
  const library = (await import(module)) as OrTools;
  await library.initNetworkFlow();
  return async () => {
    const solver = new library.SimpleMaxFlow();
    const arcs = solver.addArcsWithCapacity(network.tails, network.heads, network.capacities);
    await solver.solve(source, sink);
    solver.flows(arcs);
    return () => ({ value: String(solver.optimalFlow()) });
  };
}

/** js-graph-algorithms. */
export async function jsGraphAlgorithms({ file, module }: WithModule): Promise<Run> {
  const instance = loadInstance(file);
  const solve = await loadJsGraphSolver(module);
  return () => {
    const value = solve(instance);
    return () => ({ value: String(value) });
  };
}

/** A function that gives a flow's value by js-graph-algorithms, which leaves the flows on its edges. */
export async function loadJsGraphSolver(module: string): Promise<(instance: Instance) => number> {
  const { default: library } = (await import(module)) as { default: JsGraphs };
  return ({ network: { nodeCount, tails, heads, capacities }, source, sink }) => {
    const graph = new library.FlowNetwork(nodeCount);
    for (let arc = 0; arc < tails.length; arc++) {
      graph.addEdge(new library.FlowEdge(tails[arc], heads[arc], capacities[arc]));
    }
    return new library.FordFulkerson(graph, source, sink).value;
  };
}
