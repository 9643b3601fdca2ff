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

/** How many names are found by a plain search, before an index is worth building. */
const PLAIN_SEARCHES = 16;

/** What one attribute, such as `label`, calls each node. */
export type Labels = readonly (string | undefined)[];

/** A file's own names for the nodes `0..count-1`. */
export class NodeNames {
  /** How many nodes there are. */
  readonly count: number;
  /** Each node's name. Undefined where, as in DIMACS, node `i` is called `i + 1`. */
  readonly keys: readonly string[] | undefined;
  /** The nodes' `label` and `name` attributes, where a graph file has them beside its ids. */
  readonly labels: readonly Labels[];
  #indices: Map<string, number> | undefined;
  #labelled: Map<string | undefined, number[]> | undefined;
  #searches = 0;

  /** Takes the names, or only their count if the nodes are numbered from 1. */
  constructor(keys: readonly string[] | number, labels: readonly Labels[] = []) {
    this.labels = labels;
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
    const ids = this.keys === undefined ? `numbered from 1 to ${this.count}` : quoteAll(this.keys);
    const labels = this.labels.at(0)?.filter((label) => label !== undefined);
    return `The nodes are ${ids}.${labels === undefined ? '' : ` Their labels are ${quoteAll(labels)}.`}`;
  }

  /**
   * The node of that name, or else the only node with that label, if there is one. A name takes
   * O(V) for the first few calls and then O(1).
   */
  find(name: string): number | undefined {
    const node = this.findById(name);
    if (node !== undefined) return node;
    const labelled = this.withLabel(name);
    return labelled.length === 1 ? labelled[0] : undefined;
  }

  /** The node of that name, with no regard to labels. */
  findById(name: string): number | undefined {
    if (this.keys !== undefined) {
      return this.#search(this.keys, name) ?? this.#search(this.keys, name.trim().normalize());
    }
    const number = /^\s*\d+\s*$/.test(name) ? Number(name) : 0;
    return number >= 1 && number <= this.count ? number - 1 : undefined;
  }

  /** Every node with that label. O(V) once, and then O(1). */
  withLabel(text: string): number[] {
    if (this.#labelled === undefined) {
      const index = (this.#labelled = new Map<string | undefined, number[]>());
      for (const labels of this.labels)
        labels.forEach((label, node) => index.get(label)?.push(node) ?? index.set(label, [node]));
    }
    return [...new Set(this.#labelled.get(text.trim().normalize()))];
  }

  #search(keys: readonly string[], name: string): number | undefined {
    if (this.#searches++ < PLAIN_SEARCHES) {
      const node = keys.indexOf(name);
      return node < 0 ? undefined : node;
    }
    this.#indices ??= new Map(keys.map((key, node) => [key, node]));
    return this.#indices.get(name);
  }

  /**
   * The node of that name. Throws `INVALID_NODE` with the nearest names if there is none.
   *
   * @param role - What the node is for: `'source'`.
   */
  indexOf(name: string, role: string): number {
    const node = this.find(name);
    if (node !== undefined) return node;
    const namesakes = this.withLabel(name).map((other) => this.nameOf(other));
    const refuse = (fault: string): Error =>
      new FlowError('INVALID_NODE', `The ${role} ${quote(name)} ${fault}`);
    const ids = `Give the id of one: ${quoteAll(namesakes)}.`;
    if (namesakes.length > 0) throw refuse(`is the label of ${namesakes.length} nodes. ${ids}`);
    const nearest = this.#rank(name, SUGGESTIONS).map((near) => quote(near.name));
    const hint = nearest.length > 0 ? `Did you mean ${nearest.join(' or ')}?` : this.describeAll();
    throw refuse(`is not in the ${role === 'node' ? 'network' : 'file'}. ${hint}`);
  }

  /** Up to `limit` nodes whose names or labels are most like the text, the best first. O(V). */
  nearest(text: string, limit: number): number[] {
    if (this.keys === undefined && this.labels.length === 0) return [this.find(text) ?? []].flat();
    return [...new Set(this.#rank(text, limit).map(({ node }) => node))];
  }

  #rank(text: string, limit: number): { node: number; name: string }[] {
    const wanted = simplify(text);
    const best: { node: number; name: string; score: number }[] = [];
    for (const names of [this.keys ?? [], ...this.labels]) {
      for (const [node, name] of names.entries()) {
        if (name === undefined) continue;
        const simple = simplify(name);
        const edits = distance(wanted, simple);
        // A name that holds the text scores below 1, and so beats every misspelling.
        const score = simple.includes(wanted) ? edits / (edits + 1) : edits;
        const place = best.findLastIndex((other) => other.score <= score) + 1;
        best.splice(place, 0, { node, name, score });
        if (best.length > limit) best.pop();
      }
    }
    return best.filter(({ score }) => score <= best[0].score + 1);
  }
}
