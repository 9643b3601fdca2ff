import { assignment, minCostFlow, transport } from '@preflow/min-cost';
import { loadCostProblem } from '../instances/cost-problem.js';
import { loadBatch } from '../instances/matrix-file.js';
import type { Facts } from '../measure/timing.js';
import type { OnFile, Run } from './task.js';

/** The part of munkres that is used. */
interface Munkres {
  munkres: (matrix: number[][]) => [row: number, column: number][];
}

/** `minCostFlow`. */
export function cheapestFlow({ file }: OnFile): Run {
  const { network, costs, supplies } = loadCostProblem(file);
  return () => {
    const { cost } = minCostFlow(network, costs, { supplies });
    return () => ({ value: String(cost) });
  };
}

/** `assignment`, on each matrix of a batch. */
export function assign({ file }: OnFile): Run {
  const matrices = loadRows(file);
  return () => {
    const costs = matrices.map((matrix) => assignment(matrix).cost);
    return () => describeTotal(costs);
  };
}

/** `transport`, on each matrix of a batch. */
export function ship({ file }: OnFile): Run {
  const { rows, columns, matrices, margins } = loadBatch(file);
  const [supplies, demands] = [margins.slice(0, rows), margins.slice(rows)];
  return () => {
    const plans = matrices.map((data) => transport({ data, rows, columns }, supplies, demands));
    return () => describeTotal(plans.map(({ cost }) => cost));
  };
}

/** munkres, on each matrix of a batch. */
export async function munkres({ file, module }: OnFile & { module: string }): Promise<Run> {
  const library = (await import(module)) as Munkres;
  const matrices = loadRows(file);
  return () => {
    const costs = matrices.map((matrix) =>
      library.munkres(matrix).reduce((total, [row, column]) => total + matrix[row][column], 0),
    );
    return () => describeTotal(costs);
  };
}

/** A batch's matrices as arrays of rows. */
function loadRows(file: string): number[][][] {
  const { rows, columns, matrices } = loadBatch(file);
  return matrices.map((cells) =>
    Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => cells[row * columns + column]),
    ),
  );
}

/** The peers add in doubles, so the last digits of a total are not compared. */
function describeTotal(costs: number[]): Facts {
  return { value: costs.reduce((total, cost) => total + cost, 0).toFixed(4) };
}
