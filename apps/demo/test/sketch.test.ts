import { expect, test } from 'vitest';
import { record } from '../src/watch/model/recording.js';
import { formatArcs, parseArcs } from '../src/watch/model/arc-text.js';
import { toProblem } from '../src/watch/model/sketch.js';
import { sketchOf } from './support/recordings.js';

test('arcs are read with commas or spaces, and are written as they are read', () => {
  const arcs = parseArcs('  s  a\t2.5 \r\n\nOld town , __proto__, ∞\n');
  expect(arcs).toEqual([
    ['s', 'a', '2.5'],
    ['Old town', '__proto__', '∞'],
  ]);
  expect(parseArcs(formatArcs(arcs))).toEqual(arcs);
});

test.each([
  ['s, t, 1,200', ['s', 't', '1,200']],
  ['s,t,1,200.5', ['s', 't', '1,200.5']],
  ['s t 1,200,000', ['s', 't', '1,200,000']],
  ['s;t;1,200,000', ['s', 't', '1,200,000']],
  ['1,200,300', ['1', '200', '300']],
  ['"Mill, east",t,"1,200"', ['Mill, east', 't', '1,200']],
  ['Old town\tPort, the "Dock"\t1,200\t\r\n', ['Old town', 'Port, the "Dock"', '1,200']],
  ['From\tTo\tLimit\ns\tt\t4', ['s', 't', '4']],
  ['A\tB\tRoad\tMax capacity\ns\tt\t\t4', ['s', 't', '4']],
  ['from,to,capacity,length\ns,t,1,200', ['s', 't', '1']],
  ['from, to, capacity, length\ns, t, 1,200', ['s', 't', '1,200']],
])('%j is read as one arc, and is written so that it reads back', (text, arc) => {
  expect(parseArcs(text)).toEqual([arc]);
  expect(parseArcs(formatArcs(parseArcs(text)))).toEqual([arc]);
});

test('nodes stand in the order of the flow, from the source to the sink', () => {
  expect(toProblem(sketchOf('c t 1; b c 1; s c 1; s b 1; a b 1; s a 1')).names.join('')).toBe(
    'sabct',
  );
});

const chain = Array.from({ length: 20 }, (_, index) => `n${index} n${index + 1} 1`).join(';');

test.each([
  ['s t 1; s t', /Line 2: "s t" should be two nodes and a capacity/],
  ['s, t, 1,5', /Line 1: .* such as "a, b, 2.5"/],
  ['s, t, 1, 200', /Further columns need a header/],
  ['s\tt\t1\t200', /Further columns need a header/],
  ['s t -1', /Line 1: the capacity "-1" should be a number from 0 up/],
  ['s t 1/3', /Line 1: the capacity "1\/3" cannot be kept exactly/],
  ['s t 9007199254740993; t s 0.5', /9007199254740993 is too long to stand beside decimals/],
  ['', /no arcs/],
  ['s a 1', /The sink "t" is on no arc: choose from s, a/],
  ['s a inf; a t inf', /s → a → t is infinite/],
  [`s t 1;${chain}`, /23 nodes and 21 arcs are too many to watch: the limit is 16 nodes/],
])('%j is refused in the user’s own terms', (arcs, message) => {
  expect(() => record({ sketch: sketchOf(arcs), rule: 'fifo', heuristics: false })).toThrow(
    message,
  );
});
