import * as engine from '@preflow/push-relabel';
import { assignCut } from './assign.js';
import { terminalIndices, withCutKeys } from './keys.js';
import { inKeys, inKeysAsync } from './restate.js';
import { graphFunction } from './signatures.js';
import { toArcs } from './to-network.js';

const find = /* @__PURE__ */ graphFunction<'minCut'>((graph, source, sink, options = {}) => {
  const indexed = toArcs(graph, options);
  const terminals = terminalIndices(indexed, source, sink);
  const result = inKeys(indexed, () => engine.minCut(indexed.network, ...terminals, options));
  return withCutKeys(indexed, result);
});

/**
 * Finds the cheapest set of edges whose loss cuts `source` off from `sink`. It is less work than
 * `maxFlow`, because it does not build the flows.
 */
export const minCut = /* @__PURE__ */ Object.assign(find, {
  /** As `minCut`, and writes to each node its side, and to each edge whether it is cut. */
  assign: /* @__PURE__ */ graphFunction<'minCut.assign'>((graph, source, sink, options = {}) =>
    assignCut(graph, options, () => find(graph, source, sink, options)),
  ),
});

/**
 * As `minCut`, but it pauses often to let timers and events run. It reads the graph before it
 * returns, so you may change the graph during the solve.
 *
 * @function
 */
export const minCutAsync = /* @__PURE__ */ graphFunction<'minCutAsync'>(
  async (graph, source, sink, options = {}) => {
    const indexed = toArcs(graph, options);
    const terminals = terminalIndices(indexed, source, sink);
    const solving = engine.minCutAsync(indexed.network, ...terminals, options);
    return withCutKeys(indexed, await inKeysAsync(indexed, solving));
  },
);
