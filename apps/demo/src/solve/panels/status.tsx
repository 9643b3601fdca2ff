import type { JSX } from 'preact';
import { Notice } from '../../ui/notice.js';
import { attempt, job, loaded, mishap } from '../store.js';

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

/** Why the last job came to nothing, and what is on screen instead. */
export function Mishap(): JSX.Element | null {
  if (!mishap.value) return null;
  const { kind, message } = mishap.value;
  const kept = loaded.value && `Still showing ${loaded.value.upload.file.name}, as it was.`;
  const dismiss = (): void => (mishap.value = undefined);
  if (kind === 'cancelled') return <Notice onDismiss={dismiss}>Cancelled. {kept}</Notice>;
  return (
    <Notice error onDismiss={dismiss}>
      {kind === 'bad file' && <strong>{attempt.value?.file.name} could not be used. </strong>}
      {message}
      <p class="hint">{kept}</p>
    </Notice>
  );
}
