import { type Amount, FlowError, guardMemory } from '@preflow/core';
import { finiteArcs, pickArcs } from '../edges/pick.js';
import { type InputFormat } from '../format-names.js';
import { FORMATS } from '../formats.js';
import { NodeNames } from '../names.js';
import type { AssignmentFile } from '../network-file.js';
import type { Parsed, Source } from '../reader.js';
import { lineError } from '../text.js';

type Assignment = Parsed & Pick<AssignmentFile, 'costs' | 'supplies'>;

/** Gives each side nodes of its own, and leaves out the pairs whose cost is infinite. */
function splitSides(parsed: Parsed, allCosts: ArrayLike<Amount>): Assignment {
  const { network, names, undirectedEdges = [] } = parsed;
  const [lefts, rights] = (parsed.sides ?? [network.tails, network.heads]).map((nodes) => [
    ...new Set(Array.from(nodes)),
  ]);
  const [leftPlaces, rightPlaces] = [lefts, rights].map((nodes, side) => {
    const places = new Int32Array(names.count).fill(-1);
    nodes.forEach((node, place) => (places[node] = side * lefts.length + place));
    return places;
  });
  const shared = lefts.find((node) => rightPlaces[node] >= 0);
  if (shared !== undefined && undirectedEdges.length > 0) {
    const fault = `The edges are undirected, and the node ${names.describe(shared)} is the first end of one and the second of another. Write every pair from its left node to its right one.`;
    throw new FlowError('INVALID_NETWORK', fault);
  }
  const picked = pickArcs(parsed, finiteArcs(allCosts));
  const { tails, heads } = picked.network;
  const count = tails.length;
  for (let edge = 0; edge < count; edge++) {
    tails[edge] = leftPlaces[tails[edge]];
    heads[edge] = rightPlaces[heads[edge]];
  }
  const keys = [...lefts, ...rights].map((node) => names.nameOf(node));
  return {
    ...parsed,
    ...picked,
    network: { nodeCount: keys.length, tails, heads, capacities: new Float64Array(count).fill(1) },
    names: new NodeNames(keys),
    costs: picked.costs ?? [],
    supplies: new Float64Array(keys.length).fill(1).fill(-1, lefts.length),
    lowerBounds: undefined,
    undirectedEdges: [],
    zones: undefined,
    reading: parsed.reading.filter((part) => !part.startsWith('every capacity')),
  };
}

/** Reads an assignment from a table, from DIMACS, or from the edges of any other format. */
export async function read(format: InputFormat, source: Source): Promise<Assignment> {
  const parsed = await (await FORMATS[format].load()).read(source);
  const { costs = [], supplies } = parsed;
  if (parsed.isAssignment && supplies !== undefined) return { ...parsed, costs, supplies };
  const fault =
    'the file is a minimum-cost flow problem (p min), but expected an assignment (p asn).';
  if (format === 'dimacs') throw lineError(1, fault);
  return guardMemory('the pairs', () => splitSides(parsed, costs));
}
