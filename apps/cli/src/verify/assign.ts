import { bestEdge } from '@preflow/formats';
import { describeMatchingFault, verifyMinCostMatching } from '@preflow/min-cost';
import { loadAssignment } from '../cost-problem.js';
import { arcText, counted } from '../report/wording.js';
import { judgeExactly, type LoadChecker } from './findings.js';

/** Checks what `assign` answers. */
export const check: LoadChecker = async (origin, flags) => {
  const { file } = await loadAssignment(origin, flags);
  const { maximize } = flags;
  return {
    file,
    noun: 'cost',
    reading: { sparse: true, choose: (edges) => bestEdge(file, edges, maximize) },
    judge(flows) {
      const { cost, size, tolerance, violations } = judgeExactly(file, flows, ({ costs }) =>
        verifyMinCostMatching(file.network, costs, flows, { maximize }),
      );
      return {
        total: cost,
        tolerance,
        faultCount: violations.length,
        describe: (fault) =>
          describeMatchingFault(violations[fault], {
            node: (node) => file.names.describe(node),
            arc: (pair) => arcText(file, pair),
          }),
        praise: (total) =>
          `an assignment of ${counted(size, 'pair')} with the ${maximize ? 'greatest total' : 'least cost'}, ${total}`,
      };
    },
  };
};
