import { expect, test } from 'vitest';
import { NodeNames, readMargins, readRanges, readTransport, withMargins } from '../src/index.js';

/** A problem in a line: its lanes, and then what each plant has and each town wants. */
function show({ names, network, costs, supplies, demands, plants, towns }) {
  const lanes = Array.from(
    costs,
    (cost, lane) =>
      `${names.nameOf(network.tails[lane])}>${names.nameOf(network.heads[lane])}=${cost}`,
  );
  const margin = (nodes, amounts) => nodes.map((node) => `${names.nameOf(node)}:${amounts[node]}`);
  return [lanes.sort(), margin(plants, supplies), margin(towns, demands)]
    .map((part) => part.join(' '))
    .join(' | ');
}

const PLAIN = 'A>A=0 A>C=5 B>A=4 | A:10 B:2 | A:3 C:9';

test.for([
  ['a place on both sides', ',A,C,Supply\nA,0,5,10\nB,4,,2\nDemand,3,9,\n'],
  ['a total in the corner', 'From/To,A,C,Total supply\nA,0,5,10\nB,4,x,2\nTotal demand,3,9,12\n'],
  ['other words', 'Plant;A;C;Capacity (t)\nA;0;5,0;10\nB;4;inf;2\nRequired;3;9;\n'],
  ['the plants along the top', ',A,B,Demand\nA,0,4,3\nC,5,-,9\nSupply,10,2,\n'],
  ['no corner, as R writes it', '"A","C","Supply"\n"A",0,5,10\n"B",4,NA,2\n"Demand",3,9,NA\n'],
  ['the margins first', ',Supply,A,C\nDemand,,3,9\nA,10,0,5\nB,2,4,\n'],
  ['a short last row', ',A,C,Supply\nA,0,5,10\nB,4,,2\nDemand,3,9\n'],
])('a transport table is read with %s', async ([, text]) => {
  const file = await readTransport(text);
  expect([show(file), file.warnings]).toEqual([PLAIN, []]);
});

test.for([
  [['place,supply,demand\nA,10,3\nB,2,\nC,0,9\n']],
  [['node,supply\nA,10\nB,2\n', 'node,demand\nA,3\nC,9\n']],
  [['node,supply\nA,10\nA,-3\nB,2\nC,-9\n']],
  [['A,3\nC,9\n', 'A,10\nB,2\n']],
  [['A,4\n', 'A,6\nB,2\n', 'town,amount\nA,3\nC,9\n']],
])('tables beside the lanes give a place both its amounts: %j', async ([texts]) => {
  const lanes = await readTransport('from,to,cost\nA,A,0\nA,C,5\nB,A,4\n');
  const file = withMargins(lanes, await Promise.all(texts.map((text) => readMargins(text, lanes))));
  expect([show(file), file.warnings]).toEqual([PLAIN, []]);
});

test('places that are called Supply 1 or Demand A are no margins', async () => {
  const file = await readTransport(',Demand A,Demand B,Supply\nSupply 1,1,2,5\nDemand,2,3,\n');
  expect(show(file)).toContain('| Supply 1:5 | Demand A:2 Demand B:3');
});

test('a list of lanes from a place called Stock is no table with margins', async () => {
  expect(show(await readTransport('from,to,cost,capacity\nStock,7,2,5\nMill,8,3,5\n'))).toMatch(
    /^Mill>8=3 Stock>7=2 /,
  );
});

test('a lane keeps its capacity, and a huge supply makes every number a bigint', async () => {
  const lanes = await readTransport('from,to,cost,capacity\nA,C,5,7\nB,C,4,\n');
  const file = withMargins(lanes, [await readMargins(`A,${2n ** 64n + 1n}\nC,-9\n`, lanes)]);
  expect(file).toMatchObject({ network: { capacities: [7n, Infinity] }, costs: [5n, 4n] });
  expect(show(file)).toContain(`A:${2n ** 64n + 1n} B:0 | C:9`);
});

test.for([
  [',C,D,Supply\nA,1,2,\nB,1,2,4\nDemand,3,9,\n', /Line 2: .* of "A" is blank/],
  [',C,D,Supply\nA,1,2,-5\nDemand,3,9,\n', /Line 2, "A"/],
  [',C,D,Supply\nA,1,2,5\nDemand,3,lots,\n', /Line 3, "D"/],
  [',C,D,Supply\nA,1,2,5\nDemand,3,9,\nNeeded,1,1,\n', /both "Demand" and "Needed"/],
  ['from,to,cost,lower bound\nA,C,1,2\n', /lower bounds/],
])('%j is refused', async ([text, message]) => {
  await expect(readTransport(text)).rejects.toThrow(message);
});

const PEOPLE = new NodeNames(['Ann', 'Bo']);

test.for([
  ['name,least,most\nBo,,4\nAnn,2,\n', [2, 0], [Infinity, 4]],
  [',Person,Max shifts,Min shifts\n0,Ann,5,2\n1,Bo,0,0\n', [2, 0], [5, 0]],
  ['Ann,2,5\nBo,1,1\n', [2, 1], [5, 1]],
  ['shift,needed\nAnn,2\nBo,3\n', [2, 3], [2, 3]],
  ['name,max\nAnn,2\nBo,3\n', [0, 0], [2, 3]],
])('%j is a table of ranges', async ([text, least, most]) => {
  expect(await readRanges(text, PEOPLE)).toMatchObject({ least, most, warnings: [] });
});

test('a range that is missing or wrong is named', async () => {
  expect(await readRanges('Ann,2,5\n', PEOPLE)).toMatchObject({
    most: [5, 1],
    warnings: [expect.stringContaining('"Bo"')],
  });
  await expect(readRanges('Ann,2,5\nBo,3,1\n', PEOPLE)).rejects.toThrow(/Line 2: "Bo" has 3 to 1/);
  await expect(readRanges('Ann,2,5\nBob,0,0\n', PEOPLE)).rejects.toThrow(/Did you mean "Bo"/);
});
