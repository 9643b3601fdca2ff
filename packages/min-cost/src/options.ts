import { type Amount, checkOptions, invalidOption } from '@preflow/core';
import {
  type AmountRule,
  type AsyncControls,
  checkChoice,
  checkOptionNames,
} from '@preflow/core/internal';
import type { Matrix } from './matrix/matrix-view.js';
import type { MinCostProgress } from './run.js';

const ASSIGNMENT_NAMES = ['maximize', 'costLimit', 'rowMin', 'rowMax', 'columnMin', 'columnMax'];

/** The names of the methods. */
export const MIN_COST_METHODS = ['auto', 'cost-scaling', 'network-simplex'] as const;

/** A way to find a minimum-cost flow. Every one gives the same cost. */
export type MinCostMethod = (typeof MIN_COST_METHODS)[number];

/** What a flow must meet besides the capacities. */
export interface Requirements {
  /** What each node sends beyond what it receives, so a demand is negative. Default: 0. */
  readonly supplies?: ArrayLike<Amount>;
  /** The least that each arc carries. Default: 0. */
  readonly lowerBounds?: ArrayLike<Amount>;
  /** Whether the supplies and demands are only limits, within which to send the most. Default: `false`. */
  readonly partial?: boolean;
}

/** The options of `minCostFlow`. */
export interface MinCostFlowOptions<P extends boolean = boolean> extends Requirements {
  /** Whether the supplies and demands are only limits. The result then has `unused`. */
  readonly partial?: P;
  /** How to solve. Default: `'auto'`. */
  readonly method?: MinCostMethod;
}

/** The options of `minCostMaxFlow`. */
export interface MinCostMaxFlowOptions {
  /** The most to send. Default: `Infinity`. */
  readonly limit?: Amount;
  /** The least that each arc carries. Default: 0. */
  readonly lowerBounds?: ArrayLike<Amount>;
  /** How to solve. Default: `'auto'`. */
  readonly method?: MinCostMethod;
}

/** The options of `networkTransport`. */
export interface NetworkTransportOptions {
  /** Whether the best total is the greatest, not the least. Default: `false`. */
  readonly maximize?: boolean;
}

/** The options of `transport`. */
export interface TransportOptions extends NetworkTransportOptions {
  /** The most that each lane carries, as a second matrix. Default: `Infinity`. */
  readonly capacities?: Matrix<Amount>;
}

/** How many pairs a row or a column is in. Each bound is one number for all, or a list. */
export interface RosterBounds {
  /** The fewest for a row. Default: 0. */
  readonly rowMin?: number | ArrayLike<number>;
  /** The most for a row, which may be `Infinity`. Default: 1. */
  readonly rowMax?: number | ArrayLike<number>;
  /** The fewest for a column. Default: 0. */
  readonly columnMin?: number | ArrayLike<number>;
  /** The most for a column, which may be `Infinity`. Default: 1. */
  readonly columnMax?: number | ArrayLike<number>;
}

/** The options of `assignment` and `minCostMatching`. */
export interface AssignmentOptions extends RosterBounds {
  /** Whether the best total is the greatest, not the least. Default: `false`. */
  readonly maximize?: boolean;
  /**
   * Makes a pair only where it pays: the sum of `cost - costLimit` over the pairs is the least, or
   * with `maximize` the greatest. Default: no limit, so as many pairs are made as can be.
   */
  readonly costLimit?: Amount;
}

/** What makes one matching better than another. */
export interface Goal {
  readonly maximize: boolean;
  /** A finite amount. Without one, more pairs are better than any total. */
  readonly costLimit?: Amount;
}

/** How to follow and stop a solve that yields to the event loop. */
export type MinCostControls = AsyncControls<MinCostProgress>;

/** Checks the option `method`, and fills in its default. */
export function readMethod(method: MinCostMethod = 'auto'): MinCostMethod {
  checkChoice('method', method, MIN_COST_METHODS);
  return method;
}

/** Checks the option `partial`, and fills in its default. */
export function readPartial(partial = false): boolean {
  checkChoice('partial', partial, [true, false]);
  return partial;
}

/** Checks the options of an assignment, and gives `maximize`. */
export function readMaximize(options: AssignmentOptions): boolean {
  checkOptions(options, '{ maximize: true }');
  checkOptionNames(options, ASSIGNMENT_NAMES);
  const { maximize = false } = options;
  checkChoice('maximize', maximize, [true, false]);
  return maximize;
}

/** Checks the options of an assignment. A `costLimit` that every pair would meet is none. */
export function readGoal(options: AssignmentOptions): Goal {
  const maximize = readMaximize(options);
  const { costLimit } = options;
  const none = maximize ? -Infinity : Infinity;
  if (costLimit === undefined || costLimit === none) return { maximize, costLimit: undefined };
  if (typeof costLimit === 'bigint' || Number.isFinite(costLimit)) return { maximize, costLimit };
  throw invalidOption('costLimit', costLimit, `a finite number, a bigint, or ${none} for no limit`);
}

/** Throws unless the limit is of the same kind as the finite costs. */
export function checkKindOfCostLimit({ costLimit }: Goal, costs: ArrayLike<Amount>): void {
  if (costLimit === undefined) return;
  for (let index = 0; index < costs.length; index++) {
    const cost = costs[index];
    if (cost === Infinity || cost === -Infinity) continue;
    if (typeof cost === typeof costLimit) return;
    throw invalidOption('costLimit', costLimit, `a ${typeof cost}, as the costs are`);
  }
}

/** What the cost of a pair may be. */
export function costRule(maximize: boolean): AmountRule {
  return maximize
    ? {
        allows: (cost) => cost < Infinity,
        description: 'a finite number, a bigint, or -Infinity to forbid the pair',
      }
    : {
        allows: (cost) => cost > -Infinity,
        description: 'a finite number, a bigint, or Infinity to forbid the pair',
      };
}
