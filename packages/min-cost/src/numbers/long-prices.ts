import type { Amount } from '@preflow/core';
import { magnitude, type Scale } from '@preflow/core/internal';
import { largestCost, largestMagnitude, type PricedArcs } from '../integer-problem.js';
import { HAS_ROOM, idOf, IN_USE, type Listing, type Round } from './flow.js';
import { nextUnit } from './next-unit.js';
import type { Prices } from './prices.js';
import type { Ties } from './tight-tree.js';

/** A reduced cost in doubles is off by less than this share of its three terms together. */
const ERROR = 2 ** -49;

/** And by less than this, among the smallest doubles. */
const LEAST_ERROR = 1e-300;

/** The costs as the caller gave them, and as the nearest doubles. */
export interface LongCosts<A extends Amount> {
  readonly arcs: PricedArcs;
  readonly given: ArrayLike<Amount>;
  readonly scale: Scale<A>;
}

/**
 * A bigint for each node's potential. An arc's reduced cost is first found in doubles, with a bound
 * on the error, and counted in bigints only if that leaves its sign in doubt. A double that
 * overflows makes the bound infinite or `NaN`, and so decides nothing.
 */
export class LongPrices<A extends Amount> implements Prices<A> {
  readonly #costs: LongCosts<A>;
  readonly #potentials: bigint[];
  readonly #rough: Float64Array;
  /** How many of the scale's units make 1. */
  readonly #one: number;

  constructor(costs: LongCosts<A>, potentials: bigint[]) {
    this.#costs = costs;
    this.#potentials = potentials;
    this.#one = costs.scale.places <= 308 ? Number(`1e${costs.scale.places}`) : NaN;
    this.#rough = new Float64Array(potentials.length).map(
      (_, node) => Number(potentials[node]) / this.#one,
    );
  }

  readonly costOf = (arc: number): bigint => this.#costs.scale.count(this.#costs.given[arc]);

  wantsMore(arc: number): boolean {
    return this.#reduced(arc) < 0n;
  }

  toResult(): Listing<A> {
    const { scale } = this.#costs;
    const exact = this.#potentials.every((potential) => scale.isExact(potential));
    return { values: scale.toFlows(this.#potentials), exact };
  }

  /** These potentials, with so many units added to each. */
  raised(steps: Float64Array, unit: bigint): LongPrices<A> {
    const potentials = this.#potentials.map((own, node) => own + BigInt(steps[node]) * unit);
    return new LongPrices(this.#costs, potentials);
  }

  /** These potentials, moved so that the reduced cost of each tie is exactly 0. */
  snapped(round: Round, { nodes, arcs }: Ties): LongPrices<A> {
    const potentials = this.#potentials.slice();
    nodes.forEach((node, place) => {
      const [tail, head] = [round.tails[arcs[place]], round.heads[arcs[place]]];
      const cost = this.costOf(idOf(round, arcs[place]));
      potentials[node] = node === head ? potentials[tail] + cost : potentials[head] - cost;
    });
    return new LongPrices(this.#costs, potentials);
  }

  /** Whether they prove a flow the cheapest whose arcs are in these states. */
  proves(states: Uint8Array): boolean {
    for (let arc = this.#nextDoubtful(states, 0); arc < states.length;) {
      if (this.#gain(arc, states[arc]) > 0n) return false;
      arc = this.#nextDoubtful(states, arc + 1);
    }
    return true;
  }

  /** The most that one unit more or less on any arc would gain. */
  largestGain(states: Uint8Array): bigint {
    let largest = 0n;
    for (let arc = this.#nextDoubtful(states, 0); arc < states.length;) {
      const gain = this.#gain(arc, states[arc]);
      if (gain > largest) largest = gain;
      arc = this.#nextDoubtful(states, arc + 1);
    }
    return largest;
  }

  /**
   * The arcs that are still in doubt, with the leading bits of their reduced costs. If no arc gains
   * more than δ, potentials need move by less than 2·V·δ, and an arc further from a tie is settled.
   */
  nextRound(states: Uint8Array, gain: bigint, lastUnit?: bigint): { round: Round; unit: bigint } {
    const { nodeCount, tails, heads } = this.#costs.arcs;
    const most = largestCost(nodeCount);
    const fine = nextUnit(gain, most);
    const reach = 2 * (nodeCount + 1) * Number(gain / fine + 1n);
    const perFine = Number(fine) < Infinity ? this.#one / Number(fine) : NaN;
    let ids = new Int32Array(states.length);
    let costs = new Float64Array(states.length);
    let count = 0;
    for (let arc = 0; arc < states.length; arc++) {
      const rough = this.#roughly(arc) * perFine;
      const error = this.#errorOf(arc) * perFine;
      if (states[arc] === 0 || Math.abs(rough) - error > reach) continue;
      // The largest double also stands for every bigint beyond it.
      const isClose = error < 0.25 && Math.abs(this.#costs.arcs.costs[arc]) < Number.MAX_VALUE;
      costs[count] = isClose ? Math.round(rough) : Number(this.#reduced(arc) / fine);
      if (Math.abs(costs[count]) <= reach) ids[count++] = arc;
    }
    [ids, costs] = [ids.subarray(0, count), costs.subarray(0, count)];
    const step = Math.ceil(largestMagnitude(costs) / most);
    const round = {
      nodeCount,
      ids,
      tails: ids.map((arc) => tails[arc]),
      heads: ids.map((arc) => heads[arc]),
      costs: step > 1 ? costs.map((cost) => Math.round(cost / step)) : costs,
    };
    return { round, unit: nextUnit(fine * BigInt(step) - 1n, 1, lastUnit) };
  }

  /** The first arc from `start` on that doubles cannot show to gain nothing. */
  #nextDoubtful(states: Uint8Array, start: number): number {
    for (let arc = start; arc < states.length; arc++) {
      const state = states[arc];
      const rough = this.#roughly(arc);
      const loss = state === HAS_ROOM ? rough : state === IN_USE ? -rough : 0;
      if (!(loss > this.#errorOf(arc)) && state !== 0) return arc;
    }
    return states.length;
  }

  #gain(arc: number, state: number): bigint {
    const reduced = this.#reduced(arc);
    return state & (reduced < 0n ? HAS_ROOM : IN_USE) ? magnitude(reduced) : 0n;
  }

  #reduced(arc: number): bigint {
    const { tails, heads } = this.#costs.arcs;
    return this.costOf(arc) + this.#potentials[tails[arc]] - this.#potentials[heads[arc]];
  }

  #roughly(arc: number): number {
    const { tails, heads, costs } = this.#costs.arcs;
    return costs[arc] + this.#rough[tails[arc]] - this.#rough[heads[arc]];
  }

  #errorOf(arc: number): number {
    const { tails, heads, costs } = this.#costs.arcs;
    const ends = Math.abs(this.#rough[tails[arc]]) + Math.abs(this.#rough[heads[arc]]);
    return (Math.abs(costs[arc]) + ends) * ERROR + LEAST_ERROR;
  }
}
