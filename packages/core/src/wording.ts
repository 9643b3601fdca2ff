/**
 * An error that mentions a node or an arc is worded once, as a function of the names to use:
 *
 *     throw flowError('INFEASIBLE', (names) => `Node ${names.node(v)} is cut off.`, { nodes: [v] });
 *
 * It is thrown in indices. A caller that has better names, such as a graph's keys, catches it and
 * throws `restate(error, naming)` (see restate.ts). Nothing ever reads a message. An error that
 * mentions no node or arc, or that only indices can cause, is a plain `new FlowError`.
 */
import { describeValue, FlowError, type FlowErrorCode, type FlowErrorDetails } from './errors.js';
import type { Amount } from './network.js';

/** How a message refers to things. A message that opens with one of them gets its capital. */
export interface Names {
  /** With no noun: `3`, or `"Mill"`. */
  node: (node: number) => string;
  /** With its noun: `arc 3`, or `edge "e1" ("Mill" → "Dock")`. */
  arc: (arc: number) => string;
  /** An entry of a list of amounts: `supplies[3]`, or `the supply of node "Mill"`. */
  entry: (list: string, index: number) => string;
  /** Nodes joined by arrows. */
  path: (nodes: readonly number[]) => string;
  /** An amount, which is the flow on `arc` if that is given. */
  amount: (amount: Amount, arc?: number) => string;
  /** A function's option: `minCostFlow with the option partial`, or `--partial`. */
  option: (owner: string, option: string) => string;
}

/** A message that is still to be given its names. */
export type Wording = (names: Names) => string;

/** How many nodes a message shows. The error's own fields hold them all. */
const NODES_SHOWN = 12;

/** Nodes as a message lists them: a long list loses its middle. */
export function listNodes(nodes: readonly number[], name: Names['node'], separator = ', '): string {
  const shown = nodes.slice(0, NODES_SHOWN).map((node) => name(node));
  if (nodes.length > NODES_SHOWN) shown.splice(-2, 2, '…', name(nodes[nodes.length - 1]));
  return shown.join(separator);
}

/** The names of a bare `Network`. */
export const INDICES: Names = {
  node: String,
  arc: (arc) => `arc ${arc}`,
  entry: (list, index) => `${list}[${index}]`,
  path: (nodes) => listNodes(nodes, String, ' → '),
  amount: describeValue,
  option: (owner, option) => `${owner} with the option ${option}`,
};

/** The wording of each error that is still in indices. */
export const wordings = /* @__PURE__ */ new WeakMap<FlowError, Wording>();

/** Gives a sentence its capital, unless it opens with code such as `supplies[3]`. */
export function sentence(text: string): string {
  return text.replace(/^[a-z](?=[a-z]* )/, (initial) => initial.toUpperCase());
}

/**
 * An error that can be restated. `details` holds indices, and they are renamed with the message.
 *
 * @param names - What the message says until it is restated.
 */
export function flowError(
  code: FlowErrorCode,
  wording: Wording,
  details?: FlowErrorDetails,
  names = INDICES,
): FlowError {
  const error = new FlowError(code, sentence(wording(names)), details);
  wordings.set(error, wording);
  return error;
}
