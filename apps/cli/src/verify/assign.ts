import { bestEdge } from '@preflow/formats';
import { describeMatchingFault, verifyMinCostMatching } from '@preflow/min-cost';
import { loadAssignment } from '../pair-problem.js';
import { arcText, counted } from '../report/wording.js';
import { judgeExactly, type LoadChecker } from './findings.js';

/** Checks what `assign` answers. */
export const check: LoadChecker = async (origin, flags) => {
  const { file, rows, columns } = await loadAssignment(origin, flags);
  const { maximize } = flags;
  const bounds = {
    rowMin: rows?.least,
    rowMax: rows?.most,
    columnMin: columns?.least,
    columnMax: columns?.most,
  };
  return {
    file,
    noun: 'cost',
    reading: { sparse: true, choose: (edges) => bestEdge(file, edges, maximize) },
    judge(flows) {
      const { cost, size, tolerance, violations } = judgeExactly(file, flows, ({ costs, limit }) =>
        verifyMinCostMatching(file.network, costs, flows, {
          maximize,
          costLimit: limit,
          ...bounds,
        }),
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
