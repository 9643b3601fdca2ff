import { faultNames, formatAmount } from '@preflow/formats';
import { describeMinCostFault, verifyTransport } from '@preflow/min-cost';
import { loadTransport } from '../transport-problem.js';
import { judgeExactly, judgeSent, type LoadChecker } from './findings.js';

/** Checks what `transport` answers. */
export const check: LoadChecker = async (origin, flags) => {
  const { file } = await loadTransport(origin, flags);
  const { maximize } = flags;
  return {
    file,
    noun: 'cost',
    reading: { sparse: true },
    judge(flows) {
      const { cost, shipped, tolerance, violations } = judgeExactly(
        file,
        flows,
        ({ network, costs, supplies, demands }) =>
          verifyTransport(network, costs, supplies, demands, flows, { maximize }),
      );
      return {
        total: cost,
        sent: shipped,
        tolerance,
        faultCount: violations.length,
        describe: (fault) => describeMinCostFault(violations[fault], faultNames(file)),
        praise: (total) =>
          `a plan that ships ${formatAmount(shipped)} with the ${maximize ? 'greatest total' : 'least cost'}, ${total}`,
      };
    },
    judgeClaims: judgeSent,
  };
};
