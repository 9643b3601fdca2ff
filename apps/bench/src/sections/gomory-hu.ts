import { createRandom } from '@preflow/generators';
import { scaled, stage } from '../instances/make.js';
import { randomNetwork } from '../instances/variants.js';
import { inNode } from '../measure/entrants.js';
import { formatCount, table } from '../report/cells.js';
import { peerDriver } from '../rivals/peers.js';
import { duel } from './rows.js';
import { PATIENCE, type Section } from './section.js';

const NODES = 2000;
const EDGES = 10_000;

/** Many solves on one network. */
export const gomoryHu: Section = {
  summary: "gomoryHuTree against igraph's, on a random graph",
  async run(settings) {
    const [nodes, edges] = [scaled(NODES, settings, 2), scaled(EDGES, settings)];
    const network = randomNetwork(nodes, edges, createRandom(settings.seed));
    const file = stage({ network, source: 0, sink: 1 });
    const entrants = [
      inNode('preflow', 'gomoryHu', { file }),
      ...peerDriver('igraph', 'gomory-hu', file, settings),
    ];
    const times = await duel('random graph', entrants, PATIENCE * settings.timeout);
    return { text: table([{ nodes: formatCount(nodes), edges: formatCount(edges), ...times }]) };
  },
};
