import type { Amount } from '@preflow/core';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatAmount } from '../../format.js';
import { keptFor } from '../../ui/kept.js';
import { Pager } from '../../ui/pager.js';
import type { Cell, Line, Place, PlanReport, PlanRow, Sheet } from '../plan/report.js';
import { ask } from '../store.js';
import type { Upload } from '../workbench/read.js';

const placeOf = keptFor<Upload, Place>(() => ({ rows: 0, columns: 0 }));

const KEYS = {
  transport:
    'A filled cell has the amount to ship, at its cost for each unit. Any other has its cost alone, or × if it is closed.',
  assignment: 'The cells with a tick are the chosen pairs. A pair with × is not allowed.',
};

function PlanCell({ cell, isTransport }: { cell?: Cell; isTransport: boolean }): JSX.Element {
  if (!cell) return <td class="idle">×</td>;
  const cost = formatAmount(cell.cost);
  if (!(cell.amount > 0)) return <td class="idle">{cost}</td>;
  return (
    <td class="used">
      <strong>{isTransport ? formatAmount(cell.amount) : `✓ ${cost}`}</strong>
      {isTransport && <small> at {cost}</small>}
    </td>
  );
}

function Margin({ line, word }: { line: Line; word: string }): JSX.Element {
  return (
    <td class="margin">
      {formatAmount(line.limit)}
      {line.left > 0 && (
        <small class="left-over">
          {' '}
          {formatAmount(line.left)} {word}
        </small>
      )}
    </td>
  );
}

/** Where a row's plan is, for a table whose columns are not all in sight. */
function partnersOf({ partners, morePartners }: PlanRow, isTransport: boolean): string {
  const load = (amount: Amount): string => (isTransport ? `${formatAmount(amount)} to ` : '');
  const named = partners.map(
    ({ name, amount, cost }) => `${load(amount)}${name} at ${formatAmount(cost)}`,
  );
  return [...named, ...(morePartners > 0 ? [`${formatAmount(morePartners)} more`] : [])].join('; ');
}

/** The user's own table, with the plan on it. A large one is shown a page at a time. */
export function PlanTable({
  upload,
  report,
}: {
  upload: Upload;
  report: PlanReport;
}): JSX.Element | null {
  const place = placeOf(upload);
  const [sheet, setSheet] = useState<Sheet>();
  useEffect(
    () => void ask((workbench) => workbench.sheet(place.value)).then(setSheet),
    [report, place.value],
  );
  if (!sheet) return null;

  const { rows, columns, pageCounts } = sheet;
  const isTransport = report.problem === 'transport';
  const isWide = pageCounts.columns > 1;
  const label = ({ name, left }: Line): JSX.Element => (
    <>
      <bdi>{name}</bdi>
      {!isTransport && left > 0 && <small class="left-over"> unpaired</small>}
    </>
  );
  return (
    <section class="card stack plan">
      <div class="figures" tabIndex={0} role="group" aria-label="The plan">
        <table>
          <thead>
            <tr>
              <td />
              {isWide && <th scope="col">{isTransport ? 'Ships' : 'Paired with'}</th>}
              {columns.map((column, at) => (
                <th key={at} scope="col">
                  {label(column)}
                </th>
              ))}
              {isTransport && (
                <th scope="col" class="margin">
                  Supply
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                <th scope="row">{label(row)}</th>
                {isWide && <td>{partnersOf(row, isTransport)}</td>}
                {row.cells.map((cell, at) => (
                  <PlanCell key={at} cell={cell} isTransport={isTransport} />
                ))}
                {isTransport && <Margin line={row} word="unused" />}
              </tr>
            ))}
          </tbody>
          {isTransport && (
            <tfoot>
              <tr>
                <th scope="row">Demand</th>
                {isWide && <td />}
                {columns.map((column, at) => (
                  <Margin key={at} line={column} word="unmet" />
                ))}
                <td />
              </tr>
            </tfoot>
          )}
        </table>
      </div>
      <div class="fields">
        <p class="hint">{KEYS[report.problem]}</p>
        {(['rows', 'columns'] as const).map((way) => (
          <Pager
            key={way}
            of={way}
            page={place.value[way]}
            pageCount={pageCounts[way]}
            onTurn={(page) => (place.value = { ...place.value, [way]: page })}
          />
        ))}
      </div>
    </section>
  );
}
