import { SupplyList } from '../edges/supply-list.js';
import { usualPlaces } from '../layout/vocabulary.js';
import type { Parsed } from '../reader.js';
import { quote } from '../text.js';
import type { Graph } from './graph.js';

/** Adds the supplies that the nodes state, under the names that a table of supplies would give them. */
export function withSupplies(parsed: Parsed, { nodes, nodeData, source }: Graph): Parsed {
  const names = nodeData.names.filter((name) =>
    nodes.some((_, node) => /\d/.test(nodeData.text(node, name) ?? '')),
  );
  const [supply, demand] = (['supply', 'demand'] as const).map((role) => {
    const [taken, ...others] = usualPlaces(names, role).map((place) => names[place]);
    for (const name of others) source.doubts.push(['unused', name, `a ${role}`]);
    return taken;
  });
  const attributes = [supply, demand].filter((name) => name !== undefined);
  if (attributes.length === 0) return parsed;
  const list = new SupplyList(parsed.names);
  for (const [node, { line }] of nodes.entries()) {
    const stated = attributes.filter((name) => Number(nodeData.get(node, name) ?? 0) !== 0);
    if (list.take(node, stated.length, stated.includes(demand), line))
      list.amounts.set(node, nodeData.text(node, stated[0]) ?? '', line);
  }
  const { supplies, exact } = list.build(source);
  const reading = [...parsed.reading, `supplies in ${attributes.map(quote).join(' and ')}`];
  return { ...parsed, supplies, exact: parsed.exact && exact, reading };
}
