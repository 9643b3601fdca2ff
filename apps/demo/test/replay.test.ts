import { describe, expect, test } from 'vitest';
import { counters } from '../src/watch/model/bounds.js';
import { EXAMPLES } from '../src/watch/model/examples.js';
import { admissibleWay } from '../src/watch/model/replay.js';
import { bruteMinCut } from './support/oracle.js';
import { randomSketch, recordAll, sketchOf } from './support/recordings.js';

const sketches = [
  ...EXAMPLES.map(({ sketch }) => sketch),
  ...Array.from({ length: 40 }, (_, seed) => randomSketch(seed)),
];
const recordings = sketches.flatMap(recordAll);

describe('a replayed run', () => {
  test('ends on the engine’s flows, with the minimum cut’s capacity in the sink', () => {
    for (const { frames, result, network } of recordings) {
      const { flows, excess } = frames.at(-1)!;
      expect(flows).toEqual([...result.flows]);
      expect(excess.slice(1, -1).filter(Boolean)).toEqual([]);
      expect(excess.at(-1)).toBeCloseTo(bruteMinCut(network, 0, network.nodeCount - 1), 9);
    }
  });

  test('counts what the engine counts', () => {
    for (const { frames, result } of recordings) {
      const { saturating, nonSaturating, ...rest } = frames.at(-1)!.counts;
      const pushes = saturating + nonSaturating;
      expect(result.stats).toMatchObject({ ...rest, pushes, saturatingPushes: saturating });
    }
  });

  test('pushes and links only along arcs that were shown as admissible', () => {
    for (const { frames, network } of recordings) {
      frames.forEach(({ step }, index) => {
        if (step?.type !== 'push' && step?.type !== 'link') return;
        const way = admissibleWay(network, frames[index - 1], step.arc);
        expect(way).toBe(step.backward ? 'backward' : 'forward');
      });
    }
  });

  test('moves a send along its whole path in one step', () => {
    const frames = recordings.flatMap((recording) => recording.frames);
    expect(frames.filter(({ step }) => step?.type === 'push' && step.viaTree)).toEqual([]);
    for (const { step, moves } of frames) {
      if (step?.type === 'send') expect(moves.map(({ to }) => to)).toEqual(step.path.slice(1));
    }
  });

  test('keeps every counter within the bound beside it', () => {
    for (const recording of recordings) {
      const shown = counters(recording, recording.frames.at(-1)!);
      expect(shown.filter(({ value, bound }) => bound && value > bound.limit)).toEqual([]);
    }
  });

  test('shows bounds that are the values of their formulas', () => {
    const recording = recordings.find(({ rule }) => rule === 'highest-label')!;
    expect(counters(recording, recording.frames[0]).map(({ bound }) => bound)).toEqual([
      { formula: '2V−1', limit: 11 },
      { formula: '(2V−1)(V−2)', limit: 44 },
      { formula: '2VE', limit: 96 },
      { formula: '8V²√E', limit: 814 },
    ]);
  });

  test.each([
    ['decimals', 's a 0.1; s a 0.2; a t 1', 0.3],
    ['integers past 2^53', 's a 9007199254740993; s a 2; a t Infinity', 9007199254740995n],
    ['a huge stand-in beside a decimal', 's a 1e18; a t 2.5', 2.5],
  ])('adds %s exactly', (_, arcs, value) => {
    for (const { frames } of recordAll(sketchOf(arcs))) {
      expect(frames.at(-1)!.excess.at(-1)).toBe(value);
    }
  });
});

describe('the examples teach what they promise', () => {
  const run = (title: string, rule: string, heuristics = false) =>
    recordAll(EXAMPLES.find((example) => example.title === title)!.sketch).find(
      (recording) => recording.rule === rule && recording.heuristics === heuristics,
    )!;
  const steps = (title: string) => run(title, 'relabel-to-front').frames.map(({ step }) => step);

  test('Second thoughts undoes a push', () => {
    expect(steps('Second thoughts')).toContainEqual(
      expect.objectContaining({ type: 'push', backward: true }),
    );
  });

  test('Narrow exit takes fewer relabels with heuristics', () => {
    const relabels = (on: boolean) => run('Narrow exit', 'fifo', on).result.stats.relabels;
    expect(relabels(true)).toBeLessThan(relabels(false) / 2);
  });

  test('Comb takes the pushes that its lesson gives, and trees take fewer steps than FIFO', () => {
    const runs = ['fifo', 'dynamic-tree', 'highest-label'].map((rule) => run('Comb', rule));
    const { lesson } = EXAMPLES.find(({ title }) => title === 'Comb')!;
    expect(runs.map(({ result }) => String(result.stats.pushes))).toEqual(lesson.match(/\d+/g));
    expect(runs[1].frames.length).toBeLessThan(runs[0].frames.length);
  });

  test('Roundabout cancels a cycle', () => {
    expect(steps('Roundabout')).toContainEqual(expect.objectContaining({ type: 'cancel' }));
  });
});
