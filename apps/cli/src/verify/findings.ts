import type { Amount } from '@preflow/core';
import {
  type ClaimedSolution,
  formatAmount,
  type NetworkFile,
  type Question,
  type SolutionOptions,
} from '@preflow/formats';
import { widenFile } from '../exact.js';
import type { Origin } from '../io/input.js';
import type { CostFlags, PairFlags } from '../flags.js';

/** The flags of `verify`: all that say what a problem is. */
export interface VerifyFlags extends CostFlags, PairFlags {
  /** The command that the solution answers, where the files do not say. */
  readonly for?: Question | 'solve';
}

/** What a verifier found, for one kind of problem or another. */
export interface Findings {
  /** What the solution's `s` line should say. */
  readonly total: Amount;
  /** What the flows send from the source to the sink, if their total is a cost. */
  readonly sent?: Amount;
  /** How far from that it may be. */
  readonly tolerance: number;
  /** How many faults there are. */
  readonly faultCount: number;
  /** One of them in a sentence. */
  readonly describe: (fault: number) => string;
  /** What a solution without faults is, given its total: "a maximum flow of value 47". */
  readonly praise: (total: string) => string;
}

/** A problem that has been read, and how to check a solution to it. */
export interface Checker {
  /** The problem's file. */
  readonly file: NetworkFile;
  /** What the `s` line holds. */
  readonly noun: 'value' | 'cost';
  /** How to read the solution. */
  readonly reading?: SolutionOptions;
  /** Checks the flows. */
  readonly judge: (flows: ClaimedSolution['flows']) => Findings;
  /** Checks what else a solution in JSON claims, once its flows have passed. It gives the faults. */
  readonly judgeClaims?: (claim: ClaimedSolution, findings: Findings) => string[];
}

/** Reads one kind of problem. */
export type LoadChecker = (problem: Origin, flags: VerifyFlags) => Promise<Checker>;

/** Integers are checked exactly at any size: where doubles would round, the check is made again in bigints. */
export function judgeExactly<File extends NetworkFile, Verdict extends { tolerance: number }>(
  file: File,
  flows: ClaimedSolution['flows'],
  judge: (file: File) => Verdict,
): Verdict {
  const verdict = judge(file);
  const mayRound = file.exact && (verdict.tolerance > 0 || Array.isArray(flows));
  const wide = mayRound ? widenFile(file) : undefined;
  return wide === undefined ? verdict : judge(wide);
}

/** Whether a solution's `s` line is right. */
export function agrees(
  claimed: Amount,
  { total, tolerance }: Pick<Findings, 'total' | 'tolerance'>,
): boolean {
  if (tolerance === 0) return formatAmount(claimed) === formatAmount(total);
  return Math.abs(Number(claimed) - Number(total)) <= tolerance;
}

/** Checks how much a solution with costs claims to send, if it says. */
export function judgeSent(
  { sent: claimed }: ClaimedSolution,
  { sent: total = 0, tolerance }: Findings,
): string[] {
  if (claimed === undefined || agrees(claimed, { total, tolerance })) return [];
  return [`It claims to send ${formatAmount(claimed)}, but its flows send ${formatAmount(total)}.`];
}
