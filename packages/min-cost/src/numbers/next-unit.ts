import { FlowError } from '@preflow/core';

/**
 * The unit for the next round: the least in which `size` is below `most`. Each must be finer than
 * the last, and is unless the network has tens of millions of nodes or arcs.
 */
export function nextUnit(size: bigint, most: number, last?: bigint): bigint {
  const unit = most >= 1 ? size / BigInt(Math.floor(most)) + 1n : undefined;
  if (unit !== undefined && (last === undefined || unit < last)) return unit;
  throw new FlowError(
    'TOO_LARGE',
    'The network is too large for numbers of so many digits. Round them to fewer.',
  );
}
