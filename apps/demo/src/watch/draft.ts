import { batch, computed, signal } from '@preact/signals';
import { formatArcs } from './model/arc-text.js';
import type { Sketch } from './model/sketch.js';
import { recording, watch } from './store.js';

/** What the editor's three boxes hold. */
type Form = Record<keyof Sketch, string>;

/** Whether the editor is open. */
export const editing = signal(false);

/** What has been typed and not yet watched. It outlasts the editor, the example and the view. */
export const draft = signal<Form | undefined>(undefined);

/** The draft that was last discarded, until something else is typed. */
export const discarded = signal<Form | undefined>(undefined);

/** The last network that came from the editor. */
export const lastWritten = signal<Sketch | undefined>(undefined);

const onScreen = computed((): Form => {
  const { arcs, source, sink } = recording.value.sketch;
  return { arcs: formatArcs(arcs), source, sink };
});

/** What the editor shows: the draft, or else the network on screen. */
export const form = computed(() => draft.value ?? onScreen.value);

/** Takes what was typed. */
export function revise(typed: Partial<Form>): void {
  const next = { ...form.value, ...typed };
  draft.value = JSON.stringify(next) === JSON.stringify(onScreen.value) ? undefined : next;
  discarded.value = undefined;
}

/** Goes back to the network on screen. */
export function discard(): void {
  [discarded.value, draft.value] = [draft.value, undefined];
}

/** Watches the draft's network. If it cannot be watched, this throws and the draft stays. */
export function watchDraft(sketch: Sketch): void {
  batch(() => {
    watch({ sketch });
    if (draft.value) lastWritten.value = sketch;
    draft.value = undefined;
    editing.value = false;
  });
}
