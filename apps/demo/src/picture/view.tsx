import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { count, formatTime } from '../format.js';
import { Notice } from '../ui/notice.js';
import { Easel } from './easel.js';
import type { Photo } from './photo.js';
import {
  brush,
  cutout,
  cutting,
  ensurePhoto,
  failure,
  photo,
  replaced,
  scrolling,
  strokes,
} from './store.js';
import { Tools } from './tools.js';

/** What to ask for when a brush has not been used: if it is in hand, and if it is not. */
const PROMPTS = {
  keep: {
    paint: 'Paint a stroke of Keep on what you want.',
    choose: 'Now choose Keep, and paint a stroke on what you want.',
  },
  remove: {
    paint: 'Paint a stroke of Remove on what you do not want.',
    choose: 'Now choose Remove, and paint a stroke on the rest.',
  },
};

function progress(): string {
  const cut = cutout.value;
  if (cut) {
    const solved = `${count(cut.kept.length, 'pixel')}, cut in ${formatTime(cut.milliseconds)}`;
    if (cut.changedPixels === undefined) return `${solved}.`;
    return `${solved} from the last flow, with ${count(cut.changedPixels, 'pixel')} changed.`;
  }
  const used = new Set(strokes.value.map(({ brush }) => brush));
  const inHand = scrolling.value ? undefined : brush.value;
  if (inHand && !used.has(inHand)) return PROMPTS[inHand].paint;
  if (!used.has('keep')) return PROMPTS.keep.choose;
  if (!used.has('remove')) return PROMPTS.remove.choose;
  return cutting.value ? 'Cutting…' : 'Both Keep and Remove must show on the picture.';
}

function describeSize({ name, width, height, pixels }: Photo): string {
  const whole = pixels.width === width && pixels.height === height;
  const grid = whole ? '' : `, cut at ${pixels.width} × ${pixels.height}`;
  return `${name}, ${width} × ${height} pixels${grid}`;
}

/** Cuts something out of a picture, by a minimum cut between two brushes. */
export function PictureView(): JSX.Element {
  useEffect(ensurePhoto, []);
  return (
    <>
      {failure.value && (
        <Notice error floating onDismiss={() => (failure.value = undefined)}>
          {failure.value}
        </Notice>
      )}
      <section class="card stack picture">
        <div>
          <h2 class="headline">Cut something out of a picture</h2>
          <p class="hint">
            Paint on what to keep and what to remove. Drop or paste a picture of your own: it stays
            in your browser.{' '}
            <span class="for-fingers">
              With a brush in hand, one finger paints, and two scroll or zoom.
            </span>
          </p>
        </div>
        <Tools />
        <strong class="progress" role="status" aria-busy={cutting.value}>
          {progress()}{' '}
          {replaced.value && <span class="hint">Undo brings back the last picture.</span>}
        </strong>
        {photo.value && <Easel photo={photo.value} />}
        <p class="hint">{photo.value && describeSize(photo.value)}</p>
      </section>
      <section class="primer">
        <h2>How it works</h2>
        <ol>
          <li>
            <h3>Every pixel is a node</h3>
            The source pulls on pixels whose colours are like those under Keep, and the sink on
            those like Remove. A painted pixel cannot change sides.
          </li>
          <li>
            <h3>Neighbours hold together</h3>
            Each pixel has eight. Wide arcs join those of like colour, and narrow ones cross an
            edge. Smoothness sets how much they count against the pull of colour.
          </li>
          <li>
            <h3>The minimum cut is the outline</h3>
            It is the cheapest way to part the source from the sink. A stroke changes some
            capacities, and the solver goes on from the flow that it has.
          </li>
        </ol>
      </section>
    </>
  );
}
