import { Download, Hand, Trash2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { messageOf } from '../format.js';
import { useUndoKey } from '../ui/keys.js';
import { saveAs } from '../ui/save.js';
import { BRUSH_COLOURS, toPng } from './draw.js';
import {
  brush,
  canUndo,
  clear,
  cutout,
  cutting,
  failure,
  photo,
  scrolling,
  setSmoothness,
  smoothness,
  strokes,
  takeBrush,
  undo,
} from './store.js';

const BRUSHES = [
  ['keep', 'Keep'],
  ['remove', 'Remove'],
] as const;

async function download(): Promise<void> {
  // The last stroke belongs in the file, even if its cut is still on the way.
  while (cutting.value) await new Promise((resume) => setTimeout(resume, 20));
  const [current, cut] = [photo.value, cutout.value];
  if (!current || !cut) return;
  try {
    saveAs(await toPng(current, cut.mask), current.name, '-cut.png');
  } catch (error) {
    failure.value = messageOf(error);
  }
}

/** The brushes, the smoothness, undo, clear and download. */
export function Tools(): JSX.Element {
  useUndoKey(undo);
  return (
    <div class="picture-tools">
      <div class="brushes" role="group" aria-label="Brush">
        {BRUSHES.map(([name, title]) => (
          <button
            key={name}
            type="button"
            aria-pressed={brush.value === name && !scrolling.value}
            onClick={() => takeBrush(name)}
          >
            <span class="swatch" style={{ background: BRUSH_COLOURS[name] }} />
            {title}
          </button>
        ))}
        <button
          type="button"
          class="for-fingers"
          aria-pressed={scrolling.value}
          onClick={() => (scrolling.value = true)}
        >
          <Hand />
          Scroll
        </button>
      </div>
      <label class="smoothness">
        Smoothness
        <input
          type="range"
          step={5}
          value={smoothness.value}
          onInput={(event) => setSmoothness(event.currentTarget.valueAsNumber)}
        />
      </label>
      <div class="actions">
        <button type="button" aria-disabled={!canUndo.value} onClick={undo}>
          <Undo2 />
          Undo
        </button>
        <button type="button" aria-disabled={strokes.value.length === 0} onClick={clear}>
          <Trash2 />
          Clear
        </button>
        <button
          type="button"
          class="primary"
          aria-disabled={!cutout.value}
          onClick={() => void download()}
        >
          <Download />
          Download PNG
        </button>
      </div>
    </div>
  );
}
