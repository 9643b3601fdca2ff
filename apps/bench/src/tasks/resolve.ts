import { createRandom } from '@preflow/generators';
import { FlowSolver, minCut } from '@preflow/push-relabel';
import { loadInstance } from '../instances/file.js';
import { checkAgreement, RUNS } from '../measure/timing.js';
import type { OnFile, Run } from './task.js';

/** How many capacities change between solves. */
export const CHANGES = 10;

/** `minCut` from nothing. */
export function freshCut({ file }: OnFile): Run {
  const { network, source, sink } = loadInstance(file);
  return () => {
    const { value } = minCut(network, source, sink);
    return () => ({ value: String(value) });
  };
}

/** Changes some capacities, then goes on from the last solve. Each run is checked against a fresh one. */
export function resolve({ file, seed }: OnFile & { seed: number }): Run {
  const { network, source, sink } = loadInstance(file);
  const capacities = new Float64Array(network.capacities);
  const random = createRandom(seed);
  const solver = new FlowSolver(network, source, sink);
  let { cutArcs } = solver.minCut();
  return () => {
    for (let change = 0; change < CHANGES; change++) {
      // Every other change is on the cut, where it is sure to matter.
      const onCut = change % 2 === 0 && cutArcs.length > 0;
      const arc = onCut
        ? cutArcs[Math.floor(random() * cutArcs.length)]
        : Math.floor(random() * capacities.length);
      capacities[arc] = Math.round(2 * random() * capacities[arc]);
      solver.setCapacity(arc, capacities[arc]);
    }
    const kept = solver.minCut();
    cutArcs = kept.cutArcs;
    return () => {
      const fresh = minCut({ ...network, capacities }, source, sink);
      checkAgreement([
        ['FlowSolver', { value: String(kept.value) }],
        ['minCut', { value: String(fresh.value) }],
      ]);
      return {};
    };
  };
}

/** Changes a share of all capacities at once, then solves again. Unless the flow is `kept`, it solves afresh. */
export function resolveMany({
  file,
  seed,
  share,
  kept,
}: OnFile & { seed: number; share: number; kept: boolean }): Run {
  const { network, source, sink } = loadInstance(file);
  const random = createRandom(seed);
  const frames = Array.from({ length: RUNS }, () =>
    Float64Array.from(network.capacities, (own) =>
      random() < share ? Math.round(2 * random() * own) : own,
    ),
  );
  const solver = new FlowSolver(network, source, sink);
  solver.minCut();
  return () => {
    const capacities = frames.pop() as Float64Array;
    const fresh = (): number => minCut({ ...network, capacities }, source, sink).value;
    if (kept) solver.setCapacities(capacities);
    const value = kept ? solver.minCut().value : fresh();
    return () => {
      checkAgreement([
        ['FlowSolver', { value: String(value) }],
        ['minCut', { value: String(kept ? fresh() : value) }],
      ]);
      return {};
    };
  };
}
