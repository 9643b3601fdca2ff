import { type Amount, type FlowError, type FlowErrorCode, SINK, SOURCE } from '@preflow/core';
import type { Case } from '../cases.js';
import { ensure, ensureSame, within } from '../check.js';
import { oracle } from '../oracle.js';
import { type Problem, range, rolesOf } from '../problem.js';
import { checkResult } from './result.js';
import type { FoundFlow, Solver } from './solver.js';

/** So near the largest double, a value may round either way: to a result, or to `TOO_LARGE`. */
const NEAR_OVERFLOW = Number.MAX_VALUE * (1 - 1e-9);

/** Throws unless both functions answer a valid problem rightly, for both extreme cuts. */
export function checkAnswers(solver: Solver, problem: Problem): void {
  const { network, source, sink } = problem;
  const truth = oracle(network, source, sink);
  if (truth === undefined) {
    for (const error of checkRefusal(solver, problem, 'UNBOUNDED')) checkPath(problem, error);
    return;
  }
  if (typeof truth.value === 'number' && truth.value > NEAR_OVERFLOW) {
    const clearlyBeyond =
      truth.decimal.digits / 10n ** BigInt(truth.decimal.places) > 18n * 10n ** 307n;
    if (clearlyBeyond) checkRefusal(solver, problem, 'TOO_LARGE');
    return;
  }

  const input = (): unknown[] =>
    [network.tails, network.heads, network.capacities, source, sink].map((part) =>
      typeof part === 'number' ? part : Array.from<Amount>(part),
    );
  const before = input();
  const first = solver.maxFlow(network, source, sink);
  ensure('flows' in first, 'maxFlow gave no flows.');
  const expected = fieldsOf(first);
  within(
    () => 'maxFlow:',
    () => checkResult(problem, first, 'source', truth),
  );
  for (const [name, cutNear] of [
    ['maxFlow', 'sink'],
    ['minCut', 'source'],
    ['minCut', 'sink'],
  ] as const) {
    within(
      () => `${name} with cutNear '${cutNear}':`,
      () => checkResult(problem, solver[name](network, source, sink, { cutNear }), cutNear, truth),
    );
  }
  ensureSame('The first result after later solves', fieldsOf(first), expected);
  ensureSame('A second solve', fieldsOf(solver.maxFlow(network, source, sink)), expected);
  ensureSame('The input after solving', input(), before);
}

/** Throws unless a case gets the answer or the error written beside it. */
export function checkCase(solver: Solver, known: Case): void {
  const { network, source, sink, expect } = known;
  if (expect.error) checkRefusal(solver, known, expect.error);
  if (expect.error === undefined || expect.error === 'UNBOUNDED') checkAnswers(solver, known);
  if (!expect.exact) return;
  for (const cutNear of ['source', 'sink'] as const) {
    const { value, exact, sourceSide } = solver.maxFlow(network, source, sink, { cutNear });
    const side = range(network.nodeCount).filter((node) => sourceSide[node] === 1);
    const extreme = cutNear === 'source' ? expect.smallestSourceSide : expect.largestSourceSide;
    ensureSame('Value, exact and source side', [value, exact, side], [expect.value, true, extreme]);
  }
}

function fieldsOf(result: FoundFlow): unknown[] {
  const { value, exact, flows, sourceSide, cutArcs, stats } = result;
  return [value, exact, flows.slice(), sourceSide.slice(), cutArcs.slice(), Object.values(stats)];
}

/** Goes by `code`, not by class, since the solver may have its own copy of core. */
function checkRefusal(solver: Solver, problem: Problem, code: FlowErrorCode): FlowError[] {
  return (['maxFlow', 'minCut'] as const).map((name) => {
    try {
      solver[name](problem.network, problem.source, problem.sink);
    } catch (error) {
      ensure(
        (error as FlowError).code === code,
        `${name} must throw ${code}, not ${String(error)}`,
      );
      return error as FlowError;
    }
    throw new Error(`${name} must throw ${code}, but gave a result.`);
  });
}

function checkPath(problem: Problem, error: FlowError): void {
  const { tails, heads, capacities } = problem.network;
  const roles = rolesOf(problem);
  const path = (error.path ?? []).map(Number);
  const infinite = range(tails.length).filter((arc) => capacities[arc] === Infinity);
  ensure(
    roles[path[0]] === SOURCE &&
      roles[path[path.length - 1]] === SINK &&
      path.slice(1).every((to, i) => infinite.some((a) => tails[a] === path[i] && heads[a] === to)),
    `UNBOUNDED names [${path.join(', ')}], which is no path of infinite arcs between the terminals.`,
  );
}
