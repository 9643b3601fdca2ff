import type { JSX } from 'preact';
import { count } from '../../format.js';
import type { Answer } from '../workbench/report.js';
import { Totals } from './totals.js';

function advice({ cutCount, widenCount }: Answer): string {
  if (cutCount === undefined)
    return 'This is the cheapest flow that meets the file’s supplies and demands. For a maximum flow instead, choose a source and a sink.';
  if (cutCount === 0)
    return 'No path leads from the source to the sink. Swap them, or read the file as undirected.';
  const limit = `The limit is set by ${count(cutCount, 'full arc')}, the minimum cut.`;
  if (widenCount === 0) return `${limit} Another cut is just as tight, so no one arc can raise it.`;
  const which = widenCount === 1 ? 'the one' : 'any one of those';
  return `${limit} Widen ${which} marked ★, and more gets through.`;
}

const TITLES = [
  ['value', 'Maximum flow'],
  ['cost', 'Least total cost'],
] as const;

/** The maximum flow, the least cost or both, and how far the user's changes moved them. */
export function AnswerFigures({
  answer,
  isChanged,
}: {
  answer: Answer;
  isChanged: boolean;
}): JSX.Element {
  const totals = TITLES.flatMap(([total, title]) => {
    const now = answer[total];
    const before = isChanged ? answer.baseline?.[total] : undefined;
    return now === undefined ? [] : [{ title, now, before }];
  });
  return (
    <div class="answer">
      <Totals totals={totals} exact={answer.exact} />
      <p>{advice(answer)}</p>
    </div>
  );
}
