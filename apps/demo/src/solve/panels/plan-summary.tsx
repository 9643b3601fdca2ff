import type { JSX } from 'preact';
import { count, formatAmount, formatTime } from '../../format.js';
import { Select } from '../../ui/controls.js';
import type { PlanReport } from '../plan/report.js';
import { apply, job } from '../store.js';
import type { Upload } from '../workbench/read.js';
import { Download } from './download.js';
import { FileHead } from './file-head.js';
import { Totals } from './totals.js';

const AIMS = [
  ['least', 'Least total: the cells are costs'],
  ['greatest', 'Greatest total: the cells are gains'],
] as const;

function outcome({ problem, shipped, leftOver: { rows, columns } }: PlanReport): string {
  if (problem === 'assignment') {
    const alone = [rows > 0 && count(rows, 'row'), columns > 0 && count(columns, 'column')].filter(
      Boolean,
    );
    const rest = alone.length > 0 ? `, and leaves ${alone.join(' and ')} unpaired` : '';
    return `The plan makes ${count(Number(shipped), 'pair')}, as many as can be made${rest}.`;
  }
  const unused = rows > 0 ? `Supply is left at ${count(rows, 'place')}` : 'All supply is used';
  const unmet =
    columns > 0 ? `demand is not met at ${count(columns, 'place')}` : 'all demand is met';
  return `The plan ships ${formatAmount(shipped)}, as much as can be shipped. ${unused}, and ${unmet}.`;
}

/** A table of costs, what is asked of it, and the total. */
export function PlanSummary({
  upload,
  report,
}: {
  upload: Upload;
  report: PlanReport;
}): JSX.Element {
  const { problem, size, maximize, cost } = report;
  const asked = job.value?.change.type === 'aim' ? job.value.change.maximize : maximize;
  return (
    <section class="card stack">
      <FileHead
        upload={upload}
        report={report}
        instead={problem === 'assignment' ? ['network', 'a network'] : undefined}
      >
        {count(size.rows, 'row')} · {count(size.columns, 'column')} · solved in{' '}
        {formatTime(report.milliseconds)}
      </FileHead>
      <div class="summary">
        <div class="fields">
          <Select
            label="Aim"
            value={asked ? 'greatest' : 'least'}
            choices={AIMS}
            onChange={(aim) => void apply({ type: 'aim', maximize: aim === 'greatest' })}
          />
          <Download />
        </div>
        <div class="answer">
          <Totals
            totals={[{ title: maximize ? 'Greatest total' : 'Least total cost', now: cost }]}
            exact={report.exact}
          />
          <p>{outcome(report)}</p>
        </div>
      </div>
    </section>
  );
}
