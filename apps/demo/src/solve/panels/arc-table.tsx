import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatAmount } from '../../format.js';
import { TextField } from '../../ui/controls.js';
import { Pager } from '../../ui/pager.js';
import type { Page, Query, Report } from '../workbench/report.js';
import { ask } from '../store.js';
import { ArcRow } from './arc-row.js';

interface ArcTableProps {
  report: Report;
  query: Query;
  onQuery: (query: Query) => void;
}

function lists({ answer, edgeCount, changedCount }: Report): [Query['list'], string, number?][] {
  return [
    ['cut', 'Cut', answer?.cutCount],
    ['widen', 'Worth widening', answer?.widenCount],
    ['used', 'In use', answer?.usedCount],
    ['all', 'All', edgeCount],
    ['changed', 'Changed', changedCount || undefined],
  ];
}

/** The edges, a page at a time. The worker does the filtering and the paging. */
export function ArcTable({ report, query, onQuery }: ArcTableProps): JSX.Element {
  const offered = lists(report).filter(([, , size]) => size !== undefined);
  const list = offered.some(([name]) => name === query.list) ? query.list : offered[0][0];
  const [shown, setShown] = useState<Page>();
  useEffect(() => {
    void ask((workbench) => workbench.page({ ...query, list })).then(setShown);
  }, [report, query, list]);

  const { rows = [], page = 0, pageCount = 0 } = shown ?? {};
  const show = (change: Partial<Query>): void =>
    onQuery({ ...query, page: 0, follow: undefined, ...change });
  return (
    <section class="card stack arcs" aria-label="Arcs">
      <div class="tabs" role="group" aria-label="Arcs to list">
        {offered.map(([name, title, size = 0]) => (
          <button
            key={name}
            type="button"
            aria-pressed={name === list}
            onClick={() => show({ list: name })}
          >
            {title} <span class="hint">{formatAmount(size)}</span>
          </button>
        ))}
      </div>
      {shown?.isFromAll && <p class="hint">No arc in this list matches, so these are from All.</p>}
      <table>
        <thead>
          <tr>
            <th>Arc</th>
            {rows[0]?.cost !== undefined && <th class="number">Unit cost</th>}
            <th class="number">Flow</th>
            <th class="number">Capacity</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <ArcRow
              key={row.edge}
              row={row}
              list={shown?.list ?? list}
              otherColumns={report.otherColumns}
              onEdit={() => onQuery({ ...query, page, follow: row.edge })}
            />
          ))}
        </tbody>
      </table>
      <p class="hint">
        {shown?.pageCount === 0
          ? `No arc ${query.filter ? 'matches' : 'is in this list'}.`
          : 'Type over a capacity and press Enter to see what it would change.'}
      </p>
      <div class="fields">
        <TextField
          label="Only arcs that touch, or are called"
          placeholder="Any node or name"
          value={query.filter}
          onInput={(filter) => show({ filter })}
        />
        <Pager of="page" page={page} pageCount={pageCount} onTurn={(page) => show({ page })} />
      </div>
    </section>
  );
}
