import { type Lease, SLICE_WORK, type Stats, type Steps } from '@preflow/core/internal';
import { emptyStats } from '../textbook/preflow.js';
import type { Address, MethodExports } from './exports.js';

/** The numbers of the methods in assembly/methods/methods.ts. */
const SURVEY = 0;
export const TREE_SEARCH = 1;
export const PUSH_RELABEL = 2;
export const SEARCH = 3;

/** Whether the excess moves to the deficits, or they to it. */
export type Side = 0 | 1;
export const EXCESS = 0;
export const DEFICIT = 1;

/** What is still to be moved. */
export interface Survey {
  /** The total excess and the total deficit. */
  readonly supply: number;
  readonly demand: number;
  /** How many nodes have each. */
  readonly overflowing: number;
  readonly absorbing: number;
}

/** A kernel's methods on one residual graph, in any layout. */
export class Methods {
  readonly nodeCount: number;
  /** As much work as looking at every node and residual arc once. */
  readonly pass: number;
  /** The work done, and the operations, since `start`. */
  work = 0;
  stats: Stats = emptyStats('kernel');

  readonly #lease: Lease<MethodExports>;
  readonly #address: Address;
  #method = SURVEY;
  #mostWork = Infinity;

  constructor(lease: Lease<MethodExports>, address: Address, nodeCount: number, arcCount: number) {
    this.#lease = lease;
    this.#address = address;
    this.nodeCount = nodeCount;
    this.pass = nodeCount + arcCount;
  }

  /** Whether the solve has done all the work that it was allowed. */
  get isSpent(): boolean {
    return this.work >= this.#mostWork;
  }

  /** Starts the count of a solve, which may do so much work. */
  start(stats: Stats, mostWork: number): void {
    this.stats = stats;
    this.work = 0;
    this.#mostWork = mostWork;
  }

  /** Starts a method afresh, from the flow that there is. */
  begin(method: number, side: Side): void {
    this.#lease.exports.begin(this.#address, (this.#method = method), side);
  }

  /** Lets the method that was last begun go on for so many passes. Returns true once it is done. */
  *run(passes = Infinity): Steps<boolean> {
    const tally = this.#tally();
    const end = Math.min(this.work + passes * this.pass, this.#mostWork);
    while (this.work < end) {
      if (this.#advance(tally, Math.min(SLICE_WORK, Math.ceil(end - this.work)))) return true;
      yield;
    }
    return false;
  }

  /** Begins push-relabel, and stops after its first search. Returns the mean distance that loads must go. */
  *measureDepth(side: Side): Steps<number> {
    const tally = this.#tally();
    this.begin(PUSH_RELABEL, side);
    do {
      yield;
      this.#advance(tally, SLICE_WORK);
    } while (tally[4] === 0);
    return tally[6];
  }

  /**
   * Adds up all loads, or only what is free to leave for a node of another kind, which takes a look at
   * their arcs. It does not disturb the method that is at work.
   */
  *survey(what: 'all' | 'free'): Steps<Survey> {
    const lease = this.#lease;
    lease.exports.begin(this.#address, SURVEY, Number(what === 'free'));
    while (!lease.exports.advance(this.#address, SURVEY, SLICE_WORK)) yield;
    const [supply, demand, overflowing, absorbing] = lease.float64(
      lease.int32(this.#address, 2)[1],
      4,
    );
    return { supply, demand, overflowing, absorbing };
  }

  /** Says how much the tree search may add to the imbalance, by sending what then cannot arrive. */
  allowCredit(credit: number): void {
    this.#lease.exports.allowCredit(this.#address, credit);
  }

  /** The sum of all deficits. O(V). */
  deficit(): number {
    return this.#lease.exports.deficit(this.#address);
  }

  /** The fields of the `Tally` in assembly/methods/tally.ts. */
  #tally(): Int32Array {
    return this.#lease.int32(this.#lease.int32(this.#address, 1)[0], 7);
  }

  #advance(tally: Int32Array, budget: number): boolean {
    const { stats } = this;
    const isDone = this.#lease.exports.advance(this.#address, this.#method, budget);
    this.work += tally[0];
    stats.pushes += tally[1];
    stats.saturatingPushes += tally[2];
    stats.relabels += tally[3];
    stats.globalRelabels += tally[4];
    stats.gaps += tally[5];
    return isDone === 1;
  }
}
