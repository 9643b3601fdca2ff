import type { Amount, Violation } from '@preflow/core';
import { describeFault, type Names, namesOf, type Naming, restate } from '@preflow/core/internal';
import { NodeNames } from './names.js';
import { edgeOf, type NetworkFile, twinOf } from './network-file.js';
import { formatAmount, printable } from './text.js';

/** A file's names for its nodes. If the whole file is given, its arcs are counted from 1. */
function namingOf(source: NodeNames | NetworkFile): Naming {
  if (source instanceof NodeNames) {
    return {
      key: (node) => source.nameOf(node),
      node: (node) => source.describe(node),
      path: (nodes) => source.describePath(nodes),
      amount: formatAmount,
    };
  }
  const { names, network } = source;
  const arc = (id: number): string => {
    const ends = [network.tails[id], network.heads[id]].map((end) => printable(names.nameOf(end)));
    return `arc ${edgeOf(source, id) + 1} (${ends.join(twinOf(source, id) < 0 ? ' → ' : ' – ')})`;
  };
  return { ...namingOf(names), arc };
}

/** A solver's error in the names of a file, or of its nodes alone. Any other is returned as it is. */
export function restateError(
  error: unknown,
  names: NodeNames | NetworkFile,
  own?: Partial<Names>,
): unknown {
  return restate(error, { ...namingOf(names), ...own });
}

/** A file's names for nodes, arcs, paths and amounts, as `describeMinCostFault` takes them. */
export function faultNames(file: NetworkFile): Names {
  return namesOf(namingOf(file));
}

/** What `verifyFlow` found, in the file's names. */
export function describeViolation(file: NetworkFile, violation: Violation<Amount>): string {
  return describeFault(violation, faultNames(file));
}
