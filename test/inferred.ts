// types.test.ts checks that each export's inferred type is what `typeof` says of its value.
import { fromArcs, verifyFlow } from '@preflow/core';
import {
  circulation,
  decomposeFlow,
  globalMinCut,
  maxClosure,
  maxFlowWithNodeCapacities,
} from '@preflow/problems';
import { FlowSolver, maxFlow, maxFlowAsync, minCut } from '@preflow/push-relabel';

const shape = { nodeCount: 2, tails: [0, 0], heads: [1, 1] };
const numbers = fromArcs(2, [[0, 1, 5]]);
const bigints = fromArcs(2, [[0, 1, 5n]]);
const infinite = fromArcs(2, [[0, 1, Infinity]]);

export const ofNumbers = maxFlow(numbers, 0, 1).value;
export const ofBigints = maxFlow(bigints, 0, 1).flows[0];
export const ofNumbersInTheCall = maxFlow({ ...shape, capacities: [4, 7] }, 0, 1).value;
export const ofBigintsInTheCall = minCut({ ...shape, capacities: [4n, 7n] }, 0, 1).value;
export const ofConstants = minCut({ ...shape, capacities: [4, 7] } as const, 0, 1).value;
export const ofBigintsAndInfinity = globalMinCut({ ...shape, capacities: [4n, Infinity] }).value;
export const ofASolver = new FlowSolver({ ...shape, capacities: [4, 7] }, 0, 1).minCut().value;
export const awaited = (await maxFlowAsync({ ...shape, capacities: [4n, 7n] }, 0, 1)).value;

export const ofNumberNodes = maxFlowWithNodeCapacities(infinite, 0, 1, [5, Infinity]).value;
export const ofBigintNodes = maxFlowWithNodeCapacities(infinite, 0, 1, [5n, Infinity]).value;
export const ofInfiniteNodes = maxFlowWithNodeCapacities(bigints, 0, 1, [Infinity, Infinity]).value;

export const ofNumberSupplies = circulation(infinite, { supplies: [5, -5] }).flows[0];
export const ofBigintSupplies = circulation(infinite, { supplies: [5n, -5n] }).flows[0];
export const ofBigintBounds = circulation(infinite, { lowerBounds: [0n] }).flows[0];
export const ofNoSupplies = circulation(bigints).flows[0];

export const ofBigintFlows = decomposeFlow(infinite, 0, 1, [5n]).paths[0].amount;
export const ofNumberFlows = decomposeFlow(bigints, 0, 1, [5]).paths[0].amount;
export const ofAVerdict = verifyFlow(infinite, 0, 1, [5n]).value;
export const ofBigintWeights = maxClosure([5n, -Infinity], []).value;
