import type { AbstractGraph } from 'graphology-types';
import { loadInstance } from '../instances/file.js';
import type { OnFile, Run } from './task.js';

/** `toNetwork`. Its value is the arc count. */
export async function convertGraph({ file }: OnFile): Promise<Run> {
  const { toNetwork } = await import('@preflow/graphology');
  const graph = await loadGraph(file);
  return () => {
    const { network } = toNetwork(graph);
    return () => ({ value: String(network.tails.length) });
  };
}

/** The least that any conversion does: look up both ends of each edge in a `Map`, ready or not. */
export async function walkGraph({ file, ready }: OnFile & { ready: boolean }): Promise<Run> {
  const graph = await loadGraph(file);
  const indexNodes = (): Map<string, number> => {
    const indices = new Map<string, number>();
    graph.forEachNode((key) => indices.set(key, indices.size));
    return indices;
  };
  const prepared = ready ? indexNodes() : undefined;
  return () => {
    const indices = prepared ?? indexNodes();
    let found = 0;
    graph.forEachEdge((_edge, _attributes, from, to) => {
      if (indices.get(from) !== undefined && indices.get(to) !== undefined) found++;
    });
    return () => ({ value: String(found) });
  };
}

/** `kEdgeComponents` of a simple graph. Its value is how many pairs of nodes share a component. */
export async function edgeComponents({ file, k }: OnFile & { k: number }): Promise<Run> {
  const { kEdgeComponents } = await import('@preflow/graphology');
  const { UndirectedGraph } = await import('graphology');
  const { tails, heads } = loadInstance(file).network;
  const graph = new UndirectedGraph();
  for (let arc = 0; arc < tails.length; arc++) graph.mergeEdge(tails[arc], heads[arc]);
  return () => {
    const sizes = kEdgeComponents(graph, k).map(({ length }) => length);
    return () => ({ value: String(sizes.reduce((sum, size) => sum + (size * (size - 1)) / 2, 0)) });
  };
}

async function loadGraph(file: string): Promise<AbstractGraph> {
  const { DirectedGraph } = await import('graphology');
  const { nodeCount, tails, heads, capacities } = loadInstance(file).network;
  const graph = new DirectedGraph();
  const keys = Array.from({ length: nodeCount }, (_, node) => graph.addNode(`n${node}`));
  for (let arc = 0; arc < tails.length; arc++) {
    graph.addEdge(keys[tails[arc]], keys[heads[arc]], { capacity: capacities[arc] });
  }
  return graph;
}
