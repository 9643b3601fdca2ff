import { Graph } from '../graph/graph.js';
import { toNetwork } from '../graph/to-network.js';
import { eachLine } from '../lines.js';
import type { Parsed, Source } from '../reader.js';
import { lineError, unexpected } from '../text.js';

/** The columns after the two nodes, in the order that the format gives them. */
const STANDARD_COLUMNS = 'capacity length free_flow_time b power speed toll link_type'.split(' ');

const TRIPS = 'this is a TNTP table of trips. Give the file whose name ends in _net.tntp.';

/** The names in a comment that heads the columns, after those of the two nodes. */
function columnsIn(comment: string): string[] | undefined {
  const text = comment.replace(/^~|;$/g, '').trim();
  const names = text.split(text.includes('\t') ? /\s*\t\s*/ : /\s+(?!node\b|\()/i);
  const isHeader =
    /^(init|from|tail|a[ _]?node|start)/i.test(text) && names.some((name) => /^cap/i.test(name));
  return isHeader ? names.slice(2) : undefined;
}

/** Reads a TNTP network: the `_net` file of a transport model. Its links are directed. */
export async function read(source: Source): Promise<Parsed> {
  const graph = new Graph(source);
  const metadata = new Map<string, number>();
  let columns = STANDARD_COLUMNS;

  const onLine = (text: string, line: number): void => {
    const [, tag, value] = /^<([^>]*)>\s*([^\s~]*)/.exec(text) ?? [];
    if (tag !== undefined) {
      const name = tag.trim().toUpperCase();
      if (!/^(NUMBER OF|FIRST THRU)/.test(name)) return;
      if (!/^-?\d+$/.test(value)) throw unexpected(line, value, `a whole number after <${name}>`);
      return void metadata.set(name, Number(value));
    }
    if (text.startsWith('~')) {
      if (graph.edges.length === 0) columns = columnsIn(text) ?? columns;
      return;
    }
    if (/^origin\b/i.test(text)) throw lineError(line, TRIPS);
    const link = text.replace(/~.*/, '').replace(/\s*;\s*$/, '');
    const [from, to, ...values] = link.split(/\s+/);
    if (!/^\d+\s+\d+\s+\S/.test(link) || /;\s*\d/.test(text)) {
      const names = graph.edges.length === 0 ? columnsIn(text) : undefined;
      if (names !== undefined) return void (columns = names);
      throw unexpected(line, text, 'one link: two node numbers and then a capacity');
    }
    const edge = graph.addEdgeAndEnds(from.replace(/^0+\B/, ''), to.replace(/^0+\B/, ''), line);
    values
      .slice(0, columns.length)
      .forEach((cell, at) => graph.edgeData.set(edge, columns[at], cell));
  };
  const lastLine = await eachLine(source, onLine, () => graph.checkHeap());
  if (graph.edges.length === 0) throw lineError(lastLine, 'the file has no links.');
  const { length } = graph.edges;
  const announced = metadata.get('NUMBER OF LINKS') ?? length;
  if (announced !== length) source.doubts.push(['miscount', announced, 'links', length]);

  const firstThru = metadata.get('FIRST THRU NODE') ?? 0;
  const zones = graph.ids.keys.flatMap((key, node) => (Number(key) < firstThru ? node : []));
  return { ...toNetwork(graph, { title: 'TNTP' }), zones: zones.length > 0 ? zones : undefined };
}
