import { basename, join } from 'node:path';
import { fromArcs } from '@preflow/core';
import { readNetwork } from '@preflow/formats';
import { DirectedGraph } from 'graphology';
import { describe, expect, test } from 'vitest';
import { members, ROOT } from '../config/workspace.js';
import { surfaceOf } from '../scripts/surface.js';
import { sourceProgram } from './source-program.js';

const network = fromArcs(2, [[0, 1, 1]]);
const file = await readNetwork('from,to,capacity\na,b,1\n');
const graph = new DirectedGraph();
graph.addNode('s', { supply: 1, weight: 1, slope: 1, capacity: 1 });
graph.addNode('t', { supply: -1, weight: 1, slope: 1 });
graph.addEdgeWithKey('e', 's', 't', { capacity: 1, cost: 1 });
const [ones, sides] = [[1], [1, 0]];
const unused = () => expect.unreachable();

/**
 * By package, valid arguments for the functions that take options. A list goes by the name of its
 * function, or else by how many arguments come before the options.
 */
const ARGUMENTS = {
  core: { 1: [network] },
  dimacs: { 2: [network, ones], 3: [network, 0, 1] },
  formats: {
    1: ['a,b,1'],
    2: ['', file],
    readSupplies: ['a,1', file.names],
    readRanges: ['a,1', file.names],
    writeTransportSolution: ['csv', file, {}],
  },
  generators: { generate: ['ak'], generateMinCost: ['earth-mover'] },
  graphology: {
    1: [graph],
    2: [graph, { e: 1 }],
    3: [graph, 's', 't'],
    4: [graph, 's', 't', { e: 1 }],
    kEdgeComponents: [graph, 1],
    verifyMinCostMatching: [graph, ['e']],
  },
  grid: {
    2: [[1, 1], { fromSource: 1, toSink: 1, labelCount: 1, dataCosts: ones, ties: [] }],
  },
  'min-cost': {
    1: [[ones]],
    2: [network, ones],
    3: [network, ones, ones],
    4: [network, 0, 1, ones],
    5: [network, 0, 1, ones, ones],
    minCostMatching: [1, 1, [[0, 0]], ones],
    transport: [[ones], ones, ones],
    networkTransport: [network, ones, sides, sides],
    verifyTransport: [network, ones, sides, sides, ones],
  },
  problems: { 1: [network], 2: [network, 1], 3: [network, 0, 1], 4: [network, 0, 1, [1, 1]] },
  'push-relabel': { 1: [network], 3: [network, 0, 1] },
  testkit: { 1: [unused], 2: [{ network, source: 0, sink: 1 }, []], 3: [{}, '', unused] },
};

/** Their last argument holds an error's facts, or the names for a message, and no options. */
const NO_OPTIONS = /^(FlowError|restateError|describe\w+Fault)$/;

/** Every function's options, from its types: a field that may be left out of such an argument. */
function optionsOf(program, entry) {
  const { offers } = surfaceOf(program, entry);
  const found = new Map();
  for (const fact of offers) {
    const [, name, place, option] =
      /^(\w+(?:\.assign)?|[A-Z]\w+\(\)\.\w+)\((\d)\)\.(\w+): undefined$/.exec(fact) ?? [];
    if (!offers.has(`${name}(${place}): undefined`) || NO_OPTIONS.test(name)) continue;
    const key = `${name}(${place})`;
    if (!found.has(key)) found.set(key, { name, place, options: [] });
    found.get(key).options.push(option);
  }
  return [...found.values()];
}

/** Calls an export, its `.assign`, or a solver's method. */
async function call(id, { name, place }, options) {
  const exported = await import(entryOf(id));
  const [, first, isMethod, second] = /^(\w+)(\(\))?\.?(\w*)$/.exec(name);
  const lists = ARGUMENTS[id];
  if (isMethod) return new exported[first](...(lists[3] ?? lists[2]))[second](options);
  const before = lists[first.replace(/Async$/, '')] ?? lists[place];
  if (/^[A-Z]/.test(first)) return new exported[first](...before, options);
  const result = (second ? exported[first][second] : exported[first])(...before, options);
  return result?.next?.() ?? result;
}

const entryOf = (id) => join(ROOT, `packages/${id}/src/index.ts`);
const ids = members('packages').map(({ folder }) => basename(folder));
const program = sourceProgram(ids.map(entryOf));

// Their arguments are a choice of two lists, which a surface does not take apart.
const CONNECTIVITIES = ['edgeConnectivity', 'nodeConnectivity'].flatMap((name) =>
  [1, 3].map((place) => ({ name, place, options: ['undirected'] })),
);

describe.for(Object.keys(ARGUMENTS))('%s', (id) => {
  const functions = optionsOf(program, entryOf(id));
  if (id === 'problems' || id === 'graphology') functions.push(...CONNECTIVITIES);

  test.for(functions)('$name names the option that a slip was meant for', async (entry) => {
    for (const option of entry.options) {
      const slips = [option.toUpperCase(), ...(option.length > 3 ? [`${option}x`] : [])];
      for (const slip of slips) {
        await expect(call(id, entry, { [slip]: 1 }), slip).rejects.toMatchObject({
          code: 'INVALID_OPTION',
          message: `There is no option "${slip}": did you mean ${option}?`,
        });
      }
    }
  });
});

test('no other package has a function with options', () => {
  const others = ids.filter((id) => !(id in ARGUMENTS));
  expect(others.flatMap((id) => optionsOf(program, entryOf(id)))).toEqual([]);
});

test('a key that resembles no option passes', async () => {
  const entry = { name: 'minCostFlow', place: 1 };
  expect(await call('graphology', entry, { label: 'mine' })).toMatchObject({ cost: 1 });
});
