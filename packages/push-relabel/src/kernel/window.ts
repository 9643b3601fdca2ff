import { inWindows, type Lease, type Steps } from '@preflow/core/internal';
import type { TypedNetwork } from '../textbook/typed-network.js';
import type { Address, NetworkExports } from './exports.js';

/** How many arcs are handed over at a time. They stay in the cache, and a solve can pause between them. */
export const WINDOW_SIZE = 4096;

/** The caller's lists that a step of the kernel reads. */
type Lists = Partial<Omit<TypedNetwork, 'nodeCount'>>;

/** The part of the kernel's memory through which a network comes in, and its results go out. */
export class Window {
  readonly #lease: Lease<NetworkExports>;
  readonly #graph: Address;
  readonly #nodeCount: number;
  readonly #arcCount: number;

  constructor(lease: Lease<NetworkExports>, graph: Address, { nodeCount, tails }: TypedNetwork) {
    this.#lease = lease;
    this.#graph = graph;
    this.#nodeCount = nodeCount;
    this.#arcCount = tails.length;
  }

  get roles(): Uint8Array {
    return this.#lease.uint8(this.#field(3), this.#nodeCount);
  }

  get sides(): Uint8Array {
    return this.#lease.uint8(this.#field(4), this.#nodeCount);
  }

  /** How many residual arcs the graph has. */
  get residualCount(): number {
    return this.#field(5) >>> 0;
  }

  /** The capacity of the arcs into the sinks. */
  get demand(): number {
    return this.#lease.float64(this.#graph, 4)[3];
  }

  /** Calls `step` on each run of nodes. */
  overNodes(step: (start: number, end: number) => void): Steps {
    return inWindows(this.#nodeCount, WINDOW_SIZE, step);
  }

  /** Calls `step` on each run of arcs, with its part of the lists in the window. It must not allocate. */
  overArcs(
    lists: Lists,
    step: (start: number, end: number, window: Required<Lists>) => void,
  ): Steps {
    const size = Math.min(WINDOW_SIZE, this.#arcCount);
    const window = {
      tails: this.#lease.int32(this.#field(0), size),
      heads: this.#lease.int32(this.#field(1), size),
      capacities: this.#lease.float64(this.#field(2), size),
    };
    const { tails, heads, capacities } = lists;
    return inWindows(this.#arcCount, WINDOW_SIZE, (start, end) => {
      if (tails) window.tails.set(tails.subarray(start, end));
      if (heads) window.heads.set(heads.subarray(start, end));
      if (capacities) window.capacities.set(capacities.subarray(start, end));
      step(start, end, window);
    });
  }

  /** A field of the `Graph` in assembly/listed/graph.ts, by its place there. */
  #field(index: number): number {
    return this.#lease.int32(this.#graph, index + 1)[index];
  }
}
