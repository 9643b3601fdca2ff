import { Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatAmount } from '../../format.js';
import { IconButton } from '../../ui/controls.js';
import { Figure } from '../../ui/figure.js';
import type { Row } from '../workbench/report.js';
import { apply } from '../store.js';

/** One edge in the table. Its capacity can be typed over. */
export function ArcRow({ row }: { row: Row }): JSX.Element {
  const { edge, from, to, capacity, original, flow, status } = row;
  const [draft, setDraft] = useState<string>();

  async function change(text: string): Promise<void> {
    await apply({ type: 'capacity', edge, text });
    setDraft((latest) => (latest === text ? undefined : latest));
  }

  return (
    <tr>
      <th scope="row">
        <bdi>{from}</bdi> {row.undirected ? '↔' : '→'} <bdi>{to}</bdi>
        {status === 'widen' && (
          <span class="tag" title="Worth widening">
            {' '}
            ★&nbsp;widen
          </span>
        )}
        {status === 'cut' && <span class="tag"> cut</span>}
      </th>
      <td class="number">{flow !== undefined && <Figure amount={flow} />}</td>
      <td class="number">
        <input
          type="text"
          class="number"
          aria-label={`Capacity of ${from} to ${to}`}
          value={draft ?? String(capacity)}
          onInput={(event) => setDraft(event.currentTarget.value)}
          onChange={(event) => void change(event.currentTarget.value)}
        />
        {original !== undefined && (
          <div class="was hint">
            was {formatAmount(original)}
            <IconButton
              label={`Restore ${from} to ${to}`}
              icon={Undo2}
              onClick={() => void change(String(original))}
            />
          </div>
        )}
      </td>
    </tr>
  );
}
