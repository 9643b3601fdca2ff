import { edgeFlow, twinOf } from '@preflow/formats';
import { edgeFilter } from './filter.js';
import type { Page, Query, Row } from './report.js';
import type { State } from './state.js';

const PAGE_SIZE = 10;

/** An edge as the page shows it. */
export function rowOf({ file, originals, solution }: State, edge: number): Row {
  const { tails, heads, capacities } = file.network;
  const undirected = twinOf(file, edge) !== -1;
  const signed = solution && edgeFlow(file, solution.flows, edge);
  const turned = signed !== undefined && signed < 0;
  let status: Row['status'] = signed ? 'flowing' : 'idle';
  if (solution?.maximum?.cut.has(edge)) status = 'cut';
  if (solution?.maximum?.widen.has(edge)) status = 'widen';
  return {
    edge,
    from: file.names.nameOf((turned ? heads : tails)[edge]),
    to: file.names.nameOf((turned ? tails : heads)[edge]),
    undirected,
    capacity: capacities[edge],
    original: originals.get(edge),
    cost: file.costs?.[edge],
    lowerBound: file.lowerBounds?.[edge] || undefined,
    flow: turned ? -signed : signed,
    others: file.otherColumns?.map(({ values }) => values[edge]) ?? [],
    status,
  };
}

/** The edges that carry flow. */
export function usedEdges({ file, solution }: State): number[] {
  const edges = Array.from({ length: file.edgeCount }, (_, edge) => edge);
  return solution ? edges.filter((edge) => edgeFlow(file, solution.flows, edge)) : [];
}

function edgesOf(state: State, list: Query['list']): Iterable<number> {
  const { file, originals, solution } = state;
  if (list === 'all') return new Uint8Array(file.edgeCount).keys();
  if (list === 'changed') return originals.keys();
  if (list !== 'used') return solution?.maximum?.listed[list] ?? [];
  return [...new Set([...usedEdges(state), ...originals.keys()])].sort((a, b) => a - b);
}

/** One page of the edges that a query asks for. */
export function pageOf(state: State, query: Query): Page {
  const matches = edgeFilter(state.file, query.filter);
  function search(list: Query['list']): number[] {
    const edges: number[] = [];
    for (const edge of edgesOf(state, list)) if (matches(edge)) edges.push(edge);
    return edges;
  }
  const listed = search(query.list);
  const found = listed.length === 0 && query.filter.trim() !== '' ? search('all') : listed;
  const isFromAll = found.length > listed.length;
  const pageCount = Math.ceil(found.length / PAGE_SIZE);
  const followed = found.indexOf(query.follow ?? -1);
  const wanted = followed < 0 ? query.page : Math.floor(followed / PAGE_SIZE);
  const page = Math.max(0, Math.min(wanted, pageCount - 1));
  const edges = found.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
  const rows = edges.map((edge) => rowOf(state, edge));
  return { list: isFromAll ? 'all' : query.list, isFromAll, rows, page, pageCount };
}
