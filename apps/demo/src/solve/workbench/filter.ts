import type { NetworkFile } from '@preflow/formats';

/** Text as it is searched: without case or accents. */
function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/**
 * Tells the edges that touch a node of some name, or have it in another column, as a road has its
 * own. Any part of a name will do, but a number must be whole, and is first of all a node's.
 */
export function edgeFilter(file: NetworkFile, filter: string): (edge: number) => boolean {
  const { names, network, otherColumns = [] } = file;
  const wanted = fold(filter.trim());
  if (wanted === '') return () => true;
  const node = names.find(filter.trim());
  const named = names.keys?.map((key) => fold(key).includes(wanted));
  const isWantedNode = (end: number): boolean => named?.[end] ?? end === node;
  const isNumber = !Number.isNaN(Number(wanted));
  const isWantedCell = (text: string): boolean =>
    isNumber
      ? node === undefined && text.split(/\s/).includes(wanted)
      : fold(text).includes(wanted);
  return (edge) =>
    isWantedNode(network.tails[edge]) ||
    isWantedNode(network.heads[edge]) ||
    otherColumns.some(({ values }) => isWantedCell(values[edge]));
}
