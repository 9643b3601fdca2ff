import { Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { formatAmount } from '../../format.js';
import { IconButton } from '../../ui/controls.js';
import { Figure } from '../../ui/figure.js';
import type { Query, Row } from '../workbench/report.js';
import { apply } from '../store.js';
import { AmountBox } from './amount-box.js';

interface ArcRowProps {
  row: Row;
  /** The list that it is shown in. */
  list: Query['list'];
  /** The names of the file's other columns. */
  otherColumns: string[];
  onEdit: () => void;
}

/** Why a row is in a list to which it no longer belongs: it was changed there. */
function departure({ status, flow }: Row, list: Query['list']): string | undefined {
  if (list === 'used') return flow ? undefined : 'not in use';
  if (list === 'widen' && status !== 'widen') return 'no longer worth widening';
  return list === 'cut' && status !== 'cut' && status !== 'widen'
    ? 'no longer in the cut'
    : undefined;
}

/** One edge in the table. Its capacity can be typed over. */
export function ArcRow({ row, list, otherColumns, onEdit }: ArcRowProps): JSX.Element {
  const { edge, from, to, capacity, original, cost, lowerBound, flow, status } = row;
  const note = departure(row, list);

  function change(edit: Parameters<typeof apply>[0]): Promise<void> {
    onEdit();
    return apply(edit);
  }

  return (
    <tr>
      <th scope="row">
        <bdi>{from}</bdi> {row.undirected ? '↔' : '→'} <bdi>{to}</bdi>{' '}
        {status === 'widen' && (
          <span class="tag" title="Worth widening">
            ★&nbsp;widen
          </span>
        )}
        {status === 'cut' && <span class="tag">cut</span>}
        {note && <span class="tag left">{note}</span>}
        <div class="others hint">
          {lowerBound !== undefined && <span>at least {formatAmount(lowerBound)}</span>}
          {row.others.map(
            (text, column) =>
              text !== '' && (
                <span key={column}>
                  {otherColumns[column]}: <bdi>{text}</bdi>
                </span>
              ),
          )}
        </div>
      </th>
      {cost !== undefined && (
        <td class="number">
          <Figure amount={cost} />
        </td>
      )}
      <td class="number">{flow !== undefined && <Figure amount={flow} />}</td>
      <td class="number">
        <AmountBox
          label={`Capacity of ${from} to ${to}`}
          value={String(capacity)}
          onCommit={(text) => change({ type: 'capacity', edge, text })}
        />
        {original !== undefined && (
          <div class="was hint">
            was {formatAmount(original)}
            <IconButton
              label={`Restore ${from} to ${to}`}
              icon={Undo2}
              onClick={() => void change({ type: 'restore', edge })}
            />
          </div>
        )}
      </td>
    </tr>
  );
}
