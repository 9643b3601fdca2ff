import { batch, computed, signal } from '@preact/signals';
import { messageOf } from '../format.js';
import { Connection } from '../remote.js';
import { touchScreen } from '../ui/media.js';
import type { Cutout } from './cutter/cutter.js';
import type { Brush, Stroke } from './cutter/strokes.js';
import type { CutterApi } from './cutter/worker.js';
import { maskOf } from './draw.js';
import { type Photo, readPhoto } from './photo.js';
import { drawSample, SAMPLE_STROKES } from './sample.js';

/** A picture with what is painted on it. */
interface Painting {
  photo: Photo;
  strokes: Stroke[];
}

/** The painting after each thing that the user did, so that any of them can be undone. */
const history = signal<Painting[]>([]);

/** The picture on screen. */
export const photo = computed(() => history.value.at(-1)?.photo);

/** The strokes on the picture. */
export const strokes = computed(() => history.value.at(-1)?.strokes ?? []);

/** Whether there is anything to undo. */
export const canUndo = computed(() => history.value.length > 1);

/** Whether the user has painted on any picture. The sample's own strokes have the first ids. */
export const hasStrokes = computed(() =>
  history.value.some(({ strokes }) => strokes.some(({ id }) => id >= SAMPLE_STROKES.length)),
);

/** The picture that Undo would bring back, if the last thing done was to replace it. */
export const replaced = computed(() => {
  const before = history.value.at(-2)?.photo;
  return before === photo.value ? undefined : before;
});

/** The brush in hand. */
export const brush = signal<Brush>('keep');

/** Whether a finger scrolls the page instead of painting, as it does until a brush is taken. */
export const scrolling = signal(touchScreen.value);

/** From 0, where each pixel goes by its colour, to 100, where a short outline matters most. */
export const smoothness = signal(65);

/** The latest cut of the picture on screen, with its mask. */
export const cutout = signal<(Cutout & { mask: HTMLCanvasElement }) | undefined>(undefined);

/** Whether the cut on screen is behind the strokes. */
export const cutting = signal(false);

/** Why the last file, cut or download came to nothing. */
export const failure = signal<string | undefined>(undefined);

let connection: Connection<CutterApi> | undefined;
/** The picture that the worker holds. */
let sent: Photo | undefined;
/** Whether something has changed since the worker was last asked. */
let outdated = false;
let lastId = SAMPLE_STROKES.length;
let lastFile: File | undefined;

async function cutOnce(current: Photo): Promise<void> {
  connection ??= new Connection(
    new Worker(new URL('./cutter/worker.ts', import.meta.url), { type: 'module' }),
  );
  const [painted, smooth] = [strokes.value, smoothness.value];
  if (sent !== current) await connection.call((cutter) => cutter.open(current.pixels));
  sent = current;
  const cut = await connection.call((cutter) => cutter.cut(painted, smooth));
  if (photo.value === current) cutout.value = cut && { ...cut, mask: maskOf(current, cut) };
}

/** Brings the cut up to date. Changes made while the worker is busy are cut together afterwards. */
async function recut(): Promise<void> {
  outdated = true;
  if (cutting.value) return;
  cutting.value = true;
  try {
    while (outdated && photo.value) {
      outdated = false;
      await cutOnce(photo.value);
    }
  } catch (error) {
    failure.value = messageOf(error);
  } finally {
    cutting.value = false;
  }
}

function revise(next: Painting[]): void {
  batch(() => {
    if (next.at(-1)?.photo !== photo.value) cutout.value = undefined;
    history.value = next;
    failure.value = undefined;
    if (strokes.value.length === 0) brush.value = 'keep';
  });
  void recut();
}

function repaint(painted: Stroke[]): void {
  if (photo.value) revise([...history.value, { photo: photo.value, strokes: painted }]);
}

/** Takes up a brush. */
export function takeBrush(chosen: Brush): void {
  brush.value = chosen;
  scrolling.value = false;
}

/** Shows the sample, already painted, unless there is a picture on screen. */
export function ensurePhoto(): void {
  if (photo.value) return;
  const sample = drawSample();
  const painted = SAMPLE_STROKES.map((stroke, id) => ({ ...stroke, id }));
  const stages = [[], ...painted.map((_, index) => painted.slice(0, index + 1))];
  history.value = stages.map((strokes) => ({ photo: sample, strokes }));
  void recut();
}

/** Shows an image file. If it is no image, the picture on screen stays as it was. */
export async function openPhoto(file: File): Promise<void> {
  lastFile = file;
  try {
    const next = await readPhoto(file);
    if (lastFile !== file) return;
    revise([...history.value, { photo: next, strokes: [] }]);
    takeBrush('keep');
  } catch (error) {
    if (lastFile === file) failure.value = messageOf(error);
  }
}

/** Adds a stroke. */
export function paint(stroke: Omit<Stroke, 'id'>): void {
  repaint([...strokes.value, { ...stroke, id: ++lastId }]);
}

/** Takes back the last stroke, clearing or change of picture. */
export function undo(): void {
  if (canUndo.value) revise(history.value.slice(0, -1));
}

/** Takes away every stroke. */
export function clear(): void {
  if (strokes.value.length > 0) repaint([]);
}

/** Cuts again with another smoothness. */
export function setSmoothness(value: number): void {
  smoothness.value = value;
  void recut();
}
