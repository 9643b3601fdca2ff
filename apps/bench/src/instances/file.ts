import { readFileSync, writeFileSync } from 'node:fs';
import type { Network } from '@preflow/core';

/** A network and its terminals. */
export interface Instance {
  /** The nodes and arcs. */
  readonly network: Network;
  /** Where the flow starts. */
  readonly source: number;
  /** Where the flow ends. */
  readonly sink: number;
  /** If the other nodes are the cells of a grid, its sides. */
  readonly shape?: number[];
}

const HEADER_BYTES = 16;

/**
 * Saves an instance so that no solver has to parse it: the node count, arc count, source and sink
 * as 32-bit integers, then the capacities as doubles, then the tails and the heads.
 */
export function saveInstance(path: string, { network, source, sink }: Instance): void {
  const { nodeCount, tails, heads, capacities } = network;
  writeFileSync(path, Int32Array.of(nodeCount, tails.length, source, sink));
  for (const column of [
    new Float64Array(capacities),
    new Int32Array(tails),
    new Int32Array(heads),
  ]) {
    writeFileSync(path, column, { flag: 'a' });
  }
}

/** Loads what `saveInstance` saved. */
export function loadInstance(path: string): Instance {
  const { buffer } = new Uint8Array(readFileSync(path));
  const [nodeCount, arcs, source, sink] = new Int32Array(buffer, 0, 4);
  const capacities = new Float64Array(buffer, HEADER_BYTES, arcs);
  const tails = new Int32Array(buffer, HEADER_BYTES + 8 * arcs, arcs);
  const heads = new Int32Array(buffer, HEADER_BYTES + 12 * arcs, arcs);
  return { network: { nodeCount, tails, heads, capacities }, source, sink };
}

/** The error for a file from which no instance could be made. */
export function unreadable(path: string, cause: unknown): Error {
  return new Error(`${path} cannot be read. ${(cause as Error).message}`, { cause });
}
