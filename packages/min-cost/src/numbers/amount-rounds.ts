import { least, magnitude, MAX_LOAD, sum } from '@preflow/core/internal';
import { type IntegerProblem, largestCost, largestMagnitude } from '../integer-problem.js';
import { solveIntegers } from '../methods.js';
import type { Steps } from '../run.js';
import type { Context } from '../task.js';
import { HAS_ROOM, idOf, IN_USE, type Round } from './flow.js';
import { nextUnit } from './next-unit.js';
import { tieNodes } from './tight-tree.js';

/** A flow in bigints that keeps within the capacities, but need not meet the supplies yet. */
export interface Ledger {
  /** What each node has yet to send. */
  readonly excess: readonly bigint[];
  /** The capacity of an infinite arc, and the most of any. */
  readonly limit: bigint;
  states(): Uint8Array;
  /** Whether an arc is infinite, and empty or full, so that its room one way is `limit`. */
  isEndless(arc: number): boolean;
  roomOn(arc: number, isAlong: boolean): bigint;
  /** Sends `most` along an arc or against it, or as much as there is room for. */
  send(arc: number, isAlong: boolean, most: bigint): void;
}

/**
 * `Flow.cheapen` for amounts of any length. Some cheapest flow differs from the ledger's, on every
 * arc, by no more than the excesses and the room on arcs of negative reduced cost. So a round needs
 * only the leading bits of each amount up to that doubt, and leaves a far smaller one. Usually the
 * first is enough, since the last bits can go along the arcs that it chose.
 */
export function* inAmountRounds(
  ledger: Ledger,
  round: Round,
  context: Context,
): Steps<Float64Array> {
  let potentials: Float64Array = new Float64Array(round.nodeCount);
  for (let unit: bigint | undefined; ;) {
    const doubt = doubtLeft(ledger, round, potentials);
    if (doubt === 0n) return potentials;
    yield;
    const ways = new Ways(round, ledger.states());
    potentials = ways.price(potentials);
    // Rounding adds less than a unit to each way and to each excess, and the hub as many again.
    const slack = ways.count + 2 * round.nodeCount + 2;
    unit = nextUnit(doubt, MAX_LOAD / (ways.mostAtANode + 2) - slack, unit);
    const problem = ways.toProblem(ledger, unit, doubt / unit + BigInt(slack));
    const solution = yield* solveIntegers(problem, context);
    ways.send(ledger, solution.flows, unit);
    potentials = potentials.map((potential, node) => potential + solution.potentials[node]);
    yield;
    settleExcess(ledger, round, potentials);
  }
}

/** The excesses and the room on arcs of negative reduced cost together, up to the ledger's limit. */
function doubtLeft(ledger: Ledger, round: Round, potentials: Float64Array): bigint {
  const { tails, heads, costs } = round;
  const states = ledger.states();
  let doubt = sum(ledger.excess.filter((excess) => excess > 0n));
  for (let index = 0; index < costs.length; index++) {
    const reduced = costs[index] + potentials[tails[index]] - potentials[heads[index]];
    const arc = idOf(round, index);
    if (reduced === 0 || (states[arc] & (reduced < 0 ? HAS_ROOM : IN_USE)) === 0) continue;
    doubt += ledger.roomOn(arc, reduced < 0);
    if (doubt >= ledger.limit) break;
  }
  return least(doubt, ledger.limit);
}

/** Passes each node's excess towards the root of its tree, by arcs on which that costs nothing. */
function settleExcess(ledger: Ledger, round: Round, potentials: Float64Array): void {
  const { nodes, arcs } = tieNodes(round, potentials, ledger.states());
  for (let place = nodes.length - 1; place >= 0; place--) {
    const excess = ledger.excess[nodes[place]];
    const isAlong = (round.tails[arcs[place]] === nodes[place]) === excess > 0n;
    if (excess !== 0n) ledger.send(idOf(round, arcs[place]), isAlong, magnitude(excess));
  }
}

/** The ways in which the flow on a round's arcs can change, as a network with room for a hub. */
class Ways {
  count = 0;
  readonly mostAtANode: number;
  readonly #round: Round;
  readonly #tails: Int32Array;
  readonly #heads: Int32Array;
  readonly #costs: Float64Array;
  /** Each way's arc in the network, or `~arc` if it takes flow back. */
  readonly #arcs: Int32Array;

  constructor(round: Round, states: Uint8Array) {
    const { nodeCount, tails, heads, costs } = round;
    // Pages that are never written take no memory.
    const length = 2 * costs.length + nodeCount;
    this.#round = round;
    this.#tails = new Int32Array(length);
    this.#heads = new Int32Array(length);
    this.#costs = new Float64Array(length);
    this.#arcs = new Int32Array(length);
    const degrees = new Float64Array(nodeCount);
    for (let index = 0; index < costs.length; index++) {
      const arc = idOf(round, index);
      if (states[arc] & HAS_ROOM) this.#add(tails[index], heads[index], costs[index], arc);
      if (states[arc] & IN_USE) this.#add(heads[index], tails[index], -costs[index], ~arc);
      degrees[tails[index]] += 2;
      degrees[heads[index]] += 2;
    }
    this.mostAtANode = largestMagnitude(degrees);
  }

  #add(tail: number, head: number, cost: number, arc: number): void {
    const way = this.count++;
    this.#tails[way] = tail;
    this.#heads[way] = head;
    this.#costs[way] = cost;
    this.#arcs[way] = arc;
  }

  /**
   * Turns the costs into reduced costs, on which a method has little left to do, unless those are
   * too large for it. Returns the potentials that the costs are then reduced by.
   */
  price(potentials: Float64Array): Float64Array {
    const most = largestCost(potentials.length);
    const largest = largestMagnitude(potentials);
    if (largest === 0) return potentials;
    const reduced = this.#costs
      .subarray(0, this.count)
      .map((cost, way) => cost + potentials[this.#tails[way]] - potentials[this.#heads[way]]);
    if (largestMagnitude(reduced) > most || largest > most * potentials.length) {
      return new Float64Array(potentials.length);
    }
    this.#costs.set(reduced);
    return potentials;
  }

  /**
   * The problem in so many units, with no capacity above `most` of them. Capacities are rounded up
   * and excesses down, and a hub can make up the unit that a node lost. So this problem has a flow
   * if the true one has.
   */
  toProblem(ledger: Ledger, unit: bigint, most: bigint): IntegerProblem {
    const hub = this.#round.nodeCount;
    const inUnits = (room: bigint): number => Number(least((room + unit - 1n) / unit, most));
    const endless = inUnits(ledger.limit);
    const capacities = new Float64Array(this.count + hub);
    let length = 0;
    for (; length < this.count; length++) {
      const way = this.#arcs[length];
      const arc = way < 0 ? ~way : way;
      capacities[length] = ledger.isEndless(arc) ? endless : inUnits(ledger.roomOn(arc, way >= 0));
    }
    const supplies = new Float64Array(hub + 1);
    ledger.excess.forEach((excess, node) => {
      const rest = excess % unit;
      supplies[node] = Number(excess / unit) - (rest < 0n ? 1 : 0);
      supplies[hub] -= supplies[node];
      if (rest === 0n) return;
      this.#tails[length] = hub;
      this.#heads[length] = node;
      capacities[length++] = 1;
    });
    return {
      nodeCount: hub + 1,
      tails: this.#tails.subarray(0, length),
      heads: this.#heads.subarray(0, length),
      costs: this.#costs.subarray(0, length),
      capacities: capacities.subarray(0, length),
      supplies,
    };
  }

  /** Enters in the ledger what went along each way. */
  send(ledger: Ledger, flows: Float64Array, unit: bigint): void {
    for (let index = 0; index < this.count; index++) {
      if (flows[index] === 0) continue;
      const way = this.#arcs[index];
      ledger.send(way < 0 ? ~way : way, way >= 0, BigInt(flows[index]) * unit);
    }
  }
}
