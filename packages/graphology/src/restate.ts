import { type Amount, describeValue, FlowError } from '@preflow/core';
import { describeEdge } from './getters.js';
import { isUndirected, nodeKeys } from './keys.js';
import type { GraphNetwork } from './to-network.js';

type Indexed = GraphNetwork<Amount>;

/** Runs `solve`, and restates in the graph's keys any error that names indices. */
export function inKeys<R>(indexed: Indexed, solve: () => R): R {
  try {
    return solve();
  } catch (error) {
    throw error instanceof FlowError ? restate(indexed, error) : error;
  }
}

/** The edge of an arc, as a message shows it. */
export function describeArc(indexed: Indexed, arc: number): string {
  const { network, nodes, edges, firstArc, edgeOfArc } = indexed;
  const edge = edgeOfArc[arc];
  const first = firstArc[edge];
  const undirected = isUndirected(indexed, edge);
  return describeEdge(
    edges[edge],
    nodes[network.tails[first]],
    nodes[network.heads[first]],
    undirected,
  );
}

function restate(indexed: Indexed, error: FlowError): FlowError {
  const { code, message } = error;
  const path = nodeKeys(indexed, (error.path ?? []) as number[]);
  const nodes = nodeKeys(indexed, (error.nodes ?? []) as number[]);
  switch (code) {
    case 'SOURCE_IS_SINK':
      return new FlowError(
        code,
        `Node ${describeValue(nodes[0])} is both a source and a sink: they must be different nodes.`,
        { nodes },
      );
    case 'UNBOUNDED':
      return new FlowError(
        code,
        `The flow is unbounded: every edge of the path ${describeKeys(path, ' → ')} has infinite capacity. Give one of them a finite capacity.`,
        { path },
      );
    case 'INFEASIBLE':
      return new FlowError(
        code,
        message.replace(/(?<=The set: ).*/, () => `${describeKeys(nodes, ', ')}.`),
        { nodes },
      );
    case 'INVALID_CAPACITY':
      return new FlowError(code, nameEntries(indexed, message));
    default:
      return error;
  }
}

/** Turns the `supplies[3]` of @preflow/problems into `the supply of node "a"`, and so on. */
function nameEntries(indexed: Indexed, message: string): string {
  const node = (index: number): string => `node ${describeValue(indexed.nodes[index])}`;
  const names: Record<string, (index: number) => string> = {
    capacities: (arc) => `the capacity of edge ${describeArc(indexed, arc)}`,
    lowerBounds: (arc) => `the lower bound of edge ${describeArc(indexed, arc)}`,
    nodeCapacities: (index) => `the capacity of ${node(index)}`,
    supplies: (index) => `the supply of ${node(index)}`,
    weights: (index) => `the weight of ${node(index)}`,
  };
  const entry = new RegExp(`(?<=^|, but )(${Object.keys(names).join('|')})\\[(\\d+)\\]`, 'g');
  return message
    .replace(entry, (_, list: string, index: string) => names[list](Number(index)))
    .replace(/^the /, 'The ');
}

/** How many keys a message shows. The error's own fields hold them all. */
const KEYS_SHOWN = 10;

/** A list of keys as a message shows it: a long one loses its middle. */
function describeKeys(keys: readonly string[], separator: string): string {
  const names = keys.map(describeValue);
  if (names.length > KEYS_SHOWN) names.splice(KEYS_SHOWN - 1, names.length - KEYS_SHOWN, '…');
  return names.join(separator);
}
