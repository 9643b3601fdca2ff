import { type Amount, checkSize, FlowError, guardMemory } from '@preflow/core';
import { AMOUNT_NOUNS, type AmountRole } from '../layout/layout.js';
import { type Labels, NodeNames } from '../names.js';
import { needsCosts } from '../options.js';
import type { Parsed, Source } from '../reader.js';
import { quote } from '../text.js';
import { AmountColumn } from './amount-column.js';
import { FIRST_LENGTH, grown } from './growth.js';
import { NameTable } from './name-table.js';

/** Collects the nodes and the edges of a file. An edge's amounts may come later than it. */
export class EdgeList {
  /** The nodes' names, unless they are numbered. */
  readonly names: NameTable = new NameTable();
  /** The edges that go both ways. */
  readonly undirected: number[] = [];
  /** How many edges there are. */
  count = 0;
  /** The node that each edge leaves. It has room for more than `count`. */
  tails: Int32Array = new Int32Array(FIRST_LENGTH);
  /** The node that each edge enters. */
  heads: Int32Array = new Int32Array(FIRST_LENGTH);
  readonly source: Source;
  readonly #nodeCount: number | undefined;
  readonly #amounts: Partial<Record<AmountRole, AmountColumn>> = {};
  /** Why costs that were only optional are left out. */
  #costFault: string | undefined;

  /** With a `nodeCount`, the nodes have numbers from 1 and no names. */
  constructor(source: Source, nodeCount?: number) {
    if (nodeCount !== undefined) checkSize(nodeCount, 0);
    this.source = source;
    this.#nodeCount = nodeCount;
  }

  /** Adds an edge, and returns its index. */
  addEdge(tail: number, head: number, undirected = false): number {
    const edge = this.count++;
    if (edge === this.tails.length) {
      this.tails = grown<Int32Array>(this.tails, edge, Int32Array);
      this.heads = grown<Int32Array>(this.heads, edge, Int32Array);
    }
    this.tails[edge] = tail;
    this.heads[edge] = head;
    if (undirected) this.undirected.push(edge);
    return edge;
  }

  /** Gives an edge its capacity, cost or lower bound, which stands on that line of the file. */
  set(role: AmountRole, edge: number, amount: Amount | string, line: number): void {
    this.#column(role).set(edge, amount, line);
  }

  /** Gives an edge the one number that its format has: its cost if costs are needed, else its capacity. */
  setOnly(edge: number, amount: Amount | string, line: number): void {
    const { options } = this.source;
    if (!needsCosts(options)) return this.set('capacity', edge, amount, line);
    this.set('cost', edge, amount, line);
    this.set('capacity', edge, options.defaultCapacity ?? Infinity, line);
  }

  /** Runs work on costs or lower bounds. If those are only optional, a fault just leaves them out. */
  tryCosts(work: () => void): void {
    if (this.#costFault !== undefined) return;
    try {
      work();
    } catch (error) {
      const { options } = this.source;
      if (!(error instanceof FlowError) || needsCosts(options) || options.lowerBound !== undefined)
        throw error;
      this.#costFault = error.message;
    }
  }

  /** An edge by its ends, for a message. */
  describe(edge: number): string {
    const name = (node: number): string =>
      node < this.names.keys.length ? quote(this.names.keys[node]) : String(node + 1);
    return `${name(this.tails[edge])} → ${name(this.heads[edge])}`;
  }

  get nodeCount(): number {
    return this.#nodeCount ?? this.names.keys.length;
  }

  /** The amounts so far, roughly. */
  doubles(role: AmountRole): Float64Array {
    return this.#column(role).doubles;
  }

  /** Whether every undirected edge is listed again from its other end. */
  isListedBothWays(): boolean {
    const [forward, backward] = [false, true].map((isBack) =>
      Float64Array.from(this.undirected, (edge) => this.#key(edge, isBack)).sort(),
    );
    return forward.length > 0 && forward.every((key, place) => key === backward[place]);
  }

  /** Doubts two edges with the same ends, which the file should not have for this reason. */
  doubtRepeats(reason: string): void {
    const isUndirected = this.undirected.length === this.count;
    const keys = new Float64Array(this.count).map((_, edge) =>
      this.#key(edge, isUndirected && this.tails[edge] > this.heads[edge]),
    );
    const repeated = keys.toSorted().find((key, place, sorted) => key === sorted[place + 1]);
    if (repeated !== undefined)
      this.source.doubts.push(['repeated', this.describe(keys.indexOf(repeated)), reason]);
  }

  /** The network and what goes with it. */
  build(labels?: readonly Labels[]): Omit<Parsed, 'reading'> {
    const { doubts, options, purpose } = this.source;
    const names = new NodeNames(this.#nodeCount ?? this.names.keys, labels);
    checkSize(names.count, this.count);
    const [tails, heads] = guardMemory('the network', () =>
      [this.tails, this.heads].map((ends) => ends.slice(0, this.count)),
    );
    const capacities = this.#column('capacity').settle(this.count, doubts);
    if (needsCosts(options)) this.#column('cost');
    const settled: Partial<Record<AmountRole, Float64Array | Amount[]>> = {};
    this.tryCosts(() => {
      for (const role of ['lowerBound', 'cost'] as const)
        settled[role] = this.#amounts[role]?.settle(this.count, doubts);
    });
    const { cost: costs, lowerBound: lowerBounds } = settled;
    if (this.#costFault !== undefined) doubts.push(['costsLeftOut', this.#costFault]);
    // An infinite cost closes an edge, which keeps its place.
    if (costs && needsCosts(options) && purpose === 'network') {
      for (let edge = costs.indexOf(Infinity); edge >= 0; edge = costs.indexOf(Infinity, edge))
        for (const list of [costs, capacities]) list[edge] = Array.isArray(list) ? 0n : 0;
    }
    const exact = Object.values(this.#amounts).every((column) => column.exact);
    const network = { nodeCount: names.count, tails, heads, capacities };
    return { network, names, undirectedEdges: this.undirected, costs, lowerBounds, exact };
  }

  #key(edge: number, isBack: boolean): number {
    const [tail, head] = [this.tails[edge], this.heads[edge]];
    return isBack ? head * this.nodeCount + tail : tail * this.nodeCount + head;
  }

  #column(role: AmountRole): AmountColumn {
    return (this.#amounts[role] ??= new AmountColumn(AMOUNT_NOUNS[role], role === 'cost', (edge) =>
      this.describe(edge),
    ));
  }
}
