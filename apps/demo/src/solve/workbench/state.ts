import type { Amount, MaxFlowResult } from '@preflow/core';
import type { CostSolution, NetworkFile } from '@preflow/formats';
import type { FlowSolver, RuleName } from '@preflow/push-relabel';
import type { Role, Totals } from './report.js';

/** A maximum flow, and what it says about the file's edges. */
export interface Maximum {
  /** The solver that found it, ready to go on from there. */
  solver: FlowSolver<Amount>;
  /** Its result, found again in bigints if the network's integers needed that. */
  result: MaxFlowResult<Amount>;
  /** The edges of the cut, the widest in the file first. */
  cut: Set<number>;
  /** The edges whose widening alone raises the flow, in the same order. */
  widen: Set<number>;
  /** What the table lists as each: those edges, and any that left the list and is still changed. */
  listed: Record<'cut' | 'widen', Set<number>>;
}

/** What was found: a maximum flow, a cheapest one, or both. */
export interface Solution {
  /** The maximum flow, if there are terminals. */
  maximum?: Maximum;
  /** The cheapest flow, if the file has costs. */
  cheapest?: CostSolution;
  /** The flow to show on each arc, which is the cheapest if that was found. */
  flows: ArrayLike<Amount>;
  /** The totals with the file's own capacities, if those are known. */
  baseline?: Totals;
  /** How long solving took. */
  milliseconds: number;
}

/** All that the worker knows. A change makes a new state, so one that fails leaves no trace. */
export interface State {
  /** The file as it was read. */
  asRead: NetworkFile;
  /** The file as it is solved: with the names and edges that suit the terminals, and the changes. */
  file: NetworkFile;
  /** Whether the file would also do as a matrix of costs. */
  couldBeCosts?: boolean;
  /** Where zones have closed some edges, the edge of `asRead` that each of `file` is. */
  origins?: ArrayLike<Amount>;
  /** The capacities that the user has set, by the edge of `asRead`, whether it is open or closed. */
  edits: ReadonlyMap<number, Amount>;
  /** The file's own capacity for each edge of `file` that has another now. */
  originals: ReadonlyMap<number, Amount>;
  /** The nodes chosen for each role. */
  terminals: Record<Role, number[]>;
  /** The rule to solve by. */
  rule: RuleName;
  /** The solution, if both roles are filled or the file has supplies. */
  solution?: Solution;
  /** Why there is no solution, or no cheapest one. */
  warning?: string;
}

/** Whether there is both a source and a sink. */
export function hasTerminals({ terminals }: State): boolean {
  return terminals.source.length > 0 && terminals.sink.length > 0;
}

/** Whether the file's supplies say what must flow. Terminals take their place, once both are chosen. */
export function isBySupplies(state: State): boolean {
  const { costs, supplies } = state.file;
  return !hasTerminals(state) && costs !== undefined && supplies !== undefined;
}
