import { batch, computed, effect, signal } from '@preact/signals';
import { exampleOf, EXAMPLES } from './model/examples.js';
import { encodeLink } from './model/link.js';
import { record, type Setup } from './model/recording.js';
import { frameAt } from './model/replay.js';
import { isSameSketch, type Sketch } from './model/sketch.js';

/** How long a step stays on screen at normal speed. */
const STEP_MS = 1500;

/** The run on screen. */
export const recording = signal(
  record({ sketch: EXAMPLES[0].sketch, rule: 'relabel-to-front', heuristics: false }),
);

/** Every network that has been watched and is no example, so that the menu can offer it again. */
export const ownSketches = signal<Sketch[]>([]);

/** The run of the user's own network that an example has just replaced, and its moment. */
export const replaced = signal<{ setup: Setup; moment: number } | undefined>(undefined);

/** The index of the frame on screen. */
export const position = signal(0);

/** The index of the closing frame. */
export const lastPosition = computed(() => recording.value.frames.length - 1);

/** Whether the steps advance by themselves. */
export const playing = signal(false);

/** How many times faster than normal they do. */
export const speed = signal(1);

const momentShown = computed(() => recording.value.frames[position.value].moment);

/** The fragment of the link to what is on screen. */
export const link = computed(() => encodeLink({ ...recording.value, position: momentShown.value }));

/** Pauses on a frame, or on the nearest that there is. */
export function seek(target: number): void {
  batch(() => {
    playing.value = false;
    position.value = Math.max(0, Math.min(target, lastPosition.value));
  });
}

/** Shows another run at a moment. If it cannot be recorded, this throws and the present one stays. */
export function watch(changes: Partial<Setup>, moment = 0): void {
  const { sketch, rule, heuristics } = { ...recording.value, ...changes };
  const next = record({ sketch, rule, heuristics });
  batch(() => {
    if (!exampleOf(sketch)) {
      const isKnown = ownSketches.value.some((own) => isSameSketch(own, sketch));
      if (!isKnown) ownSketches.value = [...ownSketches.value, sketch];
      replaced.value = undefined;
    } else if (!exampleOf(recording.value.sketch)) {
      replaced.value = { setup: recording.value, moment: momentShown.value };
    }
    recording.value = next;
    seek(frameAt(next.frames, moment));
  });
}

/** Goes back to the run that an example replaced. */
export function undoExample(): void {
  if (replaced.value) watch(replaced.value.setup, replaced.value.moment);
}

/** Plays or pauses. Playing from the end starts again. */
export function togglePlaying(): void {
  batch(() => {
    playing.value = !playing.value;
    if (playing.value) position.value = (position.value + 1) % (lastPosition.value + 1);
  });
}

effect(() => {
  if (!playing.value) return undefined;
  if (position.value === lastPosition.value) {
    playing.value = false;
    return undefined;
  }
  const timer = setTimeout(() => position.value++, STEP_MS / speed.value);
  return () => clearTimeout(timer);
});
