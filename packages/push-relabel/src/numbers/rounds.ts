import {
  type Amount,
  bitLength,
  FlowError,
  fromUnits,
  INNER,
  least,
  type Measure,
  printsExactly,
  SOURCE,
  sum,
  toDecimal,
  toFinite,
  toUnits,
} from '@preflow/core/internal';
import { MAX_LOAD } from '../limits.js';
import { type CycleDrain, FlowSupport } from '../textbook/flow-support.js';
import type { TypedNetwork } from '../textbook/typed-network.js';
import type { Problem } from '../problem.js';
import { MAX_PLACES } from './digits.js';

/** The room on an infinite arc. */
const UNLIMITED = -1n;

/**
 * The exact way for numbers that fit no ruler. The flow is kept in bigints, and each round
 * solves for the leading bits of what remains. A round's cut bounds the next round's flow,
 * so each gains some tens of bits, and the last one sees every bit.
 *
 * In a round's network, arc 2a is the room left on arc a, and arc 2a + 1 is its flow, reversed.
 */
export class Rounds {
  readonly #problem: Problem;
  /** Amounts are counted in this decimal place. */
  readonly #places: number;
  /** What each arc of a round's network can take, or `UNLIMITED`. */
  readonly #rooms: bigint[];
  readonly #network: TypedNetwork;
  /** The arcs at a terminal, which `MAX_LOAD` limits. */
  readonly #loading: number[] = [];
  readonly #traced: boolean;
  /** The flow can grow by at most this much. */
  #remaining: bigint;
  /** How many low bits the present round leaves out. */
  #shift = 0n;
  #value = 0n;

  /** @param cutArcs - A cut of finite arcs. */
  constructor(problem: Problem, cutArcs: number[], traced: boolean) {
    const { nodeCount, tails, heads, capacities, bigints, roles } = problem;
    const length = 2 * tails.length;
    const network = {
      nodeCount,
      tails: new Int32Array(length),
      heads: new Int32Array(length),
      capacities: new Float64Array(length),
    };
    // A `Scale` would be quicker, but would add to every bundle for the sake of this rare path.
    this.#places = capacities.reduce(
      (most, own) => Math.max(most, own % 1 > 0 ? toDecimal(own).places : 0),
      0,
    );
    this.#rooms = new Array<bigint>(length).fill(0n);
    for (let arc = 0; arc < tails.length; arc++) {
      const capacity = (bigints ?? capacities)[arc];
      const tail = (network.tails[2 * arc] = network.heads[2 * arc + 1] = tails[arc]);
      const head = (network.heads[2 * arc] = network.tails[2 * arc + 1] = heads[arc]);
      if (roles[tail] !== INNER || roles[head] !== INNER) this.#loading.push(2 * arc);
      this.#rooms[2 * arc] = capacity === Infinity ? UNLIMITED : toUnits(capacity, this.#places);
    }
    this.#problem = problem;
    this.#network = network;
    this.#traced = traced;
    this.#remaining = sum(cutArcs.map((arc) => this.#rooms[2 * arc]));
  }

  /** Whether the present round sees every bit, so that its cut is the true one. */
  get isLast(): boolean {
    return this.#shift === 0n;
  }

  /** The network of the next round. */
  next(): TypedNetwork {
    const rooms = this.#rooms;
    const remaining = this.#remaining;
    const loads = this.#loading.map((arc) =>
      rooms[arc] < 0n ? remaining : least(rooms[arc], remaining),
    );
    // A trace's steps are fixed, and its rounds leave room for every arc at a terminal to be wide.
    const surplusBits = this.#traced
      ? bitLength(remaining) - bitLength(BigInt(MAX_LOAD) / BigInt(loads.length + 1)) + 1
      : bitLength(remaining + sum(loads)) - Math.log2(MAX_LOAD) + 1;
    const shift = (this.#shift = BigInt(Math.max(0, surplusBits)));
    // More than the round can send, so no arc that is clamped to this is in a minimum cut.
    const clamp = Number(remaining >> shift) + 1;
    const wide = BigInt(clamp) << shift;
    const { capacities } = this.#network;
    for (let arc = 0; arc < capacities.length; arc++) {
      const room = rooms[arc];
      capacities[arc] = room === 0n ? 0 : room < 0n || room >= wide ? clamp : Number(room >> shift);
    }
    if (this.#traced) this.#unclamp(wide);
    return this.#network;
  }

  /** Stranded excess could fill a clamped arc, which a trace would show as full. Only a source's need it. */
  #unclamp(wide: bigint): void {
    const { tails, capacities } = this.#network;
    this.#rooms.forEach((room, arc) => {
      if ((room >= 0n && room < wide) || this.#problem.roles[tails[arc]] === SOURCE) return;
      const count = room < 0n ? Infinity : Number(room >> this.#shift);
      capacities[arc] = count > MAX_LOAD ? Infinity : count;
    });
  }

  /** Adds a round's flow, and takes the next bound from its cut. */
  add(value: number, cutArcs: number[], flows: Float64Array): void {
    const rooms = this.#rooms;
    for (let arc = 0; arc < rooms.length; arc += 2) {
      if (flows[arc] === flows[arc + 1]) continue;
      const gain = BigInt(flows[arc] - flows[arc + 1]) << this.#shift;
      if (rooms[arc] >= 0n) rooms[arc] -= gain;
      rooms[arc + 1] += gain;
    }
    this.#value += BigInt(value) << this.#shift;
    const remaining = sum(cutArcs.map((arc) => rooms[arc]));
    if (remaining >= this.#remaining && !this.isLast) {
      throw new FlowError('TOO_LARGE', 'There are too many arcs for capacities this long.');
    }
    this.#remaining = remaining;
  }

  /** An amount of the present round, in the caller's numbers. */
  toAmount(units: number): Amount {
    const count = BigInt(units) << this.#shift;
    // What stands for an infinite arc can be more than any double.
    return this.#problem.bigints
      ? count
      : Math.min(fromUnits(count, this.#places), Number.MAX_VALUE);
  }

  /** The value of the rounds so far, roughly. */
  delivered(): number {
    return fromUnits(this.#value, this.#places);
  }

  evaluate(): Measure<Amount> {
    const value = this.#value;
    if (this.#problem.bigints) return { value, exact: true };
    const short = this.#places <= MAX_PLACES && printsExactly(value, this.#places);
    return { value: toFinite(value, this.#places), exact: short || value === 0n };
  }

  /** The flows, without the cycles that the rounds can form between them. */
  flows(onCancel?: (arcs: number[], amount: Amount) => void): Float64Array | bigint[] {
    const { nodeCount, tails, heads, bigints, scratch } = this.#problem;
    const flows = this.#rooms.filter((_, arc) => arc % 2 === 1);
    const support = new FlowSupport(nodeCount, flows.length, scratch);
    flows.forEach((flow, arc) => {
      if (flow > 0n) support.add(arc, tails[arc], heads[arc]);
    });
    const amounts: CycleDrain = {
      isEmpty: (arc) => flows[arc] === 0n,
      drain: (cycle, length) => {
        const arcs = Array.from(cycle.subarray(0, length));
        const amount = arcs.map((arc) => flows[arc]).reduce(least);
        for (const arc of arcs) flows[arc] -= amount;
        onCancel?.(arcs, bigints ? amount : fromUnits(amount, this.#places));
      },
    };
    while (support.breakCycles(amounts));
    return bigints ? flows : Float64Array.from(flows, (flow) => fromUnits(flow, this.#places));
  }
}
