import { type Amount, solveWidening } from '@preflow/core/internal';
import { edgeOf } from '@preflow/formats';
import { bottlenecks } from '@preflow/problems';
import { FlowSolver, maxFlowAsync, type Progress } from '@preflow/push-relabel';
import { formatAmount } from '../../format.js';
import { ruleOptions } from '../../rules.js';
import type { Controls } from './controls.js';
import type { Maximum, State } from './state.js';

const PHASES: Record<Progress['phase'], string> = {
  prepare: 'Preparing the network',
  cut: 'Finding the cut',
  flow: 'Routing the flow',
};

/** Goes by the file's own capacities, so that a change does not move its row. */
function widestFirst({ file, originals }: State, edges: number[]): Set<number> {
  const width = (edge: number): Amount => originals.get(edge) ?? file.network.capacities[edge];
  const order = (a: Amount, b: Amount): number => Number(a < b) - Number(a > b);
  return new Set(edges.sort((a, b) => order(width(a), width(b)) || a - b));
}

function listsOf(
  state: State,
  arcs: Record<'cut' | 'widen', number[]>,
): Pick<Maximum, 'cut' | 'widen' | 'listed'> {
  const edges = (list: 'cut' | 'widen'): number[] => arcs[list].map((a) => edgeOf(state.file, a));
  const listed = (list: 'cut' | 'widen'): Set<number> => {
    const kept = [...state.originals.keys()].filter((e) =>
      state.solution?.maximum?.listed[list].has(e),
    );
    return widestFirst(state, [...edges(list), ...kept]);
  };
  return {
    cut: widestFirst(state, edges('cut')),
    widen: widestFirst(state, edges('widen')),
    listed: { cut: listed('cut'), widen: listed('widen') },
  };
}

/** Finds the maximum flow, going on from the work of its last solution if it still has one. */
export async function findMaximum(
  state: State,
  { signal, onActivity }: Controls,
): Promise<Maximum> {
  const { network } = state.file;
  const { source, sink } = state.terminals;
  const options = ruleOptions(state.rule);
  const watching = {
    signal,
    onProgress: ({ phase, flow }: Progress) =>
      onActivity({ title: PHASES[phase], detail: `flow so far: ${formatAmount(flow)}` }),
  };
  const solver = state.solution?.maximum?.solver ?? new FlowSolver(network, source, sink, options);
  // The solver itself stays in doubles, so that a later change may still be a decimal.
  const { solved, ...result } = await solveWidening(
    { network, exact: state.file.exact },
    async ({ network: solved }) => ({
      solved,
      ...(await (solved === network
        ? solver.maxFlowAsync(watching)
        : maxFlowAsync(solved, source, sink, { ...options, ...watching }))),
    }),
  );

  onActivity({ title: 'Finding the arcs worth widening' });
  const { upgradable } = bottlenecks(solved, source, sink, { flows: result.flows });

  return {
    solver,
    result,
    ...listsOf(state, { cut: result.cutArcs, widen: upgradable }),
  };
}
