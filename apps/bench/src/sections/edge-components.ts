import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fromArcs, type Network } from '@preflow/core';
import { createRandom } from '@preflow/generators';
import { scaled, stage } from '../instances/make.js';
import { SOCIAL_NETWORK } from '../instances/real/catalogue.js';
import { readGraph } from '../instances/real/graphs.js';
import { randomNetwork, streets } from '../instances/variants.js';
import { inNode } from '../measure/entrants.js';
import { formatCount, table } from '../report/cells.js';
import { pythonPeer } from '../rivals/python.js';
import type { Settings } from '../settings.js';
import { duel, type Row } from './rows.js';
import { PATIENCE, type Section } from './section.js';

/** The nodes of a graph that NetworkX finishes in seconds, and of one that it is not given. */
const [SMALL, LARGE] = [400, 100_000];

const GRAPHS: Record<string, [k: number, build: (nodes: number, seed: number) => Network]> = {
  streets: [3, (nodes, seed) => streets(Math.round(Math.sqrt(nodes)), createRandom(seed))],
  random: [5, (nodes, seed) => randomNetwork(nodes, 3 * nodes, createRandom(seed))],
};

/** The sets that k paths hold together. */
export const edgeComponents: Section = {
  summary: "kEdgeComponents against NetworkX's k_edge_components, and on a social network",
  async run(settings) {
    const rows: Row[] = [];
    for (const [name, [k, build]] of Object.entries(GRAPHS)) {
      for (const size of [SMALL, LARGE]) {
        const network = build(scaled(size, settings, 9), settings.seed);
        rows.push(await measure({ name, network, k, hasRival: size === SMALL }, settings));
      }
    }
    const [name] = SOCIAL_NETWORK;
    const path = resolve(settings.data, name);
    if (!existsSync(path))
      return { text: `${table(rows)}\n\nSkipped for want of its data: ${name}.` };
    const { edges, degrees } = readGraph(path);
    const network = fromArcs(
      degrees.length,
      edges.map(([one, other]) => [one, other, 1] as const),
    );
    for (const k of [3, 5])
      rows.push(await measure({ name, network, k, hasRival: false }, settings));
    return { text: table(rows) };
  },
};

async function measure(
  { name, network, k, hasRival }: { name: string; network: Network; k: number; hasRival: boolean },
  settings: Settings,
): Promise<Row> {
  const file = stage({ network, source: 0, sink: 1 });
  const rivals = hasRival ? pythonPeer('networkx', file, settings, [String(k)]) : [];
  const entrants = [inNode('preflow', 'edgeComponents', { file, k }), ...rivals];
  const times = await duel(name, entrants, PATIENCE * settings.timeout);
  return { graph: name, nodes: formatCount(network.nodeCount), k: String(k), ...times };
}
