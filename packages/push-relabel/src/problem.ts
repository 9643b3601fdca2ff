import {
  type Amount,
  approximateAll,
  checkNetwork,
  checkShape,
  guardMemory,
  type Network,
  Scratch,
  terminalRoles,
  type Terminals,
} from '@preflow/core/internal';
import { MAX_LOAD } from './limits.js';
import { type FlowOptions, readOptions, type Settings } from './options.js';
import type { TypedNetwork } from './textbook/typed-network.js';

/** A checked network in typed arrays, which may be the caller's own. */
export interface CheckedNetwork extends TypedNetwork {
  /** The capacities of a bigint network, whose `capacities` are only the nearest finite doubles. */
  readonly bigints: ArrayLike<Amount> | null;
  /** Whether the capacities are integers whose sum is within `MAX_LOAD`, so that they need no ruler. */
  readonly plain: boolean;
}

/** The arguments of a solve, checked, in the caller's amounts: the network, its terminals, and the options. */
export interface Problem extends CheckedNetwork {
  /** `INNER`, `SOURCE` or `SINK`, for each node. */
  readonly roles: Uint8Array;
  readonly settings: Settings;
  /** The solve's working memory. The network's arrays may be in it. */
  readonly scratch: Scratch;
  /** Whether it will be solved again after changes. */
  readonly lasts: boolean;
}

/** Runs `work`, and turns a failed allocation into `TOO_LARGE`. */
export function guarded<T>(work: () => T): T {
  return guardMemory('a network of this size', work);
}

/** Checks the arguments that every entry point takes. */
export function readProblem(
  network: Network<Amount>,
  source: Terminals,
  sink: Terminals,
  options?: FlowOptions,
  scratch = new Scratch(),
): Problem {
  return guarded(() => {
    const settings = readOptions(options);
    // Spelt out, since a spread would take as long as a small network's solve.
    const { nodeCount, tails, heads, capacities, bigints, plain } = readNetwork(network, scratch);
    const roles = terminalRoles(nodeCount, source, sink);
    return {
      nodeCount,
      tails,
      heads,
      capacities,
      bigints,
      plain,
      roles,
      settings,
      scratch,
      lasts: false,
    };
  });
}

/** Checks a network, and copies only the arrays that are not already of the right type. */
export function readNetwork(network: Network<Amount>, scratch: Scratch): CheckedNetwork {
  checkShape(network);
  const { nodeCount } = network;
  const typed =
    network.tails instanceof Int32Array &&
    network.heads instanceof Int32Array &&
    (network.capacities instanceof Float64Array || network.capacities instanceof Int32Array);
  // Only typed arrays are sure to convert without loss, so all else is checked before it is copied.
  const bigints = !typed && checkNetwork(network) === 'bigint' ? network.capacities : null;
  const tails = toInt32(network.tails, scratch);
  const heads = toInt32(network.heads, scratch);
  const capacities = bigints
    ? approximateAll(bigints)
    : toFloat64(network.capacities as ArrayLike<number>, scratch);
  const total = sumIntegers({ nodeCount, tails, heads, capacities });
  if (Number.isNaN(total)) checkNetwork(network);
  return { nodeCount, tails, heads, capacities, bigints, plain: total <= MAX_LOAD };
}

function toInt32(values: ArrayLike<number>, scratch: Scratch): Int32Array {
  if (values instanceof Int32Array) return values;
  const copy = scratch.int32(values.length);
  copy.set(values);
  return copy;
}

function toFloat64(values: ArrayLike<number>, scratch: Scratch): Float64Array {
  if (values instanceof Float64Array) return values;
  const copy = scratch.float64(values.length);
  copy.set(values);
  return copy;
}

/** The sum of the capacities; Infinity if one is no integer; NaN if an arc is invalid. */
export function sumIntegers({ nodeCount, tails, heads, capacities }: TypedNetwork): number {
  let total = 0;
  let integers = true;
  for (let arc = 0; arc < tails.length; arc++) {
    const capacity = capacities[arc];
    if (tails[arc] >>> 0 >= nodeCount || heads[arc] >>> 0 >= nodeCount || !(capacity >= 0)) {
      return NaN;
    }
    if (Math.floor(capacity) !== capacity) integers = false;
    total += capacity;
  }
  return integers ? total : Infinity;
}
