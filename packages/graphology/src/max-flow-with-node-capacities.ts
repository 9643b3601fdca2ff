import { checkOptionNames } from '@preflow/core/internal';
import { maxFlowWithNodeCapacities as solve } from '@preflow/problems';
import { checkAttributeIsUsed, nodeReader } from './getters.js';
import { nodeKeys, terminalIndices, withFlowKeys } from './keys.js';
import { inKeys } from './restate.js';
import { graphFunction } from './signatures.js';
import { toArcs } from './to-network.js';

const OPTION_NAMES = ['getNodeCapacity'];

/**
 * Finds a maximum flow in which no node, terminals included, passes more than its capacity.
 *
 * @function
 */
export const maxFlowWithNodeCapacities = /* @__PURE__ */ graphFunction<'maxFlowWithNodeCapacities'>(
  (graph, source, sink, options = {}) => {
    const indexed = toArcs(graph, options);
    checkOptionNames(options, OPTION_NAMES);
    const terminals = terminalIndices(indexed, source, sink);
    const { getNodeCapacity = 'capacity' } = options;
    const given = graph.mapNodes(nodeReader(getNodeCapacity, 'getNodeCapacity'));
    checkAttributeIsUsed(given, getNodeCapacity, 'getNodeCapacity');
    const limits = given.map((capacity) => capacity ?? Infinity);
    const result = inKeys(indexed, () => solve(indexed.network, ...terminals, limits, options));
    return { ...withFlowKeys(indexed, result), cutNodes: nodeKeys(indexed, result.cutNodes) };
  },
);
