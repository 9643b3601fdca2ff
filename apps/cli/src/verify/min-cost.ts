import { type CostFile, faultNames, formatAmount } from '@preflow/formats';
import {
  describeMinCostFault,
  type MinCostMaxFlowVerdict,
  type MinCostVerdict,
  verifyMinCostFlow,
  verifyMinCostMaxFlow,
} from '@preflow/min-cost';
import type { Amount } from '@preflow/core';
import { loadCostProblem } from '../cost-problem.js';
import { judgeExactly, judgeSent, type LoadChecker } from './findings.js';

/** Checks what `min-cost` answers. */
export const check: LoadChecker = async (origin, flags) => {
  const { file, terminals } = await loadCostProblem(origin, flags);
  const verify = (
    { network, costs, supplies, lowerBounds, limit }: CostFile,
    flows: ArrayLike<Amount>,
  ): MinCostVerdict<Amount> | MinCostMaxFlowVerdict<Amount> =>
    terminals
      ? verifyMinCostMaxFlow(network, terminals.source, terminals.sink, costs, flows, {
          limit,
          lowerBounds,
        })
      : verifyMinCostFlow(network, costs, flows, { supplies, lowerBounds, partial: flags.partial });
  return {
    file,
    noun: 'cost',
    reading: { sparse: true },
    judge(flows) {
      const verdict = judgeExactly(file, flows, (problem) => verify(problem, flows));
      const { cost, tolerance, violations } = verdict;
      const value = 'value' in verdict ? `value ${formatAmount(verdict.value)} and ` : '';
      return {
        total: cost,
        sent: 'value' in verdict ? verdict.value : undefined,
        tolerance,
        faultCount: violations.length,
        describe: (fault) => describeMinCostFault(violations[fault], faultNames(file)),
        praise: (total) => `a minimum-cost flow of ${value}cost ${total}`,
      };
    },
    judgeClaims: judgeSent,
  };
};
