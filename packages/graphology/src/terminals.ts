import { type Amount, describeValue, FlowError } from '@preflow/core';
import { nodeIndex, nodeKeys, type TerminalKeys } from './keys.js';
import type { GraphNetwork } from './to-network.js';

/** Calls `solve` with the terminals' indices, and restates in keys an error that names nodes. */
export function solveBetween<R>(
  indexed: GraphNetwork<Amount>,
  source: TerminalKeys,
  sink: TerminalKeys,
  solve: (sources: number[], sinks: number[]) => R,
): R {
  const indices = (keys: TerminalKeys, role: string): number[] =>
    [keys].flat().map((key) => nodeIndex(indexed, key, role));
  try {
    return solve(indices(source, 'The source'), indices(sink, 'The sink'));
  } catch (error) {
    throw error instanceof FlowError ? restate(indexed, error) : error;
  }
}

function restate(indexed: GraphNetwork<Amount>, error: FlowError): FlowError {
  if (error.code === 'SOURCE_IS_SINK') {
    const nodes = nodeKeys(indexed, error.nodes as number[]);
    return new FlowError(
      error.code,
      `Node ${describeValue(nodes[0])} is both a source and a sink: they must be different nodes.`,
      { nodes },
    );
  }
  if (error.code === 'UNBOUNDED') {
    const path = nodeKeys(indexed, error.path as number[]);
    return new FlowError(
      error.code,
      `The flow is unbounded: nothing limits the path ${describeKeys(path, ' → ')}. Give one of its edges a finite capacity.`,
      { path },
    );
  }
  return error;
}

/** How many keys a message shows. The error's own fields hold them all. */
const KEYS_SHOWN = 10;

/** A list of keys as a message shows it: a long one loses its middle. */
export function describeKeys(keys: readonly string[], separator: string): string {
  const names = keys.map(describeValue);
  if (names.length > KEYS_SHOWN) names.splice(KEYS_SHOWN - 1, names.length - KEYS_SHOWN, '…');
  return names.join(separator);
}
