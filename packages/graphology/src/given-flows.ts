import { type Amount, describeValue, FlowError } from '@preflow/core';
import type { AbstractGraph } from 'graphology-types';
import { isUndirected } from './keys.js';
import type { GraphNetwork } from './results.js';

/** Flows by edge key, as a solve gives them, turned back into flows by arc. An edge left out carries 0. */
export function flowsByArc(
  graph: AbstractGraph,
  indexed: GraphNetwork<Amount>,
  flows: Readonly<Record<string, Amount>>,
): Amount[] {
  checkEdges(graph, flows);
  const { edges, firstArc, edgeOfArc } = indexed;
  const zero = typeof Object.values(flows)[0] === 'bigint' ? 0n : 0;
  const byArc = new Array<Amount>(edgeOfArc.length).fill(zero);
  edges.forEach((key, edge) => {
    if (!Object.hasOwn(flows, key)) return;
    const arc = firstArc[edge];
    const flow = flows[key];
    const isNegative = typeof flow !== 'string' && flow < 0;
    if (isNegative && isUndirected(indexed, edge)) byArc[arc + 1] = -flow;
    else byArc[arc] = flow;
  });
  return byArc;
}

function checkEdges(graph: AbstractGraph, flows: unknown): void {
  if (Object.prototype.toString.call(flows) !== '[object Object]') {
    throw new FlowError(
      'INVALID_NETWORK',
      `The flows are ${describeValue(flows)}: they must be a plain object of amounts by edge key.`,
    );
  }
  const stray = Object.keys(flows as object).find((edge) => !graph.hasEdge(edge));
  if (stray === undefined) return;
  throw new FlowError(
    'INVALID_NETWORK',
    `The flows have the key ${describeValue(stray)}, but the graph has no such edge.`,
  );
}
