import type { Amount } from '@preflow/core';
import type { DimacsSolution } from '@preflow/dimacs';
import type { NodeNames } from '../names.js';
import { type NetworkFile, twinOf } from '../network-file.js';

/** How many lines that do not match are listed. One that is missing puts all the rest out of step. */
const LISTED_MISMATCHES = 5;

/** What a solution file says about a network. */
export interface ClaimedSolution {
  /** The value that it claims. */
  readonly value: Amount;
  /** The flow on each arc of the network. It means nothing if there are `mismatches`. */
  readonly flows: ArrayLike<Amount>;
  /** In JSON, how much it claims to send, beside a cost. */
  readonly sent?: Amount;
  /** In JSON, 1 for each node that it puts on the source's side, and the ends of its cut's edges. */
  readonly cut?: { readonly sourceSide: Uint8Array; readonly ends: readonly number[][] };
  /** How its lines differ from the network's edges, as sentences. */
  readonly mismatches: string[];
  /** What was odd about the file, as sentences. */
  readonly warnings: string[];
}

/** A solution's lines, and the names of their nodes: the network's own, and then any others. */
export type Lines = DimacsSolution & { readonly names: NodeNames };

/** How the lines of a solution find their edges. */
export interface MatchOptions {
  /**
   * Whether lines may come in any order, and be left out for edges that carry nothing, as programs
   * for minimum cost write them. By default there must be one for each edge, in order.
   */
  readonly sparse?: boolean;
  /** Which of several edges with the same ends a lone line means. By default it is a mismatch. */
  readonly choose?: (edges: number[]) => number;
}

/** Gives a line's flow to an arc or to its way back. False if it has other ends than either. */
type Take = (line: number, arc: number) => boolean;

type Faults = Generator<string>;
type Ends = Pick<NetworkFile['network'], 'tails' | 'heads'>;

function describeEnds({ names }: Lines, { tails, heads }: Ends, at: number): string {
  return `${names.describe(tails[at])} → ${names.describe(heads[at])}`;
}

/** Takes the first line for the first edge, and so on. Yields what does not match. */
function* inOrder({ edgeCount, network }: NetworkFile, lines: Lines, take: Take): Faults {
  const { length } = lines.flows;
  if (length !== edgeCount)
    yield `The solution has ${length} "f" lines, but the network needs ${edgeCount}: one for each arc, in order.`;
  for (let at = 0; at < Math.min(edgeCount, length); at++) {
    if (take(at, at)) continue;
    yield `Flow ${at + 1} is for ${describeEnds(lines, lines, at)}, but arc ${at + 1} of the network is ${describeEnds(lines, network, at)}.`;
  }
}

/** Takes each line for the edge with its ends. */
function* byEnds(network: Ends, all: Lines, take: Take, { choose }: MatchOptions): Faults {
  const keyOf = ({ tails, heads }: Ends, at: number): string => `${tails[at]} ${heads[at]}`;
  const groups = new Map<string, { lines: number[]; arcs: number[] }>();
  for (const line of all.tails.keys()) {
    if (groups.get(keyOf(all, line))?.lines.push(line)) continue;
    groups.set(keyOf(all, line), { lines: [line], arcs: [] });
  }
  for (let arc = 0; arc < network.tails.length; arc++)
    groups.get(keyOf(network, arc))?.arcs.push(arc);
  for (const { lines, arcs } of groups.values()) {
    const used = lines.filter((line) => all.flows[line]);
    if (lines.length === arcs.length) lines.forEach((line, place) => take(line, arcs[place]));
    else if (used.length === 0) continue;
    else if (arcs.length === 0)
      yield `Flow ${used[0] + 1} is for ${describeEnds(all, all, used[0])}, which the problem does not have.`;
    else if (used.length === 1 && (arcs.length === 1 || choose))
      take(used[0], choose?.(arcs) ?? arcs[0]);
    else
      yield `The solution has ${lines.length} and the problem ${arcs.length} of ${describeEnds(all, all, used[0])}: give one "f" line for each, in order.`;
  }
}

/** Pairs a solution's lines with a file's edges. O(E). */
export function matchLines(file: NetworkFile, lines: Lines, how: MatchOptions): ClaimedSolution {
  const { tails, heads } = file.network;
  const match = (pair: (take: Take) => Iterable<string>): ClaimedSolution => {
    const isWide = Array.isArray(lines.flows);
    const flows = isWide
      ? new Array<Amount>(tails.length).fill(0n)
      : new Float64Array(tails.length);
    const take: Take = (line, arc) => {
      const [from, to, flow] = [lines.tails[line], lines.heads[line], lines.flows[line]];
      const twin = twinOf(file, arc);
      const isForward = from === tails[arc] && to === heads[arc];
      if (!isForward && !(twin >= 0 && from === heads[arc] && to === tails[arc])) return false;
      const [along, against] = isForward ? [arc, twin] : [twin, arc];
      if (flow < 0 && against >= 0) flows[against] = -flow;
      else flows[along] = flow;
      return true;
    };
    const mismatches: string[] = [];
    for (const fault of pair(take)) if (mismatches.push(fault) === LISTED_MISMATCHES) break;
    return { value: lines.value, flows, mismatches, warnings: lines.warnings };
  };
  const claim = match((take) => inOrder(file, lines, take));
  if (!how.sparse || claim.mismatches.length === 0) return claim;
  return match((take) => byEnds(file.network, lines, take, how));
}
