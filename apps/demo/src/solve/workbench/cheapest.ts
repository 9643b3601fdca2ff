import { solveWidening } from '@preflow/core/internal';
import { type CostFile, type CostSolution, oneWayFlows, toCostFile } from '@preflow/formats';
import { minCostFlowAsync, minCostMaxFlowAsync } from '@preflow/min-cost';
import type { Controls } from './controls.js';
import { isBySupplies, type State } from './state.js';

/** The cheapest flow that meets the file's supplies, or else the cheapest of the maximum flows. */
export async function findCheapest(
  state: State,
  { signal, onActivity }: Controls,
): Promise<CostSolution> {
  const { source, sink } = state.terminals;
  const watching = { signal, onProgress: () => onActivity({ title: 'Finding the cheapest flow' }) };
  const solve = ({ network, costs, supplies, lowerBounds }: CostFile): Promise<CostSolution> =>
    isBySupplies(state)
      ? minCostFlowAsync(network, costs, { ...watching, supplies, lowerBounds })
      : minCostMaxFlowAsync(network, source, sink, costs, watching);

  const file = toCostFile(state.file);
  const result = await solveWidening(file, solve);
  return { ...result, exact: result.exact && file.exact, flows: oneWayFlows(file, result.flows) };
}
