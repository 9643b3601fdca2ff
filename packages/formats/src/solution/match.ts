import type { Amount } from '@preflow/core';
import type { DimacsSolution } from '@preflow/dimacs';
import type { NodeNames } from '../names.js';
import { type NetworkFile, twinOf } from '../network-file.js';
import { range } from './solution.js';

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
  /** In JSON, 1 for each node that it puts on the source's side, and the ends of the edges of its cut. */
  readonly cut?: { readonly sourceSide: Uint8Array; readonly ends: readonly (readonly number[])[] };
  /** How its lines differ from the network's edges, as sentences. */
  readonly mismatches: string[];
  /** What was odd about the file, as sentences. */
  readonly warnings: string[];
}

/** A solution's lines, and the names of their nodes: the network's own, and then any others. */
export interface Lines extends DimacsSolution {
  readonly names: NodeNames;
}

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

/** Collects the flows and the mismatches. */
class Matcher {
  readonly flows: Record<number, Amount> & ArrayLike<Amount>;
  readonly mismatches: string[] = [];
  readonly #file: NetworkFile;
  readonly #lines: Lines;

  constructor(file: NetworkFile, lines: Lines) {
    const { length } = file.network.tails;
    this.flows = Array.isArray(lines.flows)
      ? new Array<Amount>(length).fill(0n)
      : new Float64Array(length);
    this.#file = file;
    this.#lines = lines;
  }

  /** Takes the first line for the first edge, and so on. */
  inOrder(): this {
    const { edgeCount, network } = this.#file;
    const { flows, tails, heads } = this.#lines;
    if (flows.length !== edgeCount) {
      this.mismatches.push(
        `The solution has ${flows.length} "f" lines, but the network needs ${edgeCount}: one for each arc, in order.`,
      );
    }
    for (let edge = 0; edge < Math.min(edgeCount, flows.length); edge++) {
      if (this.#take(edge, edge) || this.mismatches.length >= LISTED_MISMATCHES) continue;
      this.mismatches.push(
        `Flow ${edge + 1} is for ${this.#ends(tails[edge], heads[edge])}, but arc ${edge + 1} of the network is ${this.#ends(network.tails[edge], network.heads[edge])}.`,
      );
    }
    return this;
  }

  /** Takes each line for the edge with its ends. */
  byEnds(choose: MatchOptions['choose']): this {
    const { flows, tails, heads } = this.#lines;
    for (const { lines, arcs } of this.#groupByEnds()) {
      const used = lines.filter((line) => flows[line]);
      if (lines.length === arcs.length)
        lines.forEach((line, place) => this.#take(line, arcs[place]));
      else if (used.length === 1 && arcs.length === 1) this.#take(used[0], arcs[0]);
      else if (used.length === 1 && arcs.length > 1 && choose) this.#take(used[0], choose(arcs));
      else if (used.length > 0 && this.mismatches.length < LISTED_MISMATCHES) {
        const ends = this.#ends(tails[used[0]], heads[used[0]]);
        this.mismatches.push(
          arcs.length === 0
            ? `Flow ${used[0] + 1} is for ${ends}, which the problem does not have.`
            : `The solution has ${lines.length} and the problem ${arcs.length} of ${ends}: give one "f" line for each, in order.`,
        );
      }
    }
    return this;
  }

  #groupByEnds(): Iterable<{ lines: number[]; arcs: number[] }> {
    const { network } = this.#file;
    const groups = new Map<string, { lines: number[]; arcs: number[] }>();
    this.#lines.tails.forEach((tail, line) => {
      const key = `${tail} ${this.#lines.heads[line]}`;
      const group = groups.get(key) ?? { lines: [], arcs: [] };
      group.lines.push(line);
      groups.set(key, group);
    });
    for (const arc of range(network.tails.length)) {
      groups.get(`${network.tails[arc]} ${network.heads[arc]}`)?.arcs.push(arc);
    }
    return groups.values();
  }

  /** Gives a line's flow to an arc or to its way back. False if it has other ends than either. */
  #take(line: number, arc: number): boolean {
    const { tails, heads } = this.#file.network;
    const [from, to, flow] = [
      this.#lines.tails[line],
      this.#lines.heads[line],
      this.#lines.flows[line],
    ];
    const twin = twinOf(this.#file, arc);
    const isForward = from === tails[arc] && to === heads[arc];
    if (!isForward && !(twin >= 0 && from === heads[arc] && to === tails[arc])) return false;
    const [along, against] = isForward ? [arc, twin] : [twin, arc];
    if (flow < 0 && against >= 0) this.flows[against] = -flow;
    else this.flows[along] = flow;
    return true;
  }

  #ends(from: number, to: number): string {
    return `${this.#lines.names.describe(from)} → ${this.#lines.names.describe(to)}`;
  }
}

/** Pairs a solution's lines with a file's edges. O(E). */
export function matchLines(
  file: NetworkFile,
  lines: Lines,
  options: MatchOptions,
): ClaimedSolution {
  let matcher = new Matcher(file, lines).inOrder();
  if (options.sparse && matcher.mismatches.length > 0) {
    matcher = new Matcher(file, lines).byEnds(options.choose);
  }
  const { flows, mismatches } = matcher;
  return { value: lines.value, flows, mismatches, warnings: lines.warnings };
}
