import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { GraphCard } from './graph/graph-card.js';
import { ArcTable } from './panels/arc-table.js';
import { PasteBox } from './panels/paste-box.js';
import { SettingsForm } from './panels/settings-form.js';
import { JobBar, Mishap } from './panels/status.js';
import { Summary } from './panels/summary.js';
import { Welcome } from './panels/welcome.js';
import type { Query } from './workbench/report.js';
import { attempt, type Loaded, loaded, mishap } from './store.js';

const FIRST_QUERY: Query = { list: 'cut', filter: '', page: 0 };

function Result({ upload, report }: Loaded): JSX.Element {
  const [query, setQuery] = useState(FIRST_QUERY);
  useEffect(() => setQuery(FIRST_QUERY), [upload]);
  return (
    <>
      <Summary key={upload.file} name={upload.file.name} report={report} />
      <div class="solve">
        <GraphCard
          report={report}
          onInspect={(filter) => setQuery({ list: 'all', filter, page: 0 })}
        />
        <ArcTable key={upload} report={report} query={query} onQuery={setQuery} />
      </div>
    </>
  );
}

/** The user's own network: its maximum flow, its cut, and what a change would do. */
export function SolveView(): JSX.Element {
  // Whatever comes of a new file is shown at the top.
  useEffect(() => void scrollTo(0, 0), [attempt.value]);
  // After a bad file the settings come first, under the message that may ask for one of them.
  const badFile = mishap.value?.kind === 'bad file';
  const settings = attempt.value && <SettingsForm upload={attempt.value} open={badFile} />;
  return (
    <>
      <Mishap />
      {badFile && settings}
      {loaded.value ? <Result {...loaded.value} /> : <Welcome />}
      {!badFile && settings}
      <PasteBox open={!loaded.value} />
      <JobBar />
    </>
  );
}
