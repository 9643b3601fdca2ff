import { type Amount, INNER, SINK, SOURCE, toDecimal, verifyFlow } from '@preflow/core';
import { ensure, ensureSame } from '../check.js';
import { oracle, type Truth } from '../oracle.js';
import { hasBigints, type Problem, range, rolesOf } from '../problem.js';
import { ensureAmount, mustBeExact, sumOf } from './amounts.js';
import type { FoundCut, FoundFlow } from './solver.js';

/**
 * Throws unless a result of `maxFlow` or `minCut` is right: its value, its `exact` flag, its cut,
 * and its flows if it has them.
 *
 * @param cutNear - Which extreme cut it must be.
 * @param truth - The oracle's answer, if that is already known.
 */
export function checkResult(
  problem: Problem,
  result: FoundCut | FoundFlow,
  cutNear: 'source' | 'sink' = 'source',
  truth: Truth | undefined = oracle(problem.network, problem.source, problem.sink),
): void {
  ensure(truth !== undefined, 'There is a result, but the flow is unbounded.');
  const { value, exact } = result;
  ensureSame('The type of the value', typeof value, typeof truth.value);
  ensure(value >= 0 && value < Infinity, `The value is ${value}.`);
  ensureSame('The type of exact', typeof exact, 'boolean');
  ensure(exact || !mustBeExact(problem.network, truth.decimal), 'The result must be exact.');
  ensureAmount('The value', toDecimal(value), truth.decimal, exact);
  checkCut(problem, result, truth);
  if (exact) {
    const extreme = cutNear === 'source' ? truth.smallestSourceSide : truth.largestSourceSide;
    ensureSame(`The cut nearest the ${cutNear}`, result.sourceSide, extreme);
  }
  if ('flows' in result) checkFlows(problem, result, truth);
}

function checkCut(problem: Problem, result: FoundCut, truth: Truth): void {
  const { nodeCount, tails, heads, capacities } = problem.network;
  const { sourceSide, cutArcs } = result;
  ensureSame('The length of sourceSide', sourceSide.length, nodeCount);
  rolesOf(problem).forEach((role, node) => {
    const side = sourceSide[node];
    ensure(
      side === 1 ? role !== SINK : side === 0 && role !== SOURCE,
      `sourceSide[${node}] is ${side}.`,
    );
  });
  const leaving = range(tails.length).filter((a) => sourceSide[tails[a]] > sourceSide[heads[a]]);
  ensureSame('cutArcs', cutArcs, leaving);
  const widths = leaving.map((arc) => capacities[arc]);
  ensure(!widths.includes(Infinity), 'The cut has an infinite arc.');
  ensureAmount('The capacity of the cut', sumOf(widths), truth.decimal, result.exact);
}

function checkFlows(problem: Problem, { flows, exact }: FoundFlow, truth: Truth): void {
  const { network, source, sink } = problem;
  const { tails, heads, capacities } = network;
  const roles = rolesOf(problem);
  ensure(
    hasBigints(network)
      ? Array.isArray(flows) && flows.every((flow) => typeof flow === 'bigint')
      : flows instanceof Float64Array,
    'flows must be a Float64Array, or a bigint[] for a bigint network.',
  );
  ensureSame('The number of flows', flows.length, tails.length);

  const used = range(tails.length).filter((arc) => flows[arc] !== 0 && flows[arc] !== 0n);
  const changes = Array.from(roles, (): Amount[] => []);
  for (const arc of used) {
    const flow = flows[arc];
    const fault = `Arc ${arc} carries ${flow}`;
    ensure(flow > 0 && flow <= capacities[arc], `${fault}, outside 0 to ${capacities[arc]}.`);
    ensure(roles[heads[arc]] !== SOURCE, `${fault} into a source.`);
    ensure(roles[tails[arc]] !== SINK, `${fault} out of a sink.`);
    changes[heads[arc]].push(flow);
    changes[tails[arc]].push(-flow);
  }
  changes.forEach((amounts, node) => {
    if (roles[node] !== INNER || amounts.length === 0) return;
    ensureAmount(`The excess at node ${node}`, sumOf(amounts), toDecimal(0), exact, truth.decimal);
  });
  const arriving = changes.filter((_, node) => roles[node] === SINK).flat();
  ensureAmount('The flow into the sink', sumOf(arriving), truth.decimal, exact);
  ensure(isAcyclic(problem, used), 'The flow has a cycle.');

  const [violation] = verifyFlow(network, source, sink, flows).violations;
  if (violation) throw new Error(`verifyFlow rejects the flow. ${violation.message}`);
}

/** Peels off the nodes that none of the remaining arcs enters. Only a cycle stops that. */
function isAcyclic({ network }: Problem, arcs: number[]): boolean {
  const nodes = range(network.nodeCount);
  const successors = nodes.map((): number[] => []);
  const entering = nodes.map(() => 0);
  for (const arc of arcs) {
    successors[network.tails[arc]].push(network.heads[arc]);
    entering[network.heads[arc]]++;
  }
  const peeled = nodes.filter((node) => entering[node] === 0);
  for (const node of peeled) {
    for (const next of successors[node]) if (--entering[next] === 0) peeled.push(next);
  }
  return peeled.length === nodes.length;
}
