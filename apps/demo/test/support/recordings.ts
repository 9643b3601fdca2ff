import { readFileSync } from 'node:fs';
import { createRandom } from '@preflow/generators';
import { RULE_CHOICES } from '../../src/rules.js';
import { record, type Recording } from '../../src/watch/model/recording.js';
import { parseArcs } from '../../src/watch/model/arc-text.js';
import { describe } from '../../src/watch/model/sentences.js';
import type { Sketch } from '../../src/watch/model/sketch.js';

/** The text of the example with long names, a header and a fourth column. */
export const ROADS = readFileSync(
  new URL('../../../../examples/roads.csv', import.meta.url),
  'utf8',
);

/** A sketch from s to t, with semicolons between its arcs. */
export function sketchOf(arcs: string): Sketch {
  return { arcs: parseArcs(arcs.replaceAll(';', '\n')), source: 's', sink: 't' };
}

/** A sketch's run under every rule, with and without heuristics. */
export function recordAll(sketch: Sketch) {
  return RULE_CHOICES.flatMap(([rule]) =>
    [false, true].map((heuristics) => record({ sketch, rule, heuristics })),
  );
}

/** A multigraph with loops, opposite arcs, zeros, decimals and infinite arcs, but a finite flow. */
export function randomSketch(seed: number): Sketch {
  const random = createRandom(seed);
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
  const nodes = ['s', 'a', 'b', 'c', 'd', 't'];
  const arcs = Array.from({ length: 14 }, () => {
    const [from, to] = [pick(nodes), pick(nodes)];
    const capacities = ['0', '0.1', '0.2', '1', '3', '7.25', ...(to === 't' ? [] : ['Infinity'])];
    return `${from} ${to} ${pick(capacities)}`;
  });
  return sketchOf(['s a 4', 'd t 2', ...arcs].join(';'));
}

/** A run's captions, as plain text. */
export function sentences(recording: Recording) {
  return recording.frames.map((_, index) =>
    describe(recording, index)[1]
      .map((part) => (typeof part === 'number' ? recording.names[part] : part))
      .join('')
      .replaceAll('\u00a0', ' '),
  );
}
