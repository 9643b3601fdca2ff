import { FlowError } from '@preflow/core';
import { distance } from 'fastest-levenshtein';
import { printable, quote, quoteAll } from './text.js';

/** How many names an unknown name's error suggests. */
const SUGGESTIONS = 3;

/** How many nodes are shown at each end of a long path. */
const PATH_END = 8;

/** A name without what people type differently for the same thing: case, accents and spacing. */
function simplify(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[\p{M}\s]/gu, '')
    .toLowerCase();
}

/** A file's own names for the nodes `0..count-1`. */
export class NodeNames {
  /** How many nodes there are. */
  readonly count: number;
  /** Each node's name. Undefined for DIMACS, where node `i` is called `i + 1`. */
  readonly keys: readonly string[] | undefined;
  #indices: Map<string, number> | undefined;

  /** Takes the names, or only their count if the nodes are numbered from 1. */
  constructor(keys: readonly string[] | number) {
    this.keys = typeof keys === 'number' ? undefined : keys;
    this.count = typeof keys === 'number' ? keys : keys.length;
  }

  /** The name of a node. O(1). */
  nameOf(node: number): string {
    return this.keys?.[node] ?? String(node + 1);
  }

  /** A node as a message shows it: a bare number, or a name in quotes. */
  describe(node: number): string {
    return this.keys === undefined ? this.nameOf(node) : quote(this.keys[node]);
  }

  /** A path by its names, with the middle of a long one left out. */
  describePath(path: readonly number[]): string {
    const join = (nodes: readonly number[]): string =>
      nodes.map((node) => printable(this.nameOf(node))).join(' → ');
    if (path.length <= 2 * PATH_END) return join(path);
    return `${join(path.slice(0, PATH_END))} → … → ${join(path.slice(-PATH_END))}`;
  }

  /** A sentence on what the nodes are called, for a user who must name one. */
  describeAll(): string {
    if (this.count === 0) return 'The file has no nodes.';
    if (this.keys === undefined) return `The nodes are numbered from 1 to ${this.count}.`;
    return `The nodes are ${quoteAll(this.keys)}.`;
  }

  /** The node of that name, if there is one. O(V) for the first call, and then O(1). */
  find(name: string): number | undefined {
    if (this.keys === undefined) {
      const number = /^\s*\d+\s*$/.test(name) ? Number(name) : 0;
      return number >= 1 && number <= this.count ? number - 1 : undefined;
    }
    if (this.#indices === undefined) {
      this.#indices = new Map();
      for (const [node, key] of this.keys.entries()) this.#indices.set(key, node);
    }
    return this.#indices.get(name) ?? this.#indices.get(name.trim().normalize());
  }

  /**
   * The node of that name. Throws `INVALID_NODE` with the nearest names if there is none.
   *
   * @param role - What the node is for: `'source'`.
   */
  indexOf(name: string, role: string): number {
    const node = this.find(name);
    if (node !== undefined) return node;
    const nearest = this.nearest(name, SUGGESTIONS).map((near) => this.describe(near));
    const hint = nearest.length > 0 ? `Did you mean ${nearest.join(' or ')}?` : this.describeAll();
    throw new FlowError('INVALID_NODE', `The ${role} ${quote(name)} is not in the file. ${hint}`);
  }

  /** Up to `limit` nodes whose names are most like the text, the best first. O(V). */
  nearest(text: string, limit: number): number[] {
    if (this.keys === undefined) return [this.find(text) ?? []].flat();
    const wanted = simplify(text);
    const best: { node: number; score: number }[] = [];
    for (const [node, key] of this.keys.entries()) {
      const name = simplify(key);
      const edits = distance(wanted, name);
      // A name that holds the text scores below 1, and so beats every misspelling.
      const score = name.includes(wanted) ? edits / (edits + 1) : edits;
      const place = best.findLastIndex((other) => other.score <= score) + 1;
      best.splice(place, 0, { node, score });
      if (best.length > limit) best.pop();
    }
    return best.filter(({ score }) => score <= best[0].score + 1).map(({ node }) => node);
  }
}
