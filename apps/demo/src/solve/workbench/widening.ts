import type { Amount, MaxFlowResult, Network } from '@preflow/core';
import { bottlenecks } from '@preflow/problems';
import type { State } from './state.js';

/** The nodes from which more could still be sent to a sink. */
function reachSink(
  network: Network<Amount>,
  flows: ArrayLike<Amount>,
  sinks: number[],
): Uint8Array {
  const { nodeCount, tails, heads, capacities } = network;
  // For each node, a linked list of the residual arcs into it: 2a along arc a, 2a + 1 against it.
  const first = new Int32Array(nodeCount).fill(-1);
  const next = new Int32Array(2 * tails.length);
  const enter = (node: number, residual: number): void => {
    next[residual] = first[node];
    first[node] = residual;
  };
  for (let arc = 0; arc < tails.length; arc++) {
    if (flows[arc] < capacities[arc]) enter(heads[arc], 2 * arc);
    if (flows[arc] > 0) enter(tails[arc], 2 * arc + 1);
  }

  const reached = new Uint8Array(nodeCount);
  const queue = [...sinks];
  for (const sink of sinks) reached[sink] = 1;
  for (const node of queue) {
    for (let residual = first[node]; residual !== -1; residual = next[residual]) {
      const from = (residual % 2 === 0 ? tails : heads)[residual >> 1];
      if (reached[from] === 0) queue.push(from);
      reached[from] = 1;
    }
  }
  return reached;
}

/**
 * The arcs whose widening alone raises the flow. An exact flow shows them in one search, which
 * keeps a change quick. A rounded one cannot tell a full arc from a nearly full one, so then
 * `bottlenecks` solves afresh, in integers.
 */
export function worthWidening(
  network: Network<Amount>,
  terminals: State['terminals'],
  result: MaxFlowResult<Amount>,
): number[] {
  if (!result.exact) return bottlenecks(network, terminals.source, terminals.sink).upgradable;
  const reached = reachSink(network, result.flows, terminals.sink);
  return result.cutArcs.filter((arc) => reached[network.heads[arc]] === 1);
}
