import type { Amount, Network } from '@preflow/core';
import { describeFault, INDICES, listNodes, type Names, sentence } from '@preflow/core/internal';
import type { MatchingViolation, MinCostFault, MinCostViolation } from './verdict.js';

/**
 * A violation before it has its message.
 *
 * @inline
 */
export type AnyFault = Parameters<typeof describeFault>[0] | MinCostFault<Amount>;

/** A violation in a sentence, with your own names for nodes, arcs and paths in place of indices. */
export function describeMinCostFault(fault: AnyFault, own: Partial<Names>): string {
  const names = { ...INDICES, ...own };
  switch (fault.kind) {
    case 'lower-bound':
      return sentence(
        `${names.arc(fault.arc)} carries ${names.amount(fault.flow, fault.arc)}, but its lower bound is ${names.amount(fault.lowerBound)}.`,
      );
    case 'supply':
      return `Node ${names.node(fault.node)} has the supply ${names.amount(fault.supply)}, but what it sends less what it receives is ${names.amount(fault.sent)}.`;
    case 'negative-cycle':
      return `The flow is not the cheapest: each unit sent round ${names.path(fault.nodes)} saves ${names.amount(fault.saving)}.`;
    case 'limit':
      return `The flow sends ${names.amount(fault.value)}, but the limit is ${names.amount(fault.limit)}.`;
    case 'cheaper-terminals':
      return `The flow is not the cheapest: each unit sent along ${fault.paths.map(names.path).join(' and along ')} moves it to other terminals, and saves ${names.amount(fault.saving)}.`;
    default:
      return describeFault(fault, names);
  }
}

/** A violation of a matching in a sentence, with your own names for nodes and for arcs, the pairs. */
export function describeMatchingFault(fault: MatchingViolation, own: Partial<Names>): string {
  const names = { ...INDICES, ...own };
  const list = (pairs: number[]): string => listNodes(pairs, names.arc);
  switch (fault.kind) {
    case 'fraction':
      return `The flow on ${names.arc(fault.pair)} must be 0 or 1.`;
    case 'shared':
      return `Node ${names.node(fault.node)} is in ${fault.pairs.length} pairs: ${list(fault.pairs)}.`;
    case 'bounds': {
      const { node, pairs, least, most } = fault;
      const bound = pairs.length < least ? `at least ${least}` : `at most ${most}`;
      return `Node ${names.node(node)} is in ${pairs.length} of the pairs, but must be in ${bound}.`;
    }
    case 'repeated':
      return `One pair is made ${fault.pairs.length} times: ${list(fault.pairs)}.`;
    default: {
      const { kind, add, drop } = fault;
      const gain = kind === 'larger' ? 'One more pair can be made' : 'The total can be bettered';
      if (add.length === 0) return `${gain}: give up ${list(drop)}.`;
      return `${gain}: choose ${list(add)}${drop.length > 0 ? ` in place of ${list(drop)}` : ''}.`;
    }
  }
}

/** The faults with their messages, in indices. */
export function withMessages(
  network: Network<Amount>,
  faults: AnyFault[],
): MinCostViolation<Amount>[] {
  const arc = (id: number): string => `arc ${id} (${network.tails[id]} → ${network.heads[id]})`;
  return faults.map((fault) => ({ ...fault, message: describeMinCostFault(fault, { arc }) }));
}
