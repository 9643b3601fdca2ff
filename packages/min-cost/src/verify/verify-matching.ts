import { type Amount, guardMemory, type Network } from '@preflow/core';
import { checkLength, magnitude, scaleOf, sum } from '@preflow/core/internal';
import { checkInput } from '../input.js';
import { opposite } from '../lanes.js';
import { type AssignmentOptions, checkKindOfCostLimit, type Goal, readGoal } from '../options.js';
import { isRoster, type Ranges, readRanges } from '../roster/bounds.js';
import { countFlows, totalCost } from './counted-flow.js';
import { findNegativeCycle, type Move } from './negative-cycle.js';
import type { MatchingVerdict, MatchingViolation } from './verdict.js';

/** The arc of a move that takes a node into the matching or out of it. */
const NO_PAIR = -1;

/**
 * Checks that the arcs with a flow of 1 are as many pairs as can be made, and of those choices the
 * best. Each arc is an allowed pair. A node is a left one as a tail and a right one as a head, and
 * may be both, so a list of bounds has an entry for each node. It shares no search with the solvers. O(V·E) at worst.
 */
export function verifyMinCostMatching(
  { nodeCount, tails, heads }: Omit<Network, 'capacities'>,
  costs: ArrayLike<Amount>,
  flows: ArrayLike<Amount>,
  options: AssignmentOptions = {},
): MatchingVerdict {
  return guardMemory('this verification', () => {
    const goal = readGoal(options);
    const capacities = new Float64Array(tails.length).fill(Infinity);
    const network = { nodeCount, tails, heads, capacities };
    checkInput(network, costs);
    checkKindOfCostLimit(goal, costs);
    checkLength('flows', flows, tails.length, 'pair');
    const ranges = readRanges(options, nodeCount, nodeCount);

    const violations: MatchingViolation[] = [];
    const isChosen = Uint8Array.from(capacities, (_, pair) => Number(Number(flows[pair]) === 1));
    isChosen.forEach((chosen, pair) => {
      if (Number(flows[pair]) !== chosen) violations.push({ kind: 'fraction', pair });
    });
    const choice = { nodeCount, tails, heads, isChosen, ranges, isRoster: isRoster(options) };
    const { moves, faults, size } = listExchanges(choice, costs, goal);
    for (const fault of faults) violations.push(fault);

    const cycle = violations.length === 0 && findNegativeCycle(size, moves);
    if (cycle) {
      const pairs = cycle.map(({ arc }) => arc).filter((pair) => pair !== NO_PAIR);
      const [add, drop] = [0, 1].map((chosen) => pairs.filter((pair) => isChosen[pair] === chosen));
      const isLarger = goal.costLimit === undefined && add.length > drop.length;
      violations.push({ kind: isLarger ? 'larger' : 'better', add, drop });
    }
    return {
      optimal: violations.length === 0,
      size: isChosen.reduce((count, chosen) => count + chosen, 0),
      ...totalCost(countFlows(network, costs, isChosen)),
      violations,
    };
  });
}

/** Some chosen pairs, and the bounds that they must meet. */
interface Choice extends Omit<Network, 'capacities'> {
  readonly isChosen: Uint8Array;
  readonly ranges: Ranges;
  readonly isRoster: boolean;
}

/**
 * The moves that change a choice, on `size` nodes: the left side's, the right side's, a source, a
 * sink, and in a roster one between each two that may be paired, so that they are paired only once.
 */
function listExchanges(
  { nodeCount, tails, heads, isChosen, ranges, isRoster }: Choice,
  costs: ArrayLike<Amount>,
  { maximize, costLimit }: Goal,
): { moves: Move[]; size: number; faults: MatchingViolation[] } {
  const [source, sink] = [2 * nodeCount, 2 * nodeCount + 1];
  const prices = scaleOf(costs, [costLimit ?? 0]);
  const count = (cost: Amount): bigint => prices.count(maximize ? opposite(cost) : cost);
  const moves: Move[] = [];
  const addMove = (arc: number, from: number, to: number, cost: bigint, isUsed: boolean): void =>
    void moves.push(isUsed ? { arc, from: to, to: from, cost: -cost } : { arc, from, to, cost });

  const pairsAt = ranges.least.map((): number[] => []);
  const gates = new Map<string, { left: number; node: number; pairs: number[] }>();
  isChosen.forEach((chosen, pair) => {
    const [left, right] = [tails[pair], nodeCount + heads[pair]];
    let from = left;
    if (isRoster) {
      const gate = gates.get(`${left} ${right}`) ?? {
        left,
        node: sink + 1 + gates.size,
        pairs: [],
      };
      gates.set(`${left} ${right}`, gate);
      if (chosen) gate.pairs.push(pair);
      from = gate.node;
    }
    addMove(pair, from, right, count(costs[pair]), chosen === 1);
    if (chosen) for (const end of [left, right]) pairsAt[end].push(pair);
  });

  const faults: MatchingViolation[] = [];
  for (const { left, node, pairs } of gates.values()) {
    if (pairs.length > 1) faults.push({ kind: 'repeated', pairs });
    addMove(NO_PAIR, left, node, 0n, pairs.length > 0);
  }
  pairsAt.forEach((pairs, end) => {
    const [node, least, most] = [end % nodeCount, ranges.least[end], ranges.most[end]];
    if (pairs.length > 1 && most === 1) faults.push({ kind: 'shared', node, pairs });
    else if (pairs.length < least || pairs.length > most) {
      faults.push({ kind: 'bounds', node, pairs, least, most });
    }
    const [from, to] = end < nodeCount ? [source, end] : [end, sink];
    if (pairs.length < most) addMove(NO_PAIR, from, to, 0n, false);
    if (pairs.length > least) addMove(NO_PAIR, from, to, 0n, true);
  });

  // With no limit, one pair more is worth more than any change of the total.
  const reward =
    costLimit === undefined ? 1n + sum(moves.map(({ cost }) => magnitude(cost))) : count(costLimit);
  addMove(NO_PAIR, sink, source, -reward, false);
  if (costLimit !== undefined) addMove(NO_PAIR, sink, source, -reward, true);
  return { moves, size: sink + 1 + gates.size, faults };
}
