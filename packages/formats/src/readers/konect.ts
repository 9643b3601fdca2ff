import { EdgeList } from '../edges/edge-list.js';
import { describeOnly } from '../layout/roles.js';
import { checkHeap } from '../input/heap.js';
import { eachLine } from '../lines.js';
import { needsCosts } from '../options.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, unexpected } from '../text.js';

/** The format's own weight for an edge that gives none. */
const DEFAULT_WEIGHT = 1;
const COUNTS = /^%\s*(\d+)\s+\d+\s+\d+$/;

/**
 * Reads a KONECT network. Its first line says `sym` (undirected), `asym` (directed) or `bip`
 * (undirected, with each side numbered from 1). An edge is two nodes, a weight and a time.
 */
export async function read(source: Source): Promise<Parsed> {
  const { options } = source;
  const edges = new EdgeList(source);
  let [kind, weights, announced, isWeighted] = ['', '', -1, false];

  const onFirstLine = (text: string, line: number): void => {
    [, kind, weights] = /^%\s*(sym|asym|bip)\b\s*(\S*)/.exec(text) ?? [];
    if (kind === undefined) throw unexpected(line, text, "KONECT's % sym, % asym or % bip");
    const fault = 'a dynamic KONECT network adds and removes edges over time.';
    if (weights === 'dynamic')
      throw lineError(line, `${fault} Write those of one moment as a list.`);
  };
  const onLine = (text: string, line: number): void => {
    if (kind === '') return onFirstLine(text, line);
    if (edges.count === 0 && announced < 0) announced = Number(COUNTS.exec(text)?.[1] ?? -1);
    if (/^[%#]/.test(text)) return;
    const cells = text.split(/\s+/);
    if (cells.length < 2 || cells.length > 4)
      throw unexpected(line, text, 'two nodes, and perhaps a weight and a time');
    const tail = edges.names.add(kind === 'bip' ? `L${cells[0]}` : cells[0]);
    const head = edges.names.add(kind === 'bip' ? `R${cells[1]}` : cells[1]);
    const edge = edges.addEdge(tail, head, kind !== 'asym');
    // An unweighted network has a column of ones only to keep the times in the fourth.
    if (cells.length > 2 && !(weights === 'unweighted' && cells[2] === '1')) {
      isWeighted = true;
      edges.setOnly(edge, cells[2], line);
    } else if (needsCosts(options)) throw lineError(line, 'the edge has no weight to be its cost.');
    else edges.set('capacity', edge, options.defaultCapacity ?? DEFAULT_WEIGHT, line);
  };
  const onPause = (): void => checkHeap(edges.names.heap + 20 * edges.count, options);
  const lastLine = await eachLine(source, onLine, onPause);
  if (edges.count === 0) throw lineError(lastLine, 'the file has no edges.');
  if (announced >= 0 && announced !== edges.count)
    source.doubts.push(['miscount', announced, 'edges', edges.count]);
  const sides = kind === 'bip' ? ['with the sides L1, L2, … and R1, R2, …'] : [];
  const amounts = describeOnly(isWeighted ? 'the weights' : undefined, options);
  return { ...edges.build(), reading: ['KONECT', ...sides, ...amounts] };
}
