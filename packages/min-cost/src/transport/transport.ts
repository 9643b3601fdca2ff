import { type Amount, FlowError } from '@preflow/core';
import { CAPACITY, checkOneKind } from '@preflow/core/internal';
import { lanesOfMatrix, repeated } from '../lanes.js';
import { type Matrix, MatrixView } from '../matrix/matrix-view.js';
import { costRule, type MinCostControls, type TransportOptions } from '../options.js';
import type { NetworkTransportResult, TransportResult } from '../results.js';
import { Run, type Steps } from '../run.js';
import { planByShortlist, type Request } from './dense.js';
import { checkMargin, readDirection } from './input.js';
import { bestPlan, type Plan } from './plan.js';

const OPTION_NAMES = ['maximize', 'capacities'];

/**
 * Ships as much as the rows' supplies, the columns' demands and the open lanes allow, and of those
 * plans takes the best. `Infinity` closes a lane, as `-Infinity` does with `maximize`.
 *
 * @param matrix - What one unit costs from each row to each column.
 */
export function transport(
  matrix: Matrix,
  supplies: ArrayLike<number>,
  demands: ArrayLike<number>,
  options?: TransportOptions,
): TransportResult;
/** `transport` for bigints. */
export function transport(
  matrix: Matrix<Amount>,
  supplies: ArrayLike<bigint>,
  demands: ArrayLike<bigint>,
  options?: TransportOptions,
): TransportResult<bigint>;
/** `transport` for amounts of either kind. */
export function transport(
  matrix: Matrix<Amount>,
  supplies: ArrayLike<Amount>,
  demands: ArrayLike<Amount>,
  options?: TransportOptions,
): TransportResult<Amount>;
export function transport(
  matrix: Matrix<Amount>,
  supplies: ArrayLike<Amount>,
  demands: ArrayLike<Amount>,
  options?: TransportOptions,
): TransportResult<Amount> {
  const run = new Run();
  return run.finish(steps(run, matrix, supplies, demands, options));
}

/** `transport` in short slices, as `minCostFlowAsync`. */
export function transportAsync(
  matrix: Matrix,
  supplies: ArrayLike<number>,
  demands: ArrayLike<number>,
  options?: TransportOptions & MinCostControls,
): Promise<TransportResult>;
/** `transportAsync` for bigints. */
export function transportAsync(
  matrix: Matrix<Amount>,
  supplies: ArrayLike<bigint>,
  demands: ArrayLike<bigint>,
  options?: TransportOptions & MinCostControls,
): Promise<TransportResult<bigint>>;
/** `transportAsync` for amounts of either kind. */
export function transportAsync(
  matrix: Matrix<Amount>,
  supplies: ArrayLike<Amount>,
  demands: ArrayLike<Amount>,
  options?: TransportOptions & MinCostControls,
): Promise<TransportResult<Amount>>;
export function transportAsync(
  matrix: Matrix<Amount>,
  supplies: ArrayLike<Amount>,
  demands: ArrayLike<Amount>,
  options?: TransportOptions & MinCostControls,
): Promise<TransportResult<Amount>> {
  const run = new Run();
  return run.finishInSlices(steps(run, matrix, supplies, demands, options), options);
}

function* steps(
  run: Run,
  matrix: Matrix<Amount>,
  supplies: ArrayLike<Amount>,
  demands: ArrayLike<Amount>,
  options: TransportOptions = {},
): Steps<TransportResult<Amount>> {
  const maximize = readDirection(options, OPTION_NAMES);
  const view = new MatrixView('matrix', matrix);
  checkMargin('supplies', supplies, view.rows, 'row');
  checkMargin('demands', demands, view.columns, 'column');
  const request = { supplies, demands, maximize };
  const { capacities } = options;
  const quick = capacities === undefined ? yield* planByShortlist(run, view, request) : undefined;
  const { result } = quick ?? (yield* planByAllLanes(run, view, request, capacities));
  // The caller does not know which cells became lanes.
  const plan: Partial<NetworkTransportResult<Amount>> & TransportResult<Amount> = result;
  delete plan.flows;
  return plan;
}

function* planByAllLanes(
  run: Run,
  view: MatrixView,
  request: Request,
  capacities?: Matrix<Amount>,
): Steps<Plan> {
  const { supplies, demands, maximize } = request;
  const cells = view.read(costRule(maximize));
  const limits = capacities === undefined ? undefined : readCapacities(capacities, view);
  checkOneKind({
    ...sampleRow('matrix', cells, view),
    ...sampleRow('capacities', limits ?? [], view),
    supplies,
    demands,
  });
  yield;

  const lanes = lanesOfMatrix(view, cells, limits ?? repeated(Infinity, cells.length), maximize);
  const isComplete = !limits && lanes.costs.length === cells.length;
  return yield* bestPlan(run, { ...request, lanes, isComplete });
}

function readCapacities(capacities: Matrix<Amount>, costs: MatrixView): Float64Array | Amount[] {
  const view = new MatrixView('capacities', capacities);
  if (view.rows === costs.rows && view.columns === costs.columns) return view.read(CAPACITY);
  throw new FlowError(
    'INVALID_NETWORK',
    `capacities is ${view.rows} × ${view.columns}: it must be ${costs.rows} × ${costs.columns}, as the matrix is.`,
  );
}

/** The first row with a finite cell, under its name. It shows the whole matrix's kind of number. */
function sampleRow(
  name: string,
  cells: Float64Array | Amount[],
  { columns }: MatrixView,
): Record<string, ArrayLike<Amount>> {
  const cell = cells.findIndex((amount: Amount) => amount > -Infinity && amount < Infinity);
  if (cell < 0) return {};
  const row = Math.floor(cell / columns);
  return { [`${name}[${row}]`]: cells.slice(row * columns, (row + 1) * columns) };
}
