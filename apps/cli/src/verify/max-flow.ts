import { verifyFlow } from '@preflow/core';
import { type ClaimedSolution, describeViolation } from '@preflow/formats';
import { loadProblem, type Problem } from '../problem.js';
import { arcText } from '../report/wording.js';
import { agrees, type Findings, judgeExactly, type LoadChecker } from './findings.js';

/** A cut is a minimum one if a maximum flow fills the arcs that leave it, and uses none that enter it. */
function judgeCut(
  { file, source, sink }: Problem,
  { cut, flows }: ClaimedSolution,
  { tolerance }: Findings,
): string[] {
  if (cut === undefined) return [];
  const { sourceSide, ends } = cut;
  const { tails, heads, capacities } = file.network;
  if (source.some((node) => !sourceSide[node]) || sink.some((node) => sourceSide[node]))
    return ['Its "sourceSide" must have every source, and no sink.'];
  const leaving: string[] = [];
  for (let arc = 0; arc < tails.length; arc++) {
    if (sourceSide[tails[arc]] === sourceSide[heads[arc]]) continue;
    const leaves = sourceSide[tails[arc]] === 1;
    if (!agrees(flows[arc], { total: leaves ? capacities[arc] : 0, tolerance }))
      return [
        `Its "sourceSide" is no minimum cut: ${arcText(file, arc)} ${leaves ? 'leaves it and is not full' : 'enters it and is in use'}.`,
      ];
    if (leaves) leaving.push(`${tails[arc]},${heads[arc]}`);
  }
  const isListed = leaving.sort().join(' ') === ends.map(String).sort().join(' ');
  return isListed ? [] : ['Its "cut" does not list the arcs that leave its "sourceSide".'];
}

/** Checks what `solve` answers. */
export const check: LoadChecker = async (origin, flags) => {
  const problem = await loadProblem(origin, flags);
  const { file, source, sink } = problem;
  return {
    file,
    noun: 'value',
    judge(flows) {
      const { value, tolerance, violations } = judgeExactly(file, flows, ({ network }) =>
        verifyFlow(network, source, sink, flows),
      );
      return {
        total: value,
        tolerance,
        faultCount: violations.length,
        describe: (fault) => describeViolation(file, violations[fault]),
        praise: (total) => `a maximum flow of value ${total}`,
      };
    },
    judgeClaims: (claim, findings) => judgeCut(problem, claim, findings),
  };
};
