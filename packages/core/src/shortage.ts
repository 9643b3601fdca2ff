import type { FlowError } from './errors.js';
import { formatUnits } from './numbers/counts.js';
import type { Scale } from './numbers/scale.js';
import { type Asking, type Bounded, routeSupplies } from './routing.js';
import { flowError, listNodes } from './wording.js';

/** A set of nodes that must send more than can leave it, or receive more than can reach it. */
export interface Shortage {
  /** Whether it must send, not receive. */
  readonly sends: boolean;
  /** The nodes of the set that must, by a supply or a lower bound. */
  readonly pressed: number[];
  /** Its other nodes. */
  readonly others: number[];
  /** How much they must. */
  readonly need: bigint;
  /** How much they can, at most. */
  readonly room: bigint;
  /** The proof for an error's `nodes`. It is a set that must send, if there is one. */
  readonly nodes: number[];
}

/**
 * Finds out why no flow has each node send between `least` and `most` beyond what it receives. By
 * Hoffman's theorem there is a flow unless a set of one kind or the other shows a shortage. If both
 * do, this gives the smaller.
 */
export function* findShortage(
  problem: Bounded,
  least: readonly bigint[],
  most = least,
): Asking<Shortage | undefined> {
  const { nodeCount, tails, heads, capacities } = problem.network;
  const mirror = { ...problem, network: { nodeCount, tails: heads, heads: tails, capacities } };
  const demands = most.map((supply) => -supply);
  const senders = yield* stuckSenders(problem, least);
  const takers = yield* stuckSenders(mirror, demands);
  if (!takers || (senders && senders.nodes.length <= takers.nodes.length)) return senders;
  return { ...takers, sends: false, nodes: (senders ?? takers).nodes };
}

function* stuckSenders(
  problem: Bounded,
  supplies: readonly bigint[],
): Asking<Shortage | undefined> {
  const { unsent, stuck: nodes } = yield* routeSupplies(problem, supplies);
  if (unsent === 0n) return undefined;
  const { network, lowerBounds = [], scale } = problem;
  const needs = new Map(nodes.map((node) => [node, supplies[node] > 0n ? supplies[node] : 0n]));
  for (let arc = 0; arc < lowerBounds.length; arc++) {
    const before = needs.get(network.heads[arc]);
    if (before === undefined || needs.has(network.tails[arc])) continue;
    needs.set(network.heads[arc], before + scale.count(lowerBounds[arc]));
  }
  let need = 0n;
  for (const share of needs.values()) need += share;
  const pressed = nodes.filter((node) => needs.get(node) !== 0n);
  const others = nodes.filter((node) => needs.get(node) === 0n);
  return { sends: true, pressed, others, need, room: need - unsent, nodes };
}

/** The `INFEASIBLE` that a shortage proves. */
export function shortageError(shortage: Shortage, scale: Scale): FlowError {
  const { sends, pressed, others, nodes } = shortage;
  const [need, room] = [shortage.need, shortage.room].map((count) => formatUnits(scale, count));
  const [noun, needs, them] =
    pressed.length > 1 ? ['nodes', 'need', 'them'] : ['node', 'needs', 'it'];
  const fault = sends
    ? `must send ${need}, and at most ${room} can leave ${them}`
    : `${needs} ${need}, and at most ${room} can reach ${them}`;
  return flowError(
    'INFEASIBLE',
    (names) => {
      const detour =
        others.length > 0 ? `, directly or by way of ${listNodes(others, names.node)}` : '';
      return `No flow meets the supplies and lower bounds: ${noun} ${listNodes(pressed, names.node)} ${fault}${detour}.`;
    },
    { nodes },
  );
}
