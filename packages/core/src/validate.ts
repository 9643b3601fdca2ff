import { describeValue, FlowError } from './errors.js';
import { checkSize } from './limits.js';
import type { Amount, Network, Terminals } from './network.js';
import { flowError } from './wording.js';

/** Whether a value is a capacity: a number or bigint from 0 up, `Infinity` included. */
export function isCapacity(value: unknown): value is Amount {
  return (typeof value === 'number' || typeof value === 'bigint') && value >= 0;
}

/**
 * Throws `INVALID_CAPACITY` unless `value` is a capacity.
 *
 * @param owner - What has the capacity, as the user knows it: `'Arc 3'`.
 */
export function checkCapacity(
  value: unknown,
  owner: string,
  arc?: number,
): asserts value is Amount {
  if (isCapacity(value)) return;
  throw new FlowError(
    'INVALID_CAPACITY',
    `${owner} has capacity ${describeValue(value)}: it must be a number or a bigint from 0 up, or Infinity.`,
    arc === undefined ? {} : { arc },
  );
}

function isNode(value: unknown, nodeCount: number): value is number {
  return typeof value === 'number' && value >>> 0 === value && value < nodeCount;
}

/**
 * Throws `INVALID_NODE` unless `value` is one of `nodeCount` nodes.
 *
 * @param role - What the node is for, as the user knows it: `'The source'`.
 */
export function checkNode(
  value: unknown,
  nodeCount: number,
  role: string,
): asserts value is number {
  if (isNode(value, nodeCount)) return;
  const range =
    nodeCount === 0 ? 'there are no nodes' : `nodes are the integers from 0 to ${nodeCount - 1}`;
  throw new FlowError('INVALID_NODE', `${role} is ${describeValue(value)}, but ${range}.`);
}

/** Whether a value is an array, a typed array, or like one. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return Number.isInteger((value as ArrayLike<unknown>).length);
}

/** Throws unless `network` has a node count and three arrays of one length. O(1). */
export function checkShape(network: Network<Amount>): void {
  const invalid = (message: string): FlowError => new FlowError('INVALID_NETWORK', message);
  if (typeof network !== 'object' || (network as unknown) === null) {
    throw invalid(
      `The network is ${describeValue(network)}: it must be { nodeCount, tails, heads, capacities }.`,
    );
  }
  const { nodeCount, tails, heads, capacities } = network;
  if (!Number.isInteger(nodeCount) || nodeCount < 0) {
    throw invalid(`nodeCount is ${describeValue(nodeCount)}: it must be an integer from 0 up.`);
  }
  if (!isArrayLike(tails) || !isArrayLike(heads) || !isArrayLike(capacities)) {
    throw invalid('tails, heads and capacities must each be an array or a typed array.');
  }
  if (heads.length !== tails.length || capacities.length !== tails.length) {
    throw invalid(
      `There are ${tails.length} tails, ${heads.length} heads and ${capacities.length} capacities: each arc needs one of each.`,
    );
  }
  checkSize(nodeCount, tails.length);
}

/**
 * Throws unless `network` is valid: its shape, every arc's ends and every capacity. O(E).
 *
 * @returns Which kind of amount its capacities are.
 */
export function checkNetwork(network: Network<Amount>): 'number' | 'bigint' {
  checkShape(network);
  const { nodeCount, tails, heads, capacities } = network;
  let bigintArc = -1;
  let finiteNumberArc = -1;
  for (let arc = 0; arc < tails.length; arc++) {
    const capacity = capacities[arc];
    if (!isNode(tails[arc], nodeCount)) checkNode(tails[arc], nodeCount, `The tail of arc ${arc}`);
    if (!isNode(heads[arc], nodeCount)) checkNode(heads[arc], nodeCount, `The head of arc ${arc}`);
    if (!isCapacity(capacity)) {
      checkCapacity(capacity, `Arc ${arc} (${tails[arc]} → ${heads[arc]})`, arc);
    }
    if (typeof capacity === 'bigint') bigintArc = arc;
    else if (capacity !== Infinity) finiteNumberArc = arc;
  }
  if (bigintArc < 0) return 'number';
  if (finiteNumberArc < 0) return 'bigint';
  throw new FlowError(
    'INVALID_CAPACITY',
    `Arc ${finiteNumberArc} has the number ${capacities[finiteNumberArc]} as its capacity, but arc ${bigintArc} has the bigint ${capacities[bigintArc]}n: beside bigints, the only number allowed is Infinity.`,
    { arc: finiteNumberArc },
  );
}

/** Throws unless `options` is an object, so that a bare value in its place is not ignored. */
export function checkOptions(options: unknown, example: string): void {
  if (typeof options === 'object' && options !== null && !Array.isArray(options)) return;
  throw new FlowError(
    'INVALID_OPTION',
    `The options are ${describeValue(options)}: they must be an object, such as ${example}.`,
  );
}

/** The error for an option with a wrong value. */
export function invalidOption(name: string, value: unknown, expected: string): FlowError {
  return new FlowError(
    'INVALID_OPTION',
    `The option ${name} is ${describeValue(value)}: it must be ${expected}.`,
  );
}

/** Throws unless an option's value is one of the choices. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw invalidOption(name, value, `one of ${choices.map(describeValue).join(', ')}`);
}

/** The role of a node that is no terminal. */
export const INNER = 0;
/** The role of a source. */
export const SOURCE = 1;
/** The role of a sink. */
export const SINK = 2;

/** Checks the terminals, and returns each node's role: `INNER`, `SOURCE` or `SINK`. O(V). */
export function terminalRoles(nodeCount: number, source: Terminals, sink: Terminals): Uint8Array {
  const roles = new Uint8Array(nodeCount);
  for (const node of listTerminals(source, nodeCount, 'source')) roles[node] = SOURCE;
  for (const node of listTerminals(sink, nodeCount, 'sink')) {
    if (roles[node] === SOURCE) {
      throw flowError(
        'SOURCE_IS_SINK',
        (names) =>
          `Node ${names.node(node)} is both a source and a sink: they must be different nodes.`,
        { nodes: [node] },
      );
    }
    roles[node] = SINK;
  }
  return roles;
}

function listTerminals(terminals: unknown, nodeCount: number, name: string): number[] {
  if (isNode(terminals, nodeCount)) return [terminals];
  const nodes = isArrayLike(terminals) ? Array.from(terminals) : [terminals];
  if (nodes.length === 0) {
    throw new FlowError('INVALID_NODE', `The ${name} is an empty array: give at least one node.`);
  }
  return nodes.map((node) => {
    checkNode(node, nodeCount, `The ${name}`);
    return node;
  });
}
