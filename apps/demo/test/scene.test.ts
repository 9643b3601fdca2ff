import { expect, test } from 'vitest';
import { EXAMPLES } from '../src/watch/model/examples.js';
import { record } from '../src/watch/model/recording.js';
import { parseArcs } from '../src/watch/model/arc-text.js';
import { edgesOf, scrollToShow } from '../src/watch/scene/follow.js';
import type { Box } from '../src/watch/scene/geometry.js';
import { nameplateOf } from '../src/watch/scene/names.js';
import { badgeOf, layOutGrid, layOutScene } from '../src/watch/scene/scene.js';
import { randomSketch, recordAll, ROADS } from './support/recordings.js';

const PHONE = { width: 368, height: 380 };
const DESKTOP = { width: 884, height: 454 };

const edges = ({ x, y, width, height }: Box) => ({
  left: x - width / 2,
  right: x + width / 2,
  top: y - height / 2,
  bottom: y + height / 2,
});

function collide(first: Box, second: Box) {
  const [a, b] = [edges(first), edges(second)];
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

test.each(EXAMPLES)('in $title, no label ever covers another or leaves the stage', ({ sketch }) => {
  for (const recording of recordAll(sketch)) {
    for (const room of [PHONE, DESKTOP]) {
      const grid = layOutGrid(recording, room);
      expect(grid.width * grid.scale).toBeCloseTo(room.width);
      for (const heights of new Set(recording.frames.map((frame) => frame.heights))) {
        const { nodes, routes } = layOutScene(recording, grid, heights);
        const badges = nodes.map((node, index) => badgeOf(node, grid.columns[index].badgeWidth));
        const boxes = [...nodes, ...badges, ...routes.map(({ label }) => label)];
        const covering = boxes.filter((box, i) => boxes.slice(0, i).some((b) => collide(box, b)));
        const outside = boxes
          .map(edges)
          .filter((b) => b.left < 0 || b.top < 0 || b.right > grid.width || b.bottom > grid.height);
        expect([...covering, ...outside], `${recording.rule} at ${heights}`).toEqual([]);
      }
    }
  }
});

test('a higher node is drawn higher, and loops and parallel arcs each get a line of their own', () => {
  for (let seed = 0; seed < 10; seed++) {
    const [recording] = recordAll(randomSketch(seed));
    const { heights } = recording.frames.at(-1)!;
    const { nodes, routes } = layOutScene(recording, layOutGrid(recording, DESKTOP), heights);
    for (const [node, { y }] of nodes.entries()) {
      expect(Math.sign(nodes[0].y - y)).toBe(Math.sign(heights[node] - heights[0]));
    }
    const middles = routes.map(({ line }) => line[line.length >> 1]);
    expect(middles.every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
    expect(new Set(middles.map(({ x, y }) => `${x} ${y}`)).size).toBe(routes.length);
  }
});

const roads = record({
  sketch: { arcs: parseArcs(ROADS), source: 'Harbour', sink: 'Airport' },
  rule: 'fifo',
  heuristics: false,
});

test('the roads example fits a desktop, with every name whole', () => {
  const { width, height, scale } = layOutGrid(roads, DESKTOP);
  expect(width * scale).toBeCloseTo(DESKTOP.width);
  expect(height * scale).toBeCloseTo(DESKTOP.height);
  expect(roads.names.map((name) => nameplateOf(name).lines.join(' '))).toEqual(roads.names);
});

test('on a phone, both ends of each road can be brought into sight from anywhere', () => {
  const grid = layOutGrid(roads, PHONE);
  for (const from of [0, 150, 1000]) {
    for (const ends of Array.from(roads.network.tails, (tail, arc) => [
      tail,
      roads.network.heads[arc],
    ])) {
      const left = scrollToShow(grid, ends, PHONE.width, from);
      const sides = ends.flatMap((node) => edgesOf(grid, node));
      expect(sides.filter((side) => side < left || side > left + PHONE.width)).toEqual([]);
    }
  }
});
