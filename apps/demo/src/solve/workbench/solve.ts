import { FlowError } from '@preflow/core';
import { hasLowerBounds, restateError } from '@preflow/formats';
import { messageOf } from '../../format.js';
import { findCheapest } from './cheapest.js';
import type { Controls } from './controls.js';
import { findMaximum } from './maximum.js';
import { hasTerminals, isBySupplies, type Solution, type State } from './state.js';

/** What could be found, and why no more was. */
interface Findings {
  found?: Pick<Solution, 'maximum' | 'cheapest' | 'flows'>;
  warning?: string;
}

/** Only a fault in the problem is put into words. A cancellation is thrown again. */
function faultIn({ file }: State, error: unknown): string {
  if (error instanceof FlowError) return messageOf(restateError(error, file));
  throw error;
}

/** Supplies that cannot be met leave the file open, to be changed. A change that breaks them fails. */
async function bySupplies(state: State, controls: Controls): Promise<Findings> {
  try {
    const cheapest = await findCheapest(state, controls);
    return { found: { cheapest, flows: cheapest.flows } };
  } catch (error) {
    if (state.solution) throw error;
    return { warning: faultIn(state, error) };
  }
}

/** Costs that allow no cheapest flow still leave a maximum one to show. */
async function byTerminals(state: State, controls: Controls): Promise<Findings> {
  const maximum = await findMaximum(state, controls);
  const found = { maximum, flows: maximum.result.flows };
  if (state.file.costs === undefined) return { found };
  if (hasLowerBounds(state.file)) {
    const reason = 'lower bounds go with supplies, and not with a source and a sink';
    return { found, warning: `The lower bounds and the costs were left out: ${reason}.` };
  }
  try {
    const cheapest = await findCheapest(state, controls);
    return { found: { maximum, cheapest, flows: cheapest.flows } };
  } catch (error) {
    return { found, warning: `The costs were left out. ${faultIn(state, error)}` };
  }
}

/** The same as `solve`, but a state with no solution is kept, with the reason. */
export async function solveOrExplain(state: State, controls: Controls): Promise<State> {
  try {
    return await solve(state, controls);
  } catch (error) {
    return { ...state, solution: undefined, warning: faultIn(state, error) };
  }
}

/** The state with its solution, if its supplies or its terminals say what must flow. */
export async function solve(state: State, controls: Controls): Promise<State> {
  if (!hasTerminals(state) && !isBySupplies(state)) return { ...state, warning: undefined };
  const start = performance.now();
  const { found, warning } = await (hasTerminals(state) ? byTerminals : bySupplies)(
    state,
    controls,
  );
  const totals = { value: found?.maximum?.result.value, cost: found?.cheapest?.cost };
  const baseline = state.originals.size === 0 ? totals : state.solution?.baseline;
  const milliseconds = performance.now() - start;
  return { ...state, solution: found && { ...found, baseline, milliseconds }, warning };
}
