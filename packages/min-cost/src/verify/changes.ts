import type { Amount, Network } from '@preflow/core';
import { least, sum } from '@preflow/core/internal';
import type { Counted } from './counted-flow.js';
import { findNegativeCycle, type Move } from './negative-cycle.js';
import type { AnyFault } from './wording.js';

/** A move of a flow, with how much can take it. It has no `room` if that is unlimited. */
interface Opening extends Move {
  readonly room?: bigint;
}

/** The arc of a move that changes how much a node sends or takes. */
const NO_ARC = -1;

/**
 * The ways to change a flow. After the network's nodes come two hubs: one stands for all the nodes
 * that may send more or less, and the other for those that may take more or less.
 */
export class Changes {
  readonly #moves: Opening[] = [];
  readonly #nodeCount: number;
  readonly #counted: Counted;

  constructor(network: Network<Amount>, lowerBounds: ArrayLike<Amount>, counted: Counted) {
    const { nodeCount, tails, heads, capacities } = network;
    const { scale, units, doubts, unitCosts } = counted;
    this.#nodeCount = nodeCount;
    this.#counted = counted;
    units.forEach((flow, arc) => {
      const floor = lowerBounds.length > 0 ? scale.count(lowerBounds[arc]) : 0n;
      const room = capacities[arc] === Infinity ? undefined : scale.count(capacities[arc]) - flow;
      const move = { arc, from: tails[arc], to: heads[arc], cost: unitCosts[arc], room };
      this.#addBothWays(move, flow - floor, doubts[arc]);
    });
  }

  /** Lets a node that sends or takes `share`, give or take `doubt`, have any share up to `limit`. */
  addTerminal(node: number, sends: boolean, share: bigint, doubt: bigint, limit?: bigint): void {
    const [from, to] = sends ? [this.#nodeCount, node] : [node, this.#nodeCount + 1];
    const room = limit === undefined ? undefined : limit - share;
    this.#addBothWays({ arc: NO_ARC, from, to, cost: 0n, room }, share, doubt);
  }

  #addBothWays(move: Opening, used: bigint, doubt: bigint): void {
    const { arc, from, to, cost, room } = move;
    if (room === undefined || room > doubt) this.#moves.push(move);
    if (used > doubt) this.#moves.push({ arc, from: to, to: from, cost: -cost, room: used });
  }

  /** A path along which more can be sent, if there is one. */
  larger(): AnyFault | undefined {
    const [source, sink] = [this.#nodeCount, this.#nodeCount + 1];
    // If every move is free and coming back earns something, only such a path closes a cheap cycle.
    const back: Opening = { arc: NO_ARC, from: sink, to: source, cost: -1n };
    const free = this.#moves.map((move) => ({ ...move, cost: 0n }));
    const cycle = findNegativeCycle<Opening>(sink + 1, [...free, back]);
    if (!cycle) return undefined;
    const path = startingAt(cycle, cycle.indexOf(back)).slice(1);
    const rooms = path.flatMap(({ room }) => room ?? []);
    return {
      kind: 'augmenting-path',
      nodes: path.slice(1).map(({ from }) => from),
      arcs: path.slice(1, -1).map(({ arc }) => arc),
      amount: rooms.length > 0 ? this.#counted.scale.toAmount(rooms.reduce(least)) : Infinity,
    };
  }

  /** A cycle that makes the flow cheaper, if there is one. One through a hub is told as paths. */
  cheaper(): AnyFault | undefined {
    const nodeCount = this.#nodeCount;
    const cycle = findNegativeCycle(nodeCount + 2, this.#moves);
    if (!cycle) return undefined;
    const saving = this.#counted.prices.toAmount(-sum(cycle.map(({ cost }) => cost)));
    const start = cycle.findIndex(({ from }) => from >= nodeCount);
    if (start < 0) {
      const nodes = [cycle[0].from, ...cycle.map(({ to }) => to)];
      return { kind: 'negative-cycle', nodes, arcs: cycle.map(({ arc }) => arc), saving };
    }
    const paths: number[][] = [];
    for (const { from, to } of startingAt(cycle, start)) {
      if (from >= nodeCount) paths.push([]);
      if (to < nodeCount) paths[paths.length - 1].push(to);
    }
    return { kind: 'cheaper-terminals', paths, saving };
  }
}

function startingAt<M>(cycle: readonly M[], start: number): M[] {
  return [...cycle.slice(start), ...cycle.slice(0, start)];
}
