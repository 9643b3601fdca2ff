import { EdgeList } from '../edges/edge-list.js';
import { describeOnly } from '../layout/roles.js';
import { checkHeap } from '../input/heap.js';
import { eachLine } from '../lines.js';
import { needsCosts } from '../options.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, quote } from '../text.js';

/** The format's own weight for an edge that gives none. */
const DEFAULT_WEIGHT = 1;

/**
 * Reads a KONECT network. Its first line says `sym` (undirected), `asym` (directed) or `bip`
 * (undirected, with each side numbered from 1). An edge is two nodes, a weight and a time.
 */
export async function read(source: Source): Promise<Parsed> {
  const { options } = source;
  const edges = new EdgeList(source);
  let kind: string | undefined;
  let announced: number | undefined;
  let isWeighted = false;
  let isUnweighted = false;

  const onLine = (text: string, line: number): void => {
    if (kind === undefined) {
      const [, structure, weights] = /^%\s*(sym|asym|bip)\b\s*(\S*)/.exec(text) ?? [];
      if (structure === undefined)
        throw lineError(
          line,
          `found ${quote(text)}, but KONECT starts with % sym, % asym or % bip.`,
        );
      if (weights === 'dynamic') {
        throw lineError(
          line,
          'a dynamic KONECT network adds and removes edges over time. Write the edges of one moment as an edge list.',
        );
      }
      [kind, isUnweighted] = [structure, weights === 'unweighted'];
      return;
    }
    if (/^[%#]/.test(text)) {
      const counts = edges.count === 0 ? /^%\s*(\d+)\s+\d+\s+\d+$/.exec(text) : null;
      if (counts !== null) announced ??= Number(counts[1]);
      return;
    }
    const cells = text.split(/\s+/);
    if (cells.length < 2 || cells.length > 4) {
      throw lineError(
        line,
        `found ${quote(text)}, but expected two nodes, and perhaps a weight and a time.`,
      );
    }
    const [left, right] = kind === 'bip' ? ['L', 'R'] : ['', ''];
    const edge = edges.addEdge(
      edges.names.add(left + cells[0]),
      edges.names.add(right + cells[1]),
      kind !== 'asym',
    );
    // An unweighted network has a column of ones only to keep the times in the fourth.
    if (cells.length > 2 && !(isUnweighted && cells[2] === '1')) {
      isWeighted = true;
      edges.setOnly(edge, cells[2], line);
    } else if (needsCosts(options)) throw lineError(line, 'the edge has no weight to be its cost.');
    else edges.set('capacity', edge, options.defaultCapacity ?? DEFAULT_WEIGHT, line);
  };
  const lastLine = await eachLine(source, onLine, () =>
    checkHeap(edges.names.heap + 20 * edges.count, options),
  );
  if (edges.count === 0) throw lineError(lastLine, 'the file has no edges.');
  if (announced !== undefined && announced !== edges.count)
    source.doubts.push(['miscount', announced, 'edges', edges.count]);
  const title =
    kind === 'bip' ? 'bipartite KONECT, with the sides L1, L2, … and R1, R2, …' : 'KONECT';
  return {
    ...edges.build(),
    reading: [title, ...describeOnly(isWeighted ? 'the weights' : undefined, options)],
  };
}
