import { computed, effect } from '@preact/signals';
import { view } from './navigation.js';
import { hasStrokes } from './picture/store.js';
import { hasWork } from './solve/store.js';
import { draft, lastWritten } from './watch/draft.js';
import { isSameSketch } from './watch/model/sketch.js';
import { recording } from './watch/store.js';

/** The address holds a network only while Watch shows it. */
const isWrittenSafe = computed(
  () =>
    !lastWritten.value ||
    (view.value === 'watch' && isSameSketch(lastWritten.value, recording.value.sketch)),
);

const wouldLoseWork = computed(
  () => hasStrokes.value || hasWork.value || draft.value !== undefined || !isWrittenSafe.value,
);

/** Has the browser ask before a reload or a departure that would lose something, in any view. */
export function warnBeforeLosingWork(): void {
  const warn = (event: Event): void => event.preventDefault();
  // A page that always listened would be kept out of Firefox's cache for Back.
  effect(() => {
    if (!wouldLoseWork.value) return undefined;
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  });
}
