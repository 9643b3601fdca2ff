import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { keptFor } from '../ui/kept.js';
import { GraphCard } from './graph/graph-card.js';
import { ArcTable } from './panels/arc-table.js';
import { PasteBox } from './panels/paste-box.js';
import { SettingsForm } from './panels/settings-form.js';
import { JobBar, Mishap, Refusal, Replacement } from './panels/status.js';
import { Summary } from './panels/summary.js';
import { Welcome } from './panels/welcome.js';
import type { Upload } from './workbench/read.js';
import type { Query } from './workbench/report.js';
import { type Loaded, loaded, refused } from './store.js';

const queryOf = keptFor<Upload, Query>(() => ({ list: 'cut', filter: '', page: 0 }));

function Result({ upload, report }: Loaded): JSX.Element {
  const query = queryOf(upload);
  return (
    <>
      <Summary name={upload.file.name} report={report} />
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

/** The user's own network: its maximum flow, its cut, and what a change would do. */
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
