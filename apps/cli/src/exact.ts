import { type Amount, FlowError, type Network, solveWidening, widen } from '@preflow/core/internal';
import { type NetworkFile, restateError } from '@preflow/formats';
import { freeHeap } from './io/heap.js';
import { flagOf } from './io/input.js';
import { warn } from './io/output.js';

/** Bytes of heap for an arc's capacity, flow and what the solver keeps, all as bigints. */
const HEAP_PER_BIGINT_ARC = 150;

/** Runs work on a file's network. Its errors speak in the file's names. */
export async function inFileNames<T>(file: NetworkFile, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw restateError(error, file, { option: (_, option) => flagOf(option) });
  }
}

function checkRoom(arcCount: number): void {
  if (arcCount * HEAP_PER_BIGINT_ARC <= freeHeap()) return;
  throw new FlowError(
    'TOO_LARGE',
    "There is not enough memory for exact integers past 2^53 on this many arcs: raise Node's --max-old-space-size.",
  );
}

/** A file of whole doubles in bigints, if the heap has room for that. */
export function widenFile<File extends NetworkFile>(file: File): File | undefined {
  return widen(file, checkRoom);
}

/** Solves a file as exactly as it can be, and tells the user if that is not exact. */
export async function solveCostsExactly<File extends NetworkFile, T extends { exact: boolean }>(
  file: File,
  solve: (file: File) => T | Promise<T>,
): Promise<T> {
  const result = await inFileNames(file, () => solveWidening(file, solve, checkRoom));
  const exact = result.exact && file.exact;
  if (!exact) warn(['The result is not exact: it is within 1e-9 of the true value, relatively.']);
  return { ...result, exact };
}

/** The same, for a question about the network alone. */
export function solveExactly<T extends { exact: boolean }>(
  file: NetworkFile,
  solve: (network: Network<Amount>) => T | Promise<T>,
): Promise<T> {
  return solveCostsExactly(file, ({ network }) => solve(network));
}
