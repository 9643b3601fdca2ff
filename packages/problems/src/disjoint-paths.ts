import {
  type Amount,
  checkChoice,
  checkOptionNames,
  checkOptions,
  guardMemory,
  INNER,
  type Network,
  SINK,
  SOURCE,
  terminalRoles,
  type Terminals,
} from '@preflow/core/internal';
import { maxFlow } from '@preflow/push-relabel';
import { decomposeFlow } from './decompose-flow.js';
import { withCapacities } from './graph/derive.js';
import { withUnitCapacities } from './graph/shape.js';
import {
  maxFlowWithNodeCapacities,
  type NodeCapacityResult,
} from './max-flow-with-node-capacities.js';

const OPTION_NAMES = ['by'];

/** The options of `disjointPaths`. */
export interface DisjointPathsOptions {
  /** What no two paths may share: an `'arc'` (the default), or a `'node'` other than a terminal. */
  by?: 'arc' | 'node';
}

/** As many disjoint paths as there can be, and the proof that there are no more. */
export interface DisjointPaths {
  /** Each path's nodes, from a source to a sink. */
  paths: number[][];
  /** Each path's arcs, which tell parallel arcs apart. */
  pathArcs: number[][];
  /**
   * A smallest set of arcs, or by node of nodes, whose removal leaves no path. It is `null` when
   * an arc joins a source to a sink, so that no set of nodes separates them.
   */
  separator: number[] | null;
  /** With `cutNodes`, one for each path: removing both leaves none. By node, the direct arcs. */
  cutArcs: number[];
  /** By node, one node of each path that is not a direct arc. By arc, empty. */
  cutNodes: number[];
}

/** Finds the most paths from `source` to `sink` that share no arc, or no node. Ignores capacities. */
export function disjointPaths(
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
  options: DisjointPathsOptions = {},
): DisjointPaths {
  return guardMemory('finding the disjoint paths', () => {
    checkOptions(options, "{ by: 'node' }");
    checkOptionNames(options, OPTION_NAMES);
    const { by = 'arc' } = options;
    checkChoice('by', by, ['arc', 'node']);
    const unit = withUnitCapacities(network);
    const { flows, cutArcs, cutNodes } =
      by === 'arc'
        ? { ...maxFlow(unit, source, sink), cutNodes: [] }
        : flowThroughUnitNodes(unit, source, sink);
    const { paths } = decomposeFlow(unit, source, sink, flows);
    const nodeSeparator = cutArcs.length === 0 ? [...cutNodes] : null;
    return {
      paths: paths.map(({ nodes }) => nodes),
      pathArcs: paths.map(({ arcs }) => arcs),
      separator: by === 'arc' ? [...cutArcs] : nodeSeparator,
      cutArcs,
      cutNodes,
    };
  });
}

/** Only inner nodes and direct arcs have a limit, so the minimum cut is made of those. */
function flowThroughUnitNodes(
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
): NodeCapacityResult<Amount> {
  const roles = terminalRoles(network.nodeCount, source, sink);
  const capacities = Array.from(network.tails, (tail, arc) =>
    roles[tail] === SOURCE && roles[network.heads[arc]] === SINK ? 1 : Infinity,
  );
  const nodeCapacities = new Float64Array(roles).map((role) => (role === INNER ? 1 : Infinity));
  const limited = withCapacities(network, capacities);
  return maxFlowWithNodeCapacities(limited, source, sink, nodeCapacities);
}
