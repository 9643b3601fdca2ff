import { checkChoice, checkOptionNames } from '@preflow/core/internal';
import { disjointPaths as solve } from '@preflow/problems';
import type { AbstractGraph } from 'graphology-types';
import { edgeKeys, nodeKeys, terminalIndices } from './keys.js';
import type { GraphDisjointPathsOptions, TerminalKeys } from './options.js';
import { inKeys } from './restate.js';
import type { GraphDisjointPaths } from './results.js';
import { checkArguments, toArcs } from './to-network.js';

const OPTION_NAMES = ['by'];

/** Finds the most paths from `source` to `sink` that share no edge, or no node. */
export function disjointPaths(
  graph: AbstractGraph,
  source: TerminalKeys,
  sink: TerminalKeys,
  options: GraphDisjointPathsOptions = {},
): GraphDisjointPaths {
  checkArguments(graph, options);
  checkOptionNames(options, OPTION_NAMES);
  if (options.by !== 'arc') checkChoice('by', options.by ?? 'edge', ['edge', 'node']);
  const by = options.by === 'edge' ? 'arc' : options.by;
  const indexed = toArcs(graph, { getEdgeCapacity: null });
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
