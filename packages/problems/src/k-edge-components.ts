import { type Amount, describeValue, FlowError, guardMemory, type Network } from '@preflow/core';
import { strongComponents } from '@preflow/core/internal';
import { refine } from './edge-components/refine.js';
import { UnitFlow } from './edge-components/unit-flow.js';
import { buildAdjacency } from './graph/adjacency.js';
import { type ConnectivityOptions, readUndirected, withUnitCapacities } from './graph/shape.js';

/**
 * Splits the nodes into the largest sets in which each has `k` paths to each other that share no
 * arc. The paths may leave the set. Every node is in one set, perhaps alone, and the sets are in
 * the order of their first nodes. Capacities are ignored.
 *
 * It takes O(V) flows of O(k) paths, so O(k·V·E), but most of them stay close to one node.
 */
export function kEdgeComponents(
  network: Network<Amount>,
  k: number,
  options: ConnectivityOptions = {},
): number[][] {
  return guardMemory('finding these components', () => {
    const unit = withUnitCapacities(network);
    if (!Number.isInteger(k) || k < 1) {
      throw new FlowError(
        'INVALID_OPTION',
        `k is ${describeValue(k)}: it must be an integer from 1 up.`,
      );
    }

    const components = new Map<number, number[]>();
    findLeaders(unit, k, readUndirected(options)).forEach((leader, node) => {
      if (!components.get(leader)?.push(node)) components.set(leader, [node]);
    });
    return [...components.values()];
  });
}

/** For each node, one node that stands for its component. */
function findLeaders(unit: Network, k: number, undirected: boolean): Int32Array {
  const oneClass = new Int32Array(unit.nodeCount);
  if (undirected) return refine([new UnitFlow(unit, true)], k, oneClass);
  // A cut with k arcs each way has 2k edges, and undirected cuts are the quicker to find.
  const cyclic = withoutOneWayArcs(unit);
  const rough = refine([new UnitFlow(cyclic, true)], 2 * k, oneClass);
  // If as many arcs enter each node as leave it, half of every cut's arcs run each way.
  if (isBalanced(cyclic)) return rough;
  const turned = { ...cyclic, tails: cyclic.heads, heads: cyclic.tails };
  return refine([new UnitFlow(cyclic, false), new UnitFlow(turned, false)], k, rough);
}

/** An arc that is on no cycle is on no path between two nodes that reach each other. */
function withoutOneWayArcs({ nodeCount, tails, heads, capacities }: Network): Network {
  const { componentOf } = strongComponents(buildAdjacency(nodeCount, tails, heads));
  // Such an arc becomes a loop, which a residual graph leaves out.
  const kept = Int32Array.from(heads, (head, arc) =>
    componentOf[head] === componentOf[tails[arc]] ? head : tails[arc],
  );
  return { nodeCount, tails, heads: kept, capacities };
}

function isBalanced({ nodeCount, tails, heads }: Network): boolean {
  const surplus = new Int32Array(nodeCount);
  for (let arc = 0; arc < tails.length; arc++) {
    surplus[tails[arc]]++;
    surplus[heads[arc]]--;
  }
  return surplus.every((count) => count === 0);
}
