import type { Amount, Network } from '@preflow/core';
import type { MinCostControls, NetworkTransportOptions } from '../options.js';
import type { NetworkTransportResult } from '../results.js';
import { Run, type Steps } from '../run.js';
import { readNetworkTable } from './input.js';
import { bestPlan } from './plan.js';

/**
 * `transport` for a list of lanes, which are the arcs of a network. Each node is both a row, with a
 * supply, and a column, with a demand. Nothing passes through a node: for that, use `minCostFlow`.
 */
export function networkTransport(
  network: Network,
  costs: ArrayLike<number>,
  supplies: ArrayLike<number>,
  demands: ArrayLike<number>,
  options?: NetworkTransportOptions,
): NetworkTransportResult;
/** `networkTransport` for bigints. */
export function networkTransport(
  network: Network<Amount>,
  costs: ArrayLike<bigint>,
  supplies: ArrayLike<bigint>,
  demands: ArrayLike<bigint>,
  options?: NetworkTransportOptions,
): NetworkTransportResult<bigint>;
/** `networkTransport` for amounts of either kind. */
export function networkTransport(
  network: Network<Amount>,
  costs: ArrayLike<Amount>,
  supplies: ArrayLike<Amount>,
  demands: ArrayLike<Amount>,
  options?: NetworkTransportOptions,
): NetworkTransportResult<Amount>;
export function networkTransport(
  network: Network<Amount>,
  costs: ArrayLike<Amount>,
  supplies: ArrayLike<Amount>,
  demands: ArrayLike<Amount>,
  options?: NetworkTransportOptions,
): NetworkTransportResult<Amount> {
  const run = new Run();
  return run.finish(steps(run, network, costs, supplies, demands, options));
}

/** `networkTransport` in short slices, as `minCostFlowAsync`. */
export function networkTransportAsync(
  network: Network,
  costs: ArrayLike<number>,
  supplies: ArrayLike<number>,
  demands: ArrayLike<number>,
  options?: NetworkTransportOptions & MinCostControls,
): Promise<NetworkTransportResult>;
/** `networkTransportAsync` for bigints. */
export function networkTransportAsync(
  network: Network<Amount>,
  costs: ArrayLike<bigint>,
  supplies: ArrayLike<bigint>,
  demands: ArrayLike<bigint>,
  options?: NetworkTransportOptions & MinCostControls,
): Promise<NetworkTransportResult<bigint>>;
/** `networkTransportAsync` for amounts of either kind. */
export function networkTransportAsync(
  network: Network<Amount>,
  costs: ArrayLike<Amount>,
  supplies: ArrayLike<Amount>,
  demands: ArrayLike<Amount>,
  options?: NetworkTransportOptions & MinCostControls,
): Promise<NetworkTransportResult<Amount>>;
export function networkTransportAsync(
  network: Network<Amount>,
  costs: ArrayLike<Amount>,
  supplies: ArrayLike<Amount>,
  demands: ArrayLike<Amount>,
  options?: NetworkTransportOptions & MinCostControls,
): Promise<NetworkTransportResult<Amount>> {
  const run = new Run();
  return run.finishInSlices(steps(run, network, costs, supplies, demands, options), options);
}

function* steps(
  run: Run,
  ...problem: Parameters<typeof readNetworkTable>
): Steps<NetworkTransportResult<Amount>> {
  const table = readNetworkTable(...problem);
  yield;
  return (yield* bestPlan(run, table)).result;
}
