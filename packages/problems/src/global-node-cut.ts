import {
  type Amount,
  FlowError,
  guardMemory,
  markReachable,
  type Network,
} from '@preflow/core/internal';
import { type Adjacency, neighbours } from './graph/adjacency.js';
import { readUndirected, withUnitCapacities } from './graph/shape.js';
import { simpleGraph } from './node-cut/simple-graph.js';
import { type Separator, sweep } from './node-cut/sweep.js';

/** The options of `globalNodeCut`. */
export interface GlobalNodeCutOptions {
  /** Whether each arc is an undirected edge. */
  undirected?: boolean;
}

/** The fewest nodes whose loss breaks a network. */
export interface GlobalNodeCut {
  /** How many they are: 0 if it is broken already, and V − 1 if no set of nodes breaks it. */
  value: number;
  /** The nodes, in order. It is `null` if every node has an arc to every other. */
  cutNodes: number[] | null;
  /** Two other nodes, with no path from the first to the second once `cutNodes` are gone. */
  separated: [from: number, to: number] | null;
}

/**
 * Finds the fewest nodes whose removal leaves some node unable to reach another. Ignores
 * capacities. If a node has only k neighbours, it takes k² + 2V flows of at most k paths each, and
 * most of those stay close to one node.
 */
export function globalNodeCut(
  network: Network<Amount>,
  options: GlobalNodeCutOptions = {},
): GlobalNodeCut {
  return guardMemory('this global node cut', () => {
    const unit = withUnitCapacities(network);
    const undirected = readUndirected(options);
    if (network.nodeCount === 0) {
      throw new FlowError(
        'INVALID_NETWORK',
        'A node cut needs at least 1 node, but there are none.',
      );
    }

    const { outOf, into } = simpleGraph(unit, undirected);
    const best = smallestSeparator(outOf, into);
    if (!best) return { value: network.nodeCount - 1, cutNodes: null, separated: null };
    const cutNodes = best.nodes.sort((a, b) => a - b);
    return { value: cutNodes.length, cutNodes, separated: [best.from, best.to] };
  });
}

function smallestSeparator(outOf: Adjacency, into: Adjacency): Separator | undefined {
  const isDirected = outOf !== into;
  const broken = unreachable(outOf) ?? (isDirected ? turn(unreachable(into)) : undefined);
  if (broken) return broken;
  const [ahead, behind] = [fewestNeighbours(outOf), turn(fewestNeighbours(into))];
  if (!ahead || !behind) return undefined;

  let best = behind.nodes.length < ahead.nodes.length ? behind : ahead;
  if (best.nodes.length > 1) best = sweep(outOf, into, best.nodes.length).separator ?? best;
  if (best.nodes.length > 1 && isDirected) {
    best = turn(sweep(into, outOf, best.nodes.length).separator) ?? best;
  }
  return best;
}

/** What a separator of the graph with every arc turned round is in the graph itself. */
function turn(separator: Separator | undefined): Separator | undefined {
  return separator && { nodes: separator.nodes, from: separator.to, to: separator.from };
}

/** The empty separator, if there is a node that node 0 does not reach. */
function unreachable(graph: Adjacency): Separator | undefined {
  const marks = new Uint8Array(graph.first.length - 1).fill(1, 0, 1);
  const to = markReachable(graph, marks).indexOf(0);
  return to < 0 ? undefined : { nodes: [], from: 0, to };
}

/** The neighbours of the node that has fewest, unless every node is a neighbour of every other. */
function fewestNeighbours(graph: Adjacency): Separator | undefined {
  const { first } = graph;
  let from = 0;
  for (let node = 1; node < first.length - 1; node++) {
    if (first[node + 1] - first[node] < first[from + 1] - first[from]) from = node;
  }
  const nodes = Array.from(neighbours(graph, from));
  const isNear = new Uint8Array(first.length - 1);
  for (const node of [from, ...nodes]) isNear[node] = 1;
  const to = isNear.indexOf(0);
  return to < 0 ? undefined : { nodes, from, to };
}
