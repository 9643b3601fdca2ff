import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { TextArea } from '../../ui/controls.js';
import { openText } from '../../intake.js';
import { pasted } from '../store.js';

/** Laying out more text than this in a box would stall the page, so it is loaded unseen. */
const LONGEST_SHOWN = 100_000;

function divertLongText(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (text.length <= LONGEST_SHOWN) return;
  event.preventDefault();
  openText(text);
}

/** A box for a network that is typed or pasted. */
export function PasteBox({ open }: { open: boolean }): JSX.Element {
  const { text, isDraft } = pasted.value;
  const [wasDraft] = useState(isDraft);
  function solve(): void {
    pasted.value = { text, isDraft: false };
    openText(text);
  }
  return (
    <details class="card" open={open || wasDraft} onPaste={divertLongText}>
      <summary>Paste a network</summary>
      <div class="stack">
        <TextArea
          label="The text of a file, or cells from a spreadsheet"
          placeholder={'from,to,capacity\nMill,Dock,12\nDock,Town,7.5'}
          value={text}
          onInput={(text) => (pasted.value = { text, isDraft: text.trim() !== '' })}
        />
        <div class="actions">
          <button type="button" disabled={text.trim() === ''} onClick={solve}>
            Solve this text
          </button>
        </div>
      </div>
    </details>
  );
}
