import { minCut } from '@preflow/push-relabel';
import { expect, test } from 'vitest';
import { NodeNames, readNetwork, restateError } from '../src/index.js';

const towns = new NodeNames(['Zürich', 'Old Town', 'New Town', 'Harbour', '007']);

test('numbered nodes go by their numbers from 1, however many there are', () => {
  const names = new NodeNames(200_000_000);
  expect(names.nameOf(0)).toBe('1');
  expect(['200000000', '0', '200000001', '1.0', ''].map((name) => names.find(name))).toEqual([
    199_999_999,
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
  expect(() => names.indexOf('0', 'sink')).toThrow(/sink "0".*from 1 to 200000000/);
});

test('a name is found as text, however its accents are stored', () => {
  expect(['Zu\u0308rich', '007', '7'].map((name) => towns.find(name))).toEqual([0, 4, undefined]);
});

test.each([
  ['zurich', '"Zürich"'],
  ['Harbor', '"Harbour"'],
  ['town', '"Old Town" or "New Town"'],
])('the unknown name %s suggests %s', (name, suggestion) => {
  expect(() => towns.indexOf(name, 'source')).toThrow(`Did you mean ${suggestion}?`);
});

async function restated(text: string, source: number, sink: number) {
  const file = await readNetwork(text);
  try {
    return minCut(file.network, source, sink);
  } catch (error) {
    return restateError(error, file.names);
  }
}

test('an unbounded path is restated in the names of the file', async () => {
  expect(await restated('Mill,Dock,inf\nDock,Town,inf', 0, 2)).toMatchObject({
    code: 'UNBOUNDED',
    path: ['Mill', 'Dock', 'Town'],
    message: expect.stringContaining('Mill → Dock → Town'),
  });
});

test('a source that is the sink is restated by its number in the file', async () => {
  expect(await restated('p max 2 0', 1, 1)).toMatchObject({
    code: 'SOURCE_IS_SINK',
    message: expect.stringMatching(/^Node 2 /),
  });
});
