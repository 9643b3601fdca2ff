import { expect, it } from 'vitest';
import { checkOptionNames } from '../src/internal.js';

const NAMES =
  'supplies lowerBounds maximize undirected by rule rowMin rowMax getEdgeCapacity'.split(' ');

it.each([
  ['supply', 'supplies'],
  ['suplies', 'supplies'],
  ['lower_bound', 'lowerBounds'],
  ['LowerBounds', 'lowerBounds'],
  ['maximise', 'maximize'],
  ['maxmise', 'maximize'],
  ['undirect', 'undirected'],
  ['By', 'by'],
  ['ruel', 'rule'],
  ['rowMaxx', 'rowMax'],
  ['capacity', 'getEdgeCapacity'],
  ['getCapacity', 'getEdgeCapacity'],
  ['edgeCapacity', 'getEdgeCapacity'],
])('refuses %s and names %s, unless that is given too', (key, meant) => {
  const message = `There is no option "${key}": did you mean ${meant}?`;
  expect(() => checkOptionNames({ [key]: false }, NAMES)).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION', message }),
  );
  expect(() => checkOptionNames({ [key]: false, [meant]: false }, NAMES)).not.toThrow();
  expect(() => checkOptionNames({ [key]: undefined }, NAMES)).not.toThrow();
});

it.each(['', 'id', 'my', 'file', 'row', 'label', 'minimize', 'directed', 'getNodeCapacity'])(
  'lets the key "%s" pass',
  (key) => expect(() => checkOptionNames({ [key]: 1 }, NAMES)).not.toThrow(),
);

it('takes no option for a slip of another', () => {
  expect(() => checkOptionNames({ rowMin: 1 }, NAMES)).not.toThrow();
});

it('reads no value of a key that is far from every name', () => {
  const options = {
    get secret() {
      throw new Error('read');
    },
  };
  expect(() => checkOptionNames(options, NAMES)).not.toThrow();
});
