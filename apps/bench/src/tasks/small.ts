import { createRandom } from '@preflow/generators';
import { maxFlow } from '@preflow/push-relabel';
import type { Instance } from '../instances/file.js';
import { randomNetwork } from '../instances/variants.js';
import { loadJsGraphSolver } from './alternatives.js';
import type { Run } from './task.js';

/** The size of a small network. */
export const SMALL = { nodes: 10, arcs: 30 };

/** How many different networks take turns: too many for the processor to learn their branches. */
const DISTINCT = 1000;

/** Many small solves, by us or by js-graph-algorithms if its `module` is given. */
export async function smallSolves({
  count,
  seed,
  module,
}: {
  count: number;
  seed: number;
  module?: string;
}): Promise<Run> {
  const random = createRandom(seed);
  const instances = Array.from({ length: DISTINCT }, () => ({
    network: randomNetwork(SMALL.nodes, SMALL.arcs, random),
    source: 0,
    sink: SMALL.nodes - 1,
  }));
  const solve = module ? await loadJsGraphSolver(module) : valueOf;
  return () => {
    let total = 0;
    for (let index = 0; index < count; index++) total += solve(instances[index % DISTINCT]);
    return () => ({ value: String(total) });
  };
}

function valueOf({ network, source, sink }: Instance): number {
  return maxFlow(network, source, sink).value;
}
