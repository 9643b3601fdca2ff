import {
  type Amount,
  type MinCutResult,
  type Network,
  buildResidualGraph,
  runToEnd,
  Scratch,
  terminalRoles,
  type Terminals,
} from '@preflow/core';
import { Kernel } from './kernel/kernel.js';
import { emptyStats } from './kernel/preflow.js';
import { solveNow } from './max-flow.js';
import { scaleForAnyTerminals } from './numbers/choose-scale.js';
import { type FlowOptions, readOptions } from './options.js';
import { readProblem } from './problem.js';
import { withSharedScratch } from './shared-scratch.js';
import { finish, guarded } from './solver.js';

/**
 * Returns `minCut` for one network and any terminals. The network is checked once, and its
 * residual graph is built once if the capacities are short enough to add up exactly in a double.
 * Leave the network's arrays unchanged while the function is in use.
 */
export function prepareMinCut<A extends Amount = number>(
  network: Network<A>,
  options?: FlowOptions,
): (source: Terminals, sink: Terminals) => MinCutResult<A> {
  return guarded(() => {
    const settings = readOptions(options);
    const scratch = new Scratch();
    const problem = readProblem(network, scratch);
    const scale = scaleForAnyTerminals(problem);
    const scaled = scale?.apply(scratch);
    const graph =
      scaled && runToEnd(buildResidualGraph(scaled, { mergeOpposites: settings.adapts }));
    const initial = graph?.residual.slice();

    return (source, sink) => {
      const roles = terminalRoles(problem.nodeCount, source, sink);
      if (!scale || !scaled || !graph || !initial) {
        return withSharedScratch((shared) =>
          solveNow({ problem, roles, settings, scratch: shared }, false),
        ) as MinCutResult<A>;
      }
      graph.residual.set(initial);
      graph.excess.fill(0);
      const stats = emptyStats();
      const kernel = new Kernel(scaled, graph, { roles, settings, scratch, observer: null });
      const cut = finish(kernel.findCut(stats, Infinity));
      return { ...cut, ...scale.evaluate(cut), stats } as MinCutResult<A>;
    };
  });
}
