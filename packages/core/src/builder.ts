import { describeValue, FlowError } from './errors.js';
import type { Amount, Network } from './network.js';
import { checkCapacity, checkNetwork, isCapacity } from './validate.js';

/** Allocating typed arrays takes longer than solving a network with fewer arcs than this. */
const MIN_PACKED_ARCS = 256;

/** Checks the arcs and copies them, into typed arrays if they are many. */
function pack<A extends Amount>(network: Network<A>): Network<A> {
  const kind = checkNetwork(network);
  if (network.tails.length < MIN_PACKED_ARCS) {
    const { nodeCount, tails, heads, capacities } = network;
    return {
      nodeCount,
      tails: Array.from(tails),
      heads: Array.from(heads),
      capacities: Array.from(capacities),
    };
  }
  return {
    nodeCount: network.nodeCount,
    tails: new Int32Array(network.tails),
    heads: new Int32Array(network.heads),
    capacities:
      kind === 'bigint'
        ? Array.from(network.capacities)
        : new Float64Array(network.capacities as ArrayLike<number>),
  };
}

/** One arc, as `[tail, head, capacity]`. */
export type Arc<A extends Amount = number> = readonly [tail: number, head: number, capacity: A];

/** Makes a network from a list of `[tail, head, capacity]`. An arc's id is its place in the list. */
export function fromArcs(nodeCount: number, arcs: Iterable<Arc | readonly number[]>): Network;
/** Makes a bigint network, in which the only number is `Infinity`. */
export function fromArcs(nodeCount: number, arcs: Iterable<Arc<Amount>>): Network<bigint>;
export function fromArcs(nodeCount: number, arcs: Iterable<readonly Amount[]>): Network<Amount> {
  if (typeof (arcs as Partial<typeof arcs> | undefined)?.[Symbol.iterator] !== 'function') {
    throw new FlowError(
      'INVALID_NETWORK',
      `The arcs are ${describeValue(arcs)}: they must be a list of [tail, head, capacity].`,
    );
  }
  const tails: number[] = [];
  const heads: number[] = [];
  const capacities: Amount[] = [];
  for (const arc of arcs) {
    if (typeof arc !== 'object' || (arc as unknown) === null || !('length' in arc)) {
      throw new FlowError(
        'INVALID_NETWORK',
        `Arc ${tails.length} is ${describeValue(arc)}: it must be [tail, head, capacity].`,
      );
    }
    tails.push(arc[0] as number);
    heads.push(arc[1] as number);
    capacities.push(arc[2]);
  }
  return pack({ nodeCount, tails, heads, capacities });
}

/** Builds a network from named nodes, which it numbers in order of appearance. */
export class NetworkBuilder<Key = string, A extends Amount = number> {
  readonly #indices = new Map<Key, number>();
  readonly #keys: Key[] = [];
  readonly #tails: number[] = [];
  readonly #heads: number[] = [];
  readonly #capacities: (A | number)[] = [];

  /** Each node's key, by index. */
  get keys(): readonly Key[] {
    return this.#keys;
  }

  /** Adds a node if it is new, and returns its index. Arcs add their own ends. */
  addNode(key: Key): number {
    let index = this.#indices.get(key);
    if (index === undefined) {
      index = this.#keys.push(key) - 1;
      this.#indices.set(key, index);
    }
    return index;
  }

  /** Adds an arc, and returns its id. */
  addArc(from: Key, to: Key, capacity: A | number): number {
    if (!isCapacity(capacity)) {
      checkCapacity(capacity, `The arc ${describeValue(from)} → ${describeValue(to)}`);
    }
    this.#tails.push(this.addNode(from));
    this.#heads.push(this.addNode(to));
    return this.#capacities.push(capacity) - 1;
  }

  /** Adds an arc each way, and returns the id of `from → to`. The other's id is one more. */
  addEdge(from: Key, to: Key, capacity: A | number): number {
    const arc = this.addArc(from, to, capacity);
    this.addArc(to, from, capacity);
    return arc;
  }

  /** The index of a node. Throws `INVALID_NODE` for a key that was never added. */
  indexOf(key: Key): number {
    const index = this.#indices.get(key);
    if (index !== undefined) return index;
    throw new FlowError(
      'INVALID_NODE',
      `There is no node ${describeValue(key)}: add it, or an arc that touches it, first.`,
    );
  }

  /** The network so far. Later additions do not change it. */
  build(): Network<A> {
    return pack({
      nodeCount: this.#keys.length,
      tails: this.#tails,
      heads: this.#heads,
      capacities: this.#capacities,
    });
  }
}
