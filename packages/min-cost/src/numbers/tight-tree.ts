import { buildAdjacency, markReachable, NONE } from '@preflow/core/internal';
import { BETWEEN, idOf, type Round } from './flow.js';

/** A node, and the arc that ties it to a node that came before it. */
export interface Ties {
  /** The nodes that have a tie. */
  readonly nodes: Int32Array;
  /** For each of them, that arc's index in the round. */
  readonly arcs: Int32Array;
}

/**
 * Trees of the arcs whose reduced cost is 0, as the simplex would end with. Given those, the exact
 * flows and potentials follow from the exact input, one arc at a time. Arcs whose flow can go either
 * way are taken first, since their reduced cost must be 0 in any proof.
 */
export function tieNodes(round: Round, potentials: Float64Array, states: Uint8Array): Ties {
  const { nodeCount, tails, heads } = round;
  const tight = listTight(round, potentials);
  const groups = new Groups(nodeCount);
  const branches = new Int32Array(nodeCount);
  let count = 0;
  for (const wantsBetween of [true, false]) {
    for (let place = 0; place < tight.length; place++) {
      const arc = tight[place];
      const state = states[idOf(round, arc)];
      if (state === 0 || (state === BETWEEN) !== wantsBetween) continue;
      if (groups.join(tails[arc], heads[arc])) branches[count++] = arc;
    }
  }
  return fromRoots(round, branches.subarray(0, count), groups);
}

function listTight({ tails, heads, costs }: Round, potentials: Float64Array): Int32Array {
  const tight = new Int32Array(costs.length);
  let count = 0;
  for (let arc = 0; arc < costs.length; arc++) {
    if (costs[arc] + potentials[tails[arc]] === potentials[heads[arc]]) tight[count++] = arc;
  }
  return tight.subarray(0, count);
}

/** Lists the trees' nodes outwards from the leader of each group. */
function fromRoots({ nodeCount, tails, heads }: Round, branches: Int32Array, groups: Groups): Ties {
  const endOf = (way: number): number => (way & 1 ? heads : tails)[branches[way >> 1]];
  const ways = new Int32Array(2 * branches.length);
  const graph = buildAdjacency(
    nodeCount,
    ways.map((_, way) => endOf(way)),
    ways.map((_, way) => endOf(way ^ 1)),
  );
  const roots = new Uint8Array(nodeCount).map((_, node) => Number(groups.leaderOf(node) === node));
  const nodes = new Int32Array(branches.length);
  const arcs = new Int32Array(branches.length);
  let count = 0;
  // The search asks about an arc just when it would reach a new node by it.
  markReachable(graph, roots, (slot) => {
    nodes[count] = graph.head[slot];
    arcs[count++] = branches[graph.arc[slot] >> 1];
    return true;
  });
  return { nodes, arcs };
}

/** Disjoint sets of nodes. */
class Groups {
  readonly #above: Int32Array;

  constructor(nodeCount: number) {
    this.#above = new Int32Array(nodeCount).fill(NONE);
  }

  leaderOf(node: number): number {
    const above = this.#above;
    while (above[node] !== NONE) {
      if (above[above[node]] !== NONE) above[node] = above[above[node]];
      node = above[node];
    }
    return node;
  }

  /** Returns false if the two were in one group already. */
  join(one: number, other: number): boolean {
    const first = this.leaderOf(one);
    const second = this.leaderOf(other);
    if (first !== second) this.#above[Math.max(first, second)] = Math.min(first, second);
    return first !== second;
  }
}
