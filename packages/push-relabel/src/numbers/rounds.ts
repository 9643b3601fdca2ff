import {
  type Amount,
  FlowError,
  fromUnits,
  INNER,
  printsExactly,
  type Scratch,
  toDecimal,
  toUnits,
} from '@preflow/core';
import { MAX_LOAD } from '../kernel/constants.js';
import { type CycleDrain, FlowSupport } from '../kernel/flow-support.js';
import type { TypedNetwork } from '../kernel/typed-network.js';
import type { Problem } from '../problem.js';
import { MAX_PLACES } from './digits.js';
import type { Value } from './scale.js';

/**
 * The exact way for numbers that fit no single scale. The flow is kept in bigints, and each round
 * gives the kernel the leading bits of what remains. A round's cut bounds the next round's flow,
 * so each gains some tens of bits, and the last one sees every bit.
 *
 * In a round's network, arc 2a is the room left on arc a, and arc 2a + 1 is its flow, reversed.
 */
export class Rounds {
  readonly #problem: Problem;
  /** Amounts are counted in this decimal place. */
  readonly #places: number = 0;
  /** Null for Infinity. */
  readonly #capacities: (bigint | null)[];
  readonly #flows: bigint[];
  readonly #network: TypedNetwork;
  /** The largest capacity of a round: it keeps the terminals' arcs within the kernel's load. */
  readonly #maxUnits: bigint;
  /** The flow can grow by at most this much. */
  #remaining: bigint;
  /** How many low bits the present round leaves out. */
  #shift = 0n;
  #value = 0n;

  /** @param cutArcs - A cut of finite arcs. */
  constructor(problem: Problem, roles: Uint8Array, cutArcs: number[]) {
    const { nodeCount, tails, heads, capacities } = problem;
    const given = Array.from(problem.bigints ?? capacities);
    const network = {
      nodeCount,
      tails: new Int32Array(2 * given.length),
      heads: new Int32Array(2 * given.length),
      capacities: new Float64Array(2 * given.length),
    };
    let terminalArcs = 1;
    for (let arc = 0; arc < given.length; arc++) {
      network.tails[2 * arc] = network.heads[2 * arc + 1] = tails[arc];
      network.heads[2 * arc] = network.tails[2 * arc + 1] = heads[arc];
      if (roles[tails[arc]] !== INNER || roles[heads[arc]] !== INNER) terminalArcs++;
      if (given[arc] !== Infinity)
        this.#places = Math.max(this.#places, toDecimal(given[arc]).places);
    }
    this.#problem = problem;
    this.#network = network;
    this.#maxUnits = BigInt(MAX_LOAD) / BigInt(terminalArcs);
    this.#capacities = given.map((own) => (own === Infinity ? null : toUnits(own, this.#places)));
    this.#flows = given.map(() => 0n);
    this.#remaining = this.#room(cutArcs.map((arc) => 2 * arc));
  }

  /** Whether the present round sees every bit, so that its cut is the true one. */
  get isLast(): boolean {
    return this.#shift === 0n;
  }

  /** The network of the next round. */
  next(): TypedNetwork {
    const surplusBits = bitLength(this.#remaining) - bitLength(this.#maxUnits) + 1;
    const shift = (this.#shift = BigInt(Math.max(0, surplusBits)));
    // More than the round can send, so no arc that is clamped to this is in a minimum cut.
    const clamp = (this.#remaining >> shift) + 1n;
    const { capacities } = this.#network;
    for (let arc = 0; arc < capacities.length; arc++) {
      const room = this.#roomOn(arc);
      const units = room === null ? clamp : room >> shift;
      capacities[arc] = Number(units < clamp ? units : clamp);
    }
    return this.#network;
  }

  /** Adds a round's flow, and takes the next bound from its cut. */
  add(value: number, cutArcs: number[], flows: Float64Array): void {
    for (let arc = 0; arc < this.#flows.length; arc++) {
      const gain = flows[2 * arc] - flows[2 * arc + 1];
      if (gain !== 0) this.#flows[arc] += BigInt(gain) << this.#shift;
    }
    this.#value += BigInt(value) << this.#shift;
    const remaining = this.#room(cutArcs);
    if (remaining >= this.#remaining && !this.isLast) {
      throw new FlowError('TOO_LARGE', 'There are too many arcs for capacities this long.');
    }
    this.#remaining = remaining;
  }

  /** An amount of the present round, in the caller's numbers. */
  toAmount(units: number): Amount {
    const amount = this.#fromUnits(BigInt(units) << this.#shift);
    // What stands for an infinite arc can be more than any double.
    return amount === Infinity ? Number.MAX_VALUE : amount;
  }

  /** The value of the rounds so far, roughly. */
  delivered(): number {
    return fromUnits(this.#value, this.#places);
  }

  evaluate(): Value {
    const value = this.#fromUnits(this.#value);
    if (value === Infinity) {
      throw new FlowError(
        'TOO_LARGE',
        `The flow's value is beyond the largest double, ${Number.MAX_VALUE}. Give the capacities as bigint, which has no such limit.`,
      );
    }
    const short = this.#places <= MAX_PLACES && printsExactly(this.#value, this.#places);
    return { value, exact: typeof value === 'bigint' || short || this.#value === 0n };
  }

  /** The flows, without the cycles that the rounds can form between them. */
  flows(
    scratch: Scratch,
    onCancel?: (arcs: number[], amount: Amount) => void,
  ): Float64Array | bigint[] {
    const { nodeCount, tails, heads, bigints } = this.#problem;
    const flows = this.#flows;
    const support = new FlowSupport(nodeCount, flows.length, scratch);
    flows.forEach((flow, arc) => {
      if (flow > 0n) support.add(arc, tails[arc], heads[arc]);
    });
    const amounts: CycleDrain = {
      isEmpty: (arc) => flows[arc] === 0n,
      drain: (cycle, length) => {
        const arcs = Array.from(cycle.subarray(0, length));
        const amount = arcs.map((arc) => flows[arc]).reduce((a, b) => (a < b ? a : b));
        for (const arc of arcs) flows[arc] -= amount;
        onCancel?.(arcs, this.#fromUnits(amount));
      },
    };
    while (support.breakCycles(amounts));
    return bigints ? flows : Float64Array.from(flows, (flow) => fromUnits(flow, this.#places));
  }

  #fromUnits(units: bigint): Amount {
    return this.#problem.bigints ? units : fromUnits(units, this.#places);
  }

  #roomOn(roundArc: number): bigint | null {
    const arc = roundArc >> 1;
    if (roundArc % 2 === 1) return this.#flows[arc];
    const capacity = this.#capacities[arc];
    return capacity === null ? null : capacity - this.#flows[arc];
  }

  #room(cut: number[]): bigint {
    return cut.reduce((sum, roundArc) => sum + (this.#roomOn(roundArc) ?? 0n), 0n);
  }
}

function bitLength(value: bigint): number {
  return value.toString(2).length;
}
