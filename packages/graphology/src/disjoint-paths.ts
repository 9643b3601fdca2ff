import { disjointPaths as solve } from '@preflow/problems';
import type { AbstractGraph } from 'graphology-types';
import { edgeKeys, nodeKeys, terminalIndices, type TerminalKeys } from './keys.js';
import { inKeys } from './restate.js';
import { checkArguments, toNetwork } from './to-network.js';

/** The options of `disjointPaths`. */
export interface GraphDisjointPathsOptions {
  /** What no two paths may share: an `'edge'` (the default, also `'arc'`), or an inner `'node'`. */
  by?: 'edge' | 'arc' | 'node';
}

/** As many disjoint paths as there can be, and the proof that there are no more. */
export interface GraphDisjointPaths {
  /** Each path's nodes, from a source to a sink. */
  paths: string[][];
  /** Each path's edges. */
  pathEdges: string[][];
  /**
   * A smallest set of edges, or by node of nodes, whose removal leaves no path. It is `null` when
   * an edge joins a source to a sink, so that no set of nodes separates them.
   */
  separator: string[] | null;
  /** With `cutNodes`, one for each path: removing both leaves none. By node, the direct edges. */
  cutEdges: string[];
  /** By node, one node of each path that is not a direct edge. By edge, empty. */
  cutNodes: string[];
}

/** Finds the most paths from `source` to `sink` that share no edge, or no node. */
export function disjointPaths(
  graph: AbstractGraph,
  source: TerminalKeys,
  sink: TerminalKeys,
  options: GraphDisjointPathsOptions = {},
): GraphDisjointPaths {
  checkArguments(graph, options);
  const by = options.by === 'edge' ? 'arc' : options.by;
  const indexed = toNetwork(graph, { getEdgeCapacity: null });
  const terminals = terminalIndices(indexed, source, sink);
  const result = inKeys(indexed, () => solve(indexed.network, ...terminals, { by }));
  return {
    paths: result.paths.map((path) => nodeKeys(indexed, path)),
    pathEdges: result.pathArcs.map((arcs) => edgeKeys(indexed, arcs)),
    separator: result.separator && (by === 'node' ? nodeKeys : edgeKeys)(indexed, result.separator),
    cutEdges: edgeKeys(indexed, result.cutArcs),
    cutNodes: nodeKeys(indexed, result.cutNodes),
  };
}
