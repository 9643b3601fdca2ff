import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Stroke } from './cutter/strokes.js';
import { BRUSH_COLOURS, drawCutout, drawVeiled, strokePath } from './draw.js';
import type { Photo } from './photo.js';
import { brush, cutout, paint, scrolling, strokes } from './store.js';

/** Half a brush's width on screen, in CSS pixels. */
const BRUSH_RADIUS = 6;

/** A canvas on screen has no side longer than this, which is sharp enough and quick to draw. */
const LONGEST_SIDE = 1400;

interface LayerProps {
  photo: Photo;
  label: string;
  draw: typeof drawCutout;
}

function Layer({ photo, label, draw }: LayerProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const mask = cutout.value?.mask;
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (context) draw(context, photo, mask);
  }, [photo, mask]);
  const scale = Math.min(LONGEST_SIDE / Math.max(photo.width, photo.height), 1);
  const [width, height] = [photo.width, photo.height].map((side) => Math.ceil(side * scale));
  return <canvas ref={canvas} width={width} height={height} role="img" aria-label={label} />;
}

/** The strokes, drawn over the picture. The one being painted is cut when the pointer lifts. */
function Strokes({ photo }: { photo: Photo }): JSX.Element {
  const { width, height } = photo.pixels;
  // A ref, because several pointer events can come between two renderings.
  const wet = useRef<Stroke | undefined>(undefined);
  const [, setShown] = useState<Stroke>();
  const setWet = (stroke?: Stroke): void => setShown((wet.current = stroke));

  // A second finger, wherever it lands, makes the first one part of a pinch or a scroll.
  useEffect(() => {
    const giveWay = ({ isPrimary }: PointerEvent): void => void (isPrimary || setWet(undefined));
    addEventListener('pointerdown', giveWay);
    return () => removeEventListener('pointerdown', giveWay);
  }, []);

  function locate(event: PointerEvent): { point: [number, number]; scale: number } {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const scale = width / box.width;
    const y = ((event.clientY - box.top) * height) / box.height;
    return { point: [(event.clientX - box.left) * scale, y], scale };
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary || wet.current) return;
    if (scrolling.value && event.pointerType !== 'mouse') return;
    scrolling.value = false;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const { point, scale } = locate(event);
    const radius = BRUSH_RADIUS * scale;
    setWet({ id: event.pointerId, brush: brush.value, radius, points: [point] });
  }

  function onPointerMove(event: PointerEvent): void {
    if (wet.current?.id !== event.pointerId) return;
    setWet({ ...wet.current, points: [...wet.current.points, locate(event).point] });
  }

  function onPointerEnd(event: PointerEvent): void {
    if (wet.current?.id !== event.pointerId) return;
    if (event.type === 'pointerup') paint(wet.current);
    setWet(undefined);
  }

  return (
    <svg
      class={scrolling.value ? 'strokes' : 'strokes painting'}
      viewBox={`0 0 ${width} ${height}`}
      preserveAspectRatio="none"
      aria-hidden="true"
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerEnd}
      onPointerCancel={onPointerEnd}
    >
      {[...strokes.value, ...(wet.current ? [wet.current] : [])].map((stroke, index) => (
        <path
          key={index}
          d={strokePath(stroke)}
          stroke={BRUSH_COLOURS[stroke.brush]}
          stroke-width={2 * stroke.radius}
        />
      ))}
    </svg>
  );
}

/** The picture to paint on, and beside it what is kept. */
export function Easel({ photo }: { photo: Photo }): JSX.Element {
  return (
    <div class="easel" style={{ '--shape': photo.width / photo.height }}>
      <div class="pane">
        <Layer photo={photo} label="The picture to paint on" draw={drawVeiled} />
        <Strokes key={photo} photo={photo} />
      </div>
      <div class="pane">
        <Layer photo={photo} label="The cut-out" draw={drawCutout} />
      </div>
    </div>
  );
}
