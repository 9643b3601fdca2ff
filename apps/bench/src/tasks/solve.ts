import { naiveForest, splayForest } from '@preflow/dynamic-tree';
import { generate } from '@preflow/generators';
import { maxFlow, RULE_NAMES, type RuleName, setKernel, trace } from '@preflow/push-relabel';
import { loadInstance } from '../instances/file.js';
import { withDoubles } from '../instances/variants.js';
import type { ForestName } from '../settings.js';
import type { OnFile, Run } from './task.js';

const FORESTS = { splay: splayForest, naive: naiveForest };

/** A rule, with its forest if it needs one. */
export interface Method {
  /** The rule. The default is the engine's. */
  readonly rule?: RuleName;
  /** The forest. */
  readonly forest?: ForestName;
}

/** `maxFlow`. */
export function solve({ file, rule, forest }: OnFile & Method): Run {
  const { network, source, sink } = loadInstance(file);
  const options = { rule, forest: forest && FORESTS[forest] };
  return () => {
    const { value, stats } = maxFlow(network, source, sink, options);
    return () => ({ value: String(value), stats });
  };
}

/** `maxFlow` as it runs where there is no kernel. */
export function solveWithoutKernel(input: OnFile): Run {
  setKernel('off');
  return solve(input);
}

/** `maxFlow` in a process whose engine has already met every other kind of problem. */
export function solveAfterOthers(input: OnFile): Run {
  for (const family of ['rmf-long', 'grid-2d'] as const) {
    const instance = generate(family, { arcs: 5000 });
    const { network, source, sink } = instance;
    const bigints = Array.from(network.capacities, (capacity) => BigInt(capacity) * 3n ** 70n + 1n);
    const decimals = Array.from(network.capacities, (capacity) => capacity / 100);
    maxFlow({ ...network, capacities: bigints }, source, sink);
    maxFlow({ ...network, capacities: decimals }, source, sink);
    maxFlow(withDoubles(instance, 1).network, source, sink);

    const small = generate(family, { arcs: 300 });
    for (const rule of RULE_NAMES) {
      const forest = rule === 'dynamic-tree' ? splayForest : undefined;
      Array.from(trace(small.network, small.source, small.sink, { rule, forest }));
    }
  }
  return solve(input);
}
