import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { keptFor } from '../ui/kept.js';
import { GraphCard } from './graph/graph-card.js';
import { ArcTable } from './panels/arc-table.js';
import { PasteBox } from './panels/paste-box.js';
import { PlanSummary } from './panels/plan-summary.js';
import { PlanTable } from './panels/plan-table.js';
import { SettingsForm } from './panels/settings-form.js';
import { JobBar, Mishap, Refusal, Replacement } from './panels/status.js';
import { Summary } from './panels/summary.js';
import { Welcome } from './panels/welcome.js';
import type { Upload } from './workbench/read.js';
import type { Query } from './workbench/report.js';
import { type Loaded, loaded, refused } from './store.js';

const queryOf = keptFor<Upload, Query>(() => ({ list: 'cut', filter: '', page: 0 }));

function Result({ upload, report }: Loaded): JSX.Element {
  if (report.problem !== 'network') {
    return (
      <>
        <PlanSummary upload={upload} report={report} />
        <PlanTable upload={upload} report={report} />
      </>
    );
  }
  const query = queryOf(upload);
  return (
    <>
      <Summary upload={upload} report={report} />
      <div class="solve">
        <GraphCard
          report={report}
          onInspect={(filter) => (query.value = { list: 'all', filter, page: 0 })}
        />
        <ArcTable report={report} query={query.value} onQuery={(next) => (query.value = next)} />
      </div>
    </>
  );
}

/** The user's own file: a network's flow and cut and what a change would do, or a table's plan. */
export function SolveView(): JSX.Element {
  const [shown, failed] = [loaded.value, refused.value];
  // Whatever comes of a new file is shown at the top.
  const latest = failed?.upload ?? shown?.upload;
  const seen = useRef(latest);
  useLayoutEffect(() => {
    if (latest !== seen.current) scrollTo(0, 0);
    seen.current = latest;
  }, [latest]);
  return (
    <>
      {/* A bad file's settings come first, under the message that may ask for one of them. */}
      <Refusal />
      {failed && <SettingsForm attempt={failed} open />}
      <Replacement />
      {shown ? <Result key={shown.upload} {...shown} /> : <Welcome />}
      {shown && shown.upload.file !== failed?.upload.file && <SettingsForm attempt={shown} />}
      <PasteBox open={!shown} />
      <Mishap />
      <JobBar />
    </>
  );
}
