import { FlowError } from '@preflow/core';
import { expect } from 'vitest';
import {
  type Input,
  type NetworkFile,
  readNetwork,
  type ReadOptions,
  twinOf,
} from '../src/index.js';

/** A file's edges as `from>to=capacity`, with `~` for the arrow of an undirected one. */
export function edgesOf(file: NetworkFile) {
  const { tails, heads, capacities } = file.network;
  return Array.from({ length: file.edgeCount }, (_, edge) => {
    const ends = [tails[edge], heads[edge]].map((node) => file.names.nameOf(node));
    return `${ends.join(twinOf(file, edge) < 0 ? '>' : '~')}=${capacities[edge]}`;
  });
}

export async function readEdges(input: Input, options?: ReadOptions) {
  return edgesOf(await readNetwork(input, options));
}

export async function refusal(input: Input, options?: ReadOptions) {
  const error = await readNetwork(input, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FlowError);
  return error as FlowError;
}

/** Fills one buffer again and again, as the command does, so a reader must copy what it keeps. */
export async function* inPieces(bytes: Uint8Array, size: number) {
  const buffer = new Uint8Array(size);
  for (let start = 0; start < bytes.length; start += size) {
    const piece = bytes.subarray(start, start + size);
    buffer.set(piece);
    yield buffer.subarray(0, piece.length);
  }
}

export function graphml(edges: string, { keys = '', edgeDefault = 'directed' } = {}) {
  return `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
${keys || '<key id="c" for="edge" attr.name="capacity" attr.type="long"/>'}
<graph edgedefault="${edgeDefault}"><node id="a"/><node id="b"/><node id="c"/>
${edges}
</graph></graphml>`;
}

export function gexf(edges: string, { attributes = '', edgeDefault = 'directed' } = {}) {
  return `<gexf xmlns="http://gexf.net/1.3" version="1.3">
<graph defaultedgetype="${edgeDefault}">${attributes}
<nodes><node id="a" label="Mill"/><node id="b" label="Dock"/><node id="c" label="Town"/></nodes>
<edges>${edges}</edges>
</graph></gexf>`;
}

/** The same network, a → b → c with capacities 5 and 2.5, in each format. DIMACS numbers it. */
export const SAMPLES = {
  dimacs: 'c A path\np max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 2.5\n',
  csv: 'from,to,capacity\na,"b",5\nb,c,2.5\n',
  json: JSON.stringify({
    options: { type: 'directed' },
    nodes: [{ key: 'a' }, { key: 'b' }, { key: 'c' }],
    edges: [
      { source: 'a', target: 'b', attributes: { capacity: 5 } },
      { source: 'b', target: 'c', attributes: { capacity: 2.5 } },
    ],
  }),
  graphml: graphml(
    '<edge source="a" target="b"><data key="c">5</data></edge><edge source="b" target="c"><data key="c">2.5</data></edge>',
  ),
  gexf: gexf(
    '<edge source="a" target="b"><attvalues><attvalue for="0" value="5"/></attvalues></edge><edge source="b" target="c"/>',
    {
      attributes:
        '<attributes class="edge"><attribute id="0" title="capacity" type="double"><default>2.5</default></attribute></attributes>',
    },
  ),
};
