import { FlowError } from '@preflow/core';
import { checkMinCostSolver } from '@preflow/testkit';
import { expect, it } from 'vitest';
import { minCostFlow } from '../src/index.js';

const changed = (change) => (network, costs, options) => {
  const answer = minCostFlow(network, costs, options);
  return { ...answer, ...change(answer, network) };
};

const rethrown = (code, details) => (network, costs, options) => {
  try {
    return minCostFlow(network, costs, options);
  } catch (error) {
    throw error.code === code ? new FlowError(code, 'No.', details) : error;
  }
};

const nothing = (amounts) => amounts.map((amount) => amount - amount);

it.each([
  [
    'ignores the supplies',
    (network, costs) => minCostFlow(network, costs),
    /The cost|There is an answer|outside its bounds/,
  ],
  [
    'ignores lower bounds',
    (network, costs, { supplies }) => minCostFlow(network, costs, { supplies }),
    /The cost|There is an answer|outside its bounds|The outcome/,
  ],
  ['misstates the cost', changed(({ cost }) => ({ cost: cost + 1 })), /The cost: expected/],
  [
    'gives no flow',
    changed(({ flows }) => ({ flows: nothing(flows) })),
    /sends too|outside its bounds|has room/,
  ],
  [
    'gives no proof',
    changed(({ potentials }) => ({ potentials: nothing(potentials) })),
    /reduced cost/,
  ],
  ['rounds short numbers', changed(() => ({ exact: false })), /is not exact/],
  [
    'changes its input',
    changed((_, network) => void (network.capacities[0] += 1)),
    /changed its input|reduced cost/,
  ],
  ['blames the wrong nodes', rethrown('INFEASIBLE', { nodes: [] }), /can send all that they must/],
  ['names no cycle', rethrown('UNBOUNDED', { path: [0] }), /is no cycle/],
])('refuses a solver that %s', (_, solver, fault) => {
  expect(() => checkMinCostSolver(solver)).toThrow(fault);
});
