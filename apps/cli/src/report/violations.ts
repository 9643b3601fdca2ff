import type { Amount, Violation } from '@preflow/core';
import { edgeOf, formatAmount, type NetworkFile } from '@preflow/formats';
import { arcText } from './wording.js';

/** What `verifyFlow` found, in the file's names, and with arcs counted from 1. */
export function describeViolation(file: NetworkFile, violation: Violation<Amount>): string {
  const arcName = (arc: number): string => `Arc ${edgeOf(file, arc) + 1} (${arcText(file, arc)})`;
  switch (violation.kind) {
    case 'count':
      return violation.message;
    case 'invalid':
      return `${arcName(violation.arc)} carries ${String(violation.flow)}: with capacities this large, a flow must be an integer.`;
    case 'negative':
      return `${arcName(violation.arc)} carries ${formatAmount(violation.flow)}, which is negative.`;
    case 'capacity':
      return `${arcName(violation.arc)} carries ${formatAmount(violation.flow)}, but its capacity is ${formatAmount(violation.capacity)}.`;
    case 'conservation': {
      const { node, excess } = violation;
      const fault =
        excess > 0
          ? `receives ${formatAmount(excess)} more than it sends`
          : `sends ${formatAmount(-excess)} more than it receives`;
      return `Node ${file.names.describe(node)} ${fault}.`;
    }
    case 'augmenting-path':
      return `The flow is not maximum: ${formatAmount(violation.amount)} more can go along ${file.names.describePath(violation.nodes)}.`;
  }
}
