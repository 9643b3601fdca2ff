import {
  type Amount,
  checkNetwork,
  checkNode,
  type Network,
  terminalRoles,
  type Terminals,
} from '@preflow/core';
import { checkOptionNames } from '@preflow/core/internal';
import { type Joint, joinTerminals } from './join-terminals.js';
import { arcLines, fileOf, spellingWith, toText } from './output.js';

const OPTION_NAMES = ['listTerminals', 'infinity'];

/** How to write what standard DIMACS has no form for. */
export interface WriteOptions {
  /**
   * Gives each node of a set of terminals its own `n` line, which this package reads back as the
   * set, but LEMON and igraph do not. By default a set is joined to one new node, by arcs that
   * come after the network's own.
   */
  readonly listTerminals?: boolean;
  /** The capacity to write for `Infinity`. The default, `inf`, makes LEMON and igraph go wrong. */
  readonly infinity?: Amount;
}

/**
 * Yields a DIMACS maximum flow problem in chunks, in O(V + E). The input is checked at once, before
 * the first chunk. An undefined terminal gets no `n` line.
 */
export function writeDimacs(
  network: Network<Amount>,
  source?: Terminals,
  sink?: Terminals,
  options: WriteOptions = {},
): Iterable<Uint8Array> {
  checkNetwork(network);
  checkOptionNames(options, OPTION_NAMES);
  const { listTerminals = false, infinity = Infinity } = options;
  const spell = spellingWith(infinity);
  if (source !== undefined && sink !== undefined) terminalRoles(network.nodeCount, source, sink);

  let { nodeCount } = network;
  const joints: Joint[] = [];
  const comments: string[] = [];
  const ends = {
    source: distinctNodes(source, nodeCount, 'source'),
    sink: distinctNodes(sink, nodeCount, 'sink'),
  };
  const nameTerminals = (role: 'source' | 'sink'): string[] => {
    let nodes = ends[role];
    if (nodes.length > 1 && !listTerminals) {
      joints.push(joinTerminals(network, ends, role, nodeCount, infinity));
      comments.push(`c Node ${nodeCount + 1} was added to join ${nodes.length} ${role}s.`);
      nodes = [nodeCount++];
    }
    return nodes.map((node) => `n ${node + 1} ${role === 'source' ? 's' : 't'}`);
  };
  const terminalLines = [...nameTerminals('source'), ...nameTerminals('sink')];

  const parts = [network, ...joints];
  const arcCount = parts.reduce((sum, part) => sum + part.tails.length, 0);
  return fileOf(
    [...comments, `p max ${nodeCount} ${arcCount}`, ...terminalLines],
    ...parts.map((part) => arcLines('a', part, [part.capacities], spell)),
  );
}

/** The text that `writeDimacs` yields, as one string. */
export function formatDimacs(
  network: Network<Amount>,
  source?: Terminals,
  sink?: Terminals,
  options?: WriteOptions,
): string {
  return toText(writeDimacs(network, source, sink, options));
}

function distinctNodes(
  terminals: Terminals | undefined,
  nodeCount: number,
  role: string,
): number[] {
  if (terminals === undefined) return [];
  const nodes = typeof terminals === 'object' && terminals ? Array.from(terminals) : [terminals];
  for (const node of nodes) checkNode(node, nodeCount, `The ${role}`);
  return [...new Set(nodes)];
}
