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
 * It takes about 2V flows of at most k paths, so O(k·V·E), but most of them stay close to one node.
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
    const { flows, paths } = prepareFlows(unit, k, readUndirected(options));

    const components = new Map<number, number[]>();
    refine(flows, paths).forEach((leader, node) => {
      if (!components.get(leader)?.push(node)) components.set(leader, [node]);
    });
    return [...components.values()];
  });
}

/** The graphs in each of which two nodes of a component are joined by so many `paths`. */
export function prepareFlows(
  unit: Network,
  k: number,
  undirected: boolean,
): { flows: UnitFlow[]; paths: number } {
  if (undirected) return { flows: [new UnitFlow(unit, true)], paths: k };
  const cyclic = withoutOneWayArcs(unit);
  // If as many arcs enter each node as leave it, half of every cut's arcs run each way.
  if (isBalanced(cyclic)) return { flows: [new UnitFlow(cyclic, true)], paths: 2 * k };
  const turned = { ...cyclic, tails: cyclic.heads, heads: cyclic.tails };
  return { flows: [new UnitFlow(cyclic, false), new UnitFlow(turned, false)], paths: k };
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
