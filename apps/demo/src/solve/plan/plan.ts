import { type Amount, solveWidening } from '@preflow/core/internal';
import {
  type AssignmentFile,
  type CostFile,
  type SolutionFormat,
  toCostFile,
  toPairing,
  type TransportFile,
  type TransportSolution,
  writePairSolution,
  writeTransportSolution,
} from '@preflow/formats';
import { minCostMatchingAsync, networkTransportAsync } from '@preflow/min-cost';
import type { Controls } from '../workbench/controls.js';
import type { PlanReport } from './report.js';

/** A file that was read as a table of costs. */
export type Table =
  { problem: 'transport'; file: TransportFile } | { problem: 'assignment'; file: AssignmentFile };

/** The rows of a table, or its columns. */
export interface Side {
  /** Their nodes, in the file's order. */
  nodes: readonly number[];
  /** A node's supply or demand. */
  limit: (node: number) => Amount;
  /** What the plan leaves of that. */
  left: (node: number) => Amount;
}

/** What solving finds. An assignment is told as a transport plan in which every limit is 1. */
interface Findings extends Pick<TransportSolution, 'cost' | 'exact' | 'flows' | 'shipped'> {
  /** The file, with its numbers as they were solved. */
  file: CostFile;
  /** The plants, or the left side. */
  rows: Side;
  /** The towns, or the right side. */
  columns: Side;
  /** Yields the plan as a file. */
  write: (format: SolutionFormat) => Iterable<BlobPart>;
}

/** A table with its best plan. */
export interface Plan extends Findings {
  /** The table. */
  table: Table;
  /** What the page is told of it. */
  report: PlanReport;
}

interface Options {
  maximize: boolean;
  signal: AbortSignal;
  onProgress: () => void;
}

async function ship(file: TransportFile, options: Options): Promise<Findings> {
  const plan = await solveWidening<TransportFile, TransportSolution>(
    file,
    ({ network, costs, supplies, demands }) =>
      networkTransportAsync(network, costs, supplies, demands, options),
  );
  return {
    ...plan,
    file,
    rows: {
      nodes: file.plants,
      limit: (node) => file.supplies[node],
      left: (node) => plan.unused[node],
    },
    columns: {
      nodes: file.towns,
      limit: (node) => file.demands[node],
      left: (node) => plan.unmet[node],
    },
    write: (format) => writeTransportSolution(format, file, plan),
  };
}

async function assign(given: AssignmentFile, options: Options): Promise<Findings> {
  const file = toCostFile(given);
  const { leftNodes, rightNodes, pairs, edgesOf } = toPairing(given);
  const result = await solveWidening(file, ({ costs }) =>
    minCostMatchingAsync<Amount>(leftNodes.length, rightNodes.length, pairs, costs, options),
  );
  const edges = edgesOf(result.pairs, options.maximize);
  const flows = new Uint8Array(file.edgeCount);
  for (const edge of edges) flows[edge] = 1;
  const paired = new Set(
    edges.flatMap((edge) => [file.network.tails[edge], file.network.heads[edge]]),
  );
  const amounts = { limit: () => 1, left: (node: number) => Number(!paired.has(node)) };
  return {
    ...result,
    file,
    flows,
    shipped: result.size,
    rows: { nodes: leftNodes, ...amounts },
    columns: { nodes: rightNodes, ...amounts },
    write: (format) => writePairSolution(format, file, { ...result, edges }),
  };
}

/** Finds a table's best plan. */
export async function findPlan(
  table: Table,
  maximize: boolean,
  { signal, onActivity }: Controls,
): Promise<Plan> {
  const start = performance.now();
  const options = {
    maximize,
    signal,
    onProgress: () => onActivity({ title: 'Finding the best plan' }),
  };
  const found = await (table.problem === 'transport'
    ? ship(table.file, options)
    : assign(table.file, options));
  const { file, rows, columns, cost, shipped } = found;
  const leftOver = ({ nodes, left }: Side): number => nodes.filter((node) => left(node) > 0).length;
  const report = {
    problem: table.problem,
    description: file.description,
    warnings: file.warnings,
    size: { rows: rows.nodes.length, columns: columns.nodes.length },
    maximize,
    cost,
    exact: found.exact && file.exact,
    shipped,
    leftOver: { rows: leftOver(rows), columns: leftOver(columns) },
    milliseconds: performance.now() - start,
  };
  return { ...found, table, report };
}
