import { readFileSync, writeFileSync } from 'node:fs';
import { scratchFile } from '../places.js';

/** Matrices of one shape, which are solved one after the other. */
export interface Batch {
  /** How many rows each has. */
  readonly rows: number;
  /** How many columns each has. */
  readonly columns: number;
  /** Each matrix's cells, row by row. */
  readonly matrices: Float64Array[];
  /** For transport: what each row supplies, and after those what each column takes. */
  readonly margins: Float64Array;
}

/** Saves as doubles the count, the rows, the columns, the cells and the margins. Returns the path. */
export function stageBatch({ rows, columns, matrices, margins }: Batch): string {
  const path = scratchFile('matrices.bin');
  const parts = [Float64Array.of(matrices.length, rows, columns), ...matrices, margins];
  writeFileSync(path, Buffer.concat(parts.map(({ buffer }) => new Uint8Array(buffer))));
  return path;
}

/** Loads what `stageBatch` saved. */
export function loadBatch(path: string): Batch {
  const numbers = new Float64Array(new Uint8Array(readFileSync(path)).buffer);
  const [count, rows, columns] = numbers;
  const startOf = (index: number): number => 3 + index * rows * columns;
  const matrices = Array.from({ length: count }, (_, index) =>
    numbers.slice(startOf(index), startOf(index + 1)),
  );
  return { rows, columns, matrices, margins: numbers.slice(startOf(count)) };
}
