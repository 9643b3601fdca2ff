import { ArrowLeftRight } from 'lucide-preact';
import type { JSX } from 'preact';
import { count, formatTime } from '../../format.js';
import { IconButton } from '../../ui/controls.js';
import { Notice } from '../../ui/notice.js';
import type { Upload } from '../workbench/read.js';
import type { Report } from '../workbench/report.js';
import { apply } from '../store.js';
import { AnswerFigures } from './answer.js';
import { Download } from './download.js';
import { FileHead } from './file-head.js';
import { RuleMenu } from './rule-menu.js';
import { Terminals } from './terminals.js';

/** What the user can do about having no answer. */
function nextStep({ terminals: { source, sink }, hasSupplies }: Report): string {
  if (source.count > 0 && sink.count > 0)
    return 'There is no answer: change a capacity, or a terminal.';
  const role = source.count === 0 ? 'source, where the flow starts' : 'sink, where the flow ends';
  const mend = hasSupplies
    ? 'Change a capacity so that the supplies can be met, or ask for a maximum flow. '
    : '';
  return `${mend}Choose the ${role}: search for it by name, or click it in the picture.`;
}

/** The file, its terminals, and the answer. */
export function Summary({ upload, report }: { upload: Upload; report: Report }): JSX.Element {
  const { answer, terminals } = report;
  return (
    <section class="card stack">
      <FileHead
        upload={upload}
        report={report}
        instead={report.couldBeCosts ? ['assignment', 'a cost matrix'] : undefined}
      >
        {count(report.nodeCount, 'node')} · {count(report.edgeCount, 'arc')}
        {answer && ` · solved in ${formatTime(answer.milliseconds)}`}
      </FileHead>
      <div class="summary">
        <div class="fields">
          <div class="ends">
            <Terminals role="source" report={report} />
            <IconButton
              label="Swap the source and the sink"
              icon={ArrowLeftRight}
              onClick={() => void apply({ type: 'swap' })}
            />
            <Terminals role="sink" report={report} />
          </div>
          {(!answer || answer.value !== undefined) && <RuleMenu />}
          {answer && <Download />}
          {report.hasSupplies && terminals.source.count + terminals.sink.count > 0 && (
            <button type="button" onClick={() => void apply({ type: 'supplies' })}>
              Use the file’s supplies
            </button>
          )}
        </div>
        {answer ? (
          <AnswerFigures answer={answer} isChanged={report.changedCount > 0} />
        ) : (
          <Notice>{nextStep(report)}</Notice>
        )}
      </div>
    </section>
  );
}
