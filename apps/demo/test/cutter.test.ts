import { createRandom } from '@preflow/generators';
import { expect, test } from 'vitest';
import { Cutter } from '../src/picture/cutter/cutter.js';
import { markPixels, type Stroke } from '../src/picture/cutter/strokes.js';

const [WIDTH, HEIGHT] = [90, 60];
const inDisc = (x: number, y: number) => Math.hypot(x - 25, y - 30) < 15;
const inSquare = (x: number, y: number) => Math.abs(x - 70) < 8 && Math.abs(y - 15) < 8;
const inBar = (x: number, y: number) => Math.abs(x - 70) < 8 && Math.abs(y - 45) < 4;
const isSpeck = (x: number, y: number) => x === 50 && y === 5;

const maskOf = (...shapes: (typeof inDisc)[]) =>
  Uint8Array.from({ length: WIDTH * HEIGHT }, (_, p) =>
    Number(shapes.some((has) => has(p % WIDTH, Math.floor(p / WIDTH)))),
  );

/** A red disc, square and speck and a yellow bar, on blue, with grain. */
function cutter() {
  const random = createRandom(7);
  const [red, yellow] = [maskOf(inDisc, inSquare, isSpeck), maskOf(inBar)];
  const data = Uint8ClampedArray.from({ length: 4 * WIDTH * HEIGHT }, (_, byte) => {
    const other = yellow[byte >> 2] ? [230, 220, 40] : [40, 90, 200];
    return ((red[byte >> 2] ? [210, 40, 40] : other)[byte % 4] ?? 255) + 16 * (random() - 0.5);
  });
  return new Cutter({ width: WIDTH, height: HEIGHT, data });
}

let id = 0;
const line = (brush: Stroke['brush'], ...points: Stroke['points']): Stroke => ({
  id: id++,
  brush,
  radius: 2,
  points,
});
const STROKES = [line('keep', [18, 30], [32, 30]), line('remove', [50, 15], [50, 55])];

test('what has the colour under Keep is kept, and smoothness drops a speck of it', () => {
  const picture = cutter();
  expect(picture.cut(STROKES, 65)?.kept).toEqual(maskOf(inDisc, inSquare));
  const rough = picture.cut(STROKES, 0)!.kept;
  expect(rough[5 * WIDTH + 50]).toBe(1);
});

test('a dab teaches a new colour, changes few pixels, and is undone exactly', () => {
  const picture = cutter();
  const before = picture.cut(STROKES, 65)!;
  const after = picture.cut([...STROKES, line('keep', [66, 45])], 65)!;
  expect(after.kept).toEqual(maskOf(inDisc, inSquare, inBar));
  expect(after.changedPixels).toBeLessThan(0.1 * WIDTH * HEIGHT);
  expect(picture.cut(STROKES, 65)?.kept).toEqual(before.kept);
});

test.each([0, 50, 100])(
  'at smoothness %i, a painted pixel stays on its last brush’s side',
  (smoothness) => {
    const random = createRandom(smoothness);
    const picture = cutter();
    const strokes = [...STROKES];
    const point = (): [number, number] => [random() * 110 - 10, random() * 80 - 10];
    for (let turn = 0; turn < 4; turn++) {
      strokes.push(line(turn % 2 ? 'keep' : 'remove', point(), point()));
      const { kept } = picture.cut(strokes, smoothness)!;
      const marks = markPixels(strokes, WIDTH, HEIGHT);
      expect(marks.filter((mark, pixel) => mark === (kept[pixel] ? -1 : 1))).toHaveLength(0);
    }
  },
);

test('where a picture has no edge to follow, the outline is no square', () => {
  const data = new Uint8ClampedArray(4 * WIDTH * HEIGHT).fill(128);
  const cross = [line('keep', [25, 30], [65, 30]), line('keep', [45, 10], [45, 50])];
  const frame = line('remove', [0, 0], [90, 0], [90, 60], [0, 60], [0, 0]);
  const { kept } = new Cutter({ width: WIDTH, height: HEIGHT, data }).cut([...cross, frame], 65)!;
  // With four neighbours the cross itself is as cheap as any outline within its square.
  expect([kept[24 * WIDTH + 51], kept[13 * WIDTH + 62]]).toEqual([1, 0]);
});

test('there is no cut until both brushes show', () => {
  expect(cutter().cut([], 50)).toBeUndefined();
  expect(cutter().cut([line('keep', [9, 9]), line('remove', [9, 9])], 50)).toBeUndefined();
});

test('a stroke marks the pixels within its radius, and none across the picture’s edge', () => {
  const marks = markPixels([{ ...line('keep', [2.5, 1.5], [9, 1.5]), radius: 1 }], 5, 4);
  expect(marks.join('').match(/.{5}/g)).toEqual(['00111', '01111', '00111', '00000']);
});
