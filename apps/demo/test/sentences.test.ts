import { expect, test } from 'vitest';
import { EXAMPLES } from '../src/watch/model/examples.js';
import { record } from '../src/watch/model/recording.js';
import { randomSketch, recordAll, sentences, sketchOf } from './support/recordings.js';

test('a textbook run is told step by step, each step with its reason', () => {
  const recording = record({ sketch: sketchOf('s a 5; a t 3'), rule: 'fifo', heuristics: false });
  expect(sentences(recording)).toEqual([
    'Flow only runs downhill, so the source s starts at height 3, the number of nodes, and every other node starts on the ground.',
    's fills its arc to a with 5, because the run opens by flooding every arc out of the source.',
    'a rises from 0 to 1, just above t, the lowest node it can send to, because it holds 5 and has no way downhill.',
    'a pushes 3 to t, because t is exactly one level lower and the arc has room; that fills the arc.',
    'a rises from 1 to 4, just above s, the lowest node it can send to, because it holds 2 and has no way downhill.',
    'a pushes 2 back to s, because s is exactly one level lower and sent it flow that can be undone; a has no excess left.',
    'The maximum flow is 3, because the only way out of the source’s side, a → t, is full.',
  ]);
});

test('every kind of step gets one whole sentence with a reason', () => {
  const sketches = [
    ...EXAMPLES.map(({ sketch }) => sketch),
    ...Array.from({ length: 20 }, (_, seed) => randomSketch(seed)),
    sketchOf('s a 90071992547409930001; a b 90071992547409920007; b t 90071992547409910003'),
  ];
  const recordings = sketches.flatMap(recordAll);
  for (const sentence of recordings.flatMap((recording) => sentences(recording).slice(1))) {
    expect(sentence).toMatch(/^\S.*, because .*\.$/);
    expect(sentence).not.toMatch(/undefined|NaN|\. | {2}/);
  }
  const kinds = new Set(recordings.flatMap(({ frames }) => frames.map(({ step }) => step?.type)));
  expect([...kinds].filter(Boolean).sort().join(' ')).toBe(
    'cancel cut gap global-relabel link push relabel return round saturate send',
  );
});

test('a push of the tree rule is put down to the size limit, which its two trees do pass', () => {
  const sketch = EXAMPLES.find(({ title }) => title === 'Comb')!.sketch;
  const recording = record({ sketch, rule: 'dynamic-tree', heuristics: false });
  const pushes = [...sentences(recording).entries()].filter(([, text]) => / pushes /.test(text));
  expect(pushes).not.toEqual([]);
  for (const [index, text] of pushes) {
    const { from, to, state } = recording.frames[index].step as any;
    const root = (node: number): number =>
      state.parents[node] < 0 ? node : root(state.parents[node]);
    const joined = recording.names.filter((_, node) => [root(from), root(to)].includes(root(node)));
    expect(joined.length).toBeGreaterThan(recording.names.length ** 2 / sketch.arcs.length);
    expect(text).toContain('size limit');
  }
});

test('a sink that cannot be reached is given as the reason for a flow of 0', () => {
  const recording = record({ sketch: sketchOf('s a 5; t a 3'), rule: 'fifo', heuristics: true });
  expect(sentences(recording).at(-1)).toMatch(/is 0, because no path leads/);
});
