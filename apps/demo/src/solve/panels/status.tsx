import type { JSX } from 'preact';
import { count } from '../../format.js';
import { useUndoKey } from '../../ui/keys.js';
import { Notice } from '../../ui/notice.js';
import { changesIn, earlier, job, loaded, mishap, refused, undoOpen } from '../store.js';

/** The job in hand, with its Cancel button. It floats, so a quick one does not shift the page. */
export function JobBar(): JSX.Element | null {
  if (!job.value) return null;
  const { activity, cancel } = job.value;
  return (
    <div class="card job">
      <div>
        <strong role="status">{activity.title}…</strong> <span class="hint">{activity.detail}</span>
        {activity.share === undefined ? (
          <progress key="unknown" aria-label="Progress" />
        ) : (
          <progress key="known" aria-label="Progress" value={activity.share} />
        )}
      </div>
      <button type="button" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

/** What is on screen in place of what was asked for. */
function Kept(): JSX.Element | undefined {
  return (
    loaded.value && <p class="hint">Still showing {loaded.value.upload.file.name}, as it was.</p>
  );
}

/** Why the last change came to nothing. It floats, and so is in sight wherever that was made. */
export function Mishap(): JSX.Element | null {
  if (!mishap.value) return null;
  const { kind, message } = mishap.value;
  return (
    <Notice error={kind !== 'cancelled'} floating onDismiss={() => (mishap.value = undefined)}>
      {message}
      <Kept />
    </Notice>
  );
}

/** Why the last file could not be used. */
export function Refusal(): JSX.Element | null {
  if (!refused.value) return null;
  return (
    <Notice error onDismiss={() => (refused.value = undefined)}>
      <strong>{refused.value.upload.file.name} could not be used. </strong>
      {refused.value.message}
      <Kept />
    </Notice>
  );
}

/** Ctrl+Z in a file with changes would be meant for one of those. */
function undoByKey(): void {
  if (loaded.value && changesIn(loaded.value) === 0) undoOpen();
}

/** What the file on screen replaced, with the way back. */
export function Replacement(): JSX.Element | null {
  useUndoKey(undoByKey);
  const last = earlier.value.at(-1);
  if (!last) return null;
  const { file } = last.upload;
  const changedCount = changesIn(last);
  return (
    <Notice onUndo={undoOpen}>
      This replaced {file === loaded.value?.upload.file ? 'another reading of the file' : file.name}
      {changedCount > 0 && `, with ${count(changedCount, 'change')}`}.
    </Notice>
  );
}
