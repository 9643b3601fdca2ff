import type { Amount } from '@preflow/core';
import { formatAmount, type NetworkFile, type NodeNames, twinOf } from '@preflow/formats';

/** How many items a summary lists. The other formats have them all. */
export const LISTED = 10;

/** A count and its noun: `1 arc`, `1,500 arcs`. */
export function counted(count: number, noun: string): string {
  // Not toLocaleString, whose first call loads locale data and slows every start.
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${noun}${count === 1 ? '' : 's'}`;
}

/** A result's value, marked if it was rounded. */
export function valueText({ value, exact }: { value: Amount; exact: boolean }): string {
  return exact ? formatAmount(value) : `${formatAmount(value)} (not exact)`;
}

/** The first few of some nodes or arcs, within a sentence. */
export function shortList(items: readonly number[], toText: (item: number) => string): string {
  const list = items.slice(0, LISTED).map(toText).join(', ');
  return items.length > LISTED ? `${list} and ${items.length - LISTED} more` : list;
}

/** The names of the first few nodes. */
export function nodeList(names: NodeNames, nodes: readonly number[]): string {
  return shortList(nodes, (node) => names.nameOf(node));
}

/** The supplies that are not used and the demands that are not met. `sign` is the one that those have. */
export function leftOverLines(
  names: NodeNames,
  unused: ArrayLike<Amount>,
  unmet: ArrayLike<Amount>,
  sign = 1,
): string[] {
  const line = (title: string, amounts: ArrayLike<Amount>, side: number): string => {
    const nodes = Array.from(amounts).flatMap((amount, node) =>
      Number(amount) * side > 0 ? node : [],
    );
    const entry = (node: number): string =>
      `${formatAmount(amounts[node]).replace(/^-/, '')} at ${names.nameOf(node)}`;
    return `${title}: ${shortList(nodes, entry) || 'none'}.`;
  };
  return [line('Unused supply', unused, 1), line('Unmet demand', unmet, sign)];
}

/** An arc by its ends. An undirected edge has a dash for an arrow. */
export function arcText(file: NetworkFile, arc: number): string {
  const { names, network } = file;
  const link = twinOf(file, arc) < 0 ? '→' : '–';
  return `${names.nameOf(network.tails[arc])} ${link} ${names.nameOf(network.heads[arc])}`;
}

/** The last line of a list that was cut short after `LISTED` items, if it was. */
export function restLine(count: number): string[] {
  return count > LISTED ? [`  and ${count - LISTED} more: --format json lists them all`] : [];
}

/** A time for people. */
export function duration(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Math.round(milliseconds)} ms`
    : `${(milliseconds / 1000).toFixed(2)} s`;
}
