import { type Amount, checkSize, FlowError, type Network, toUnits } from '@preflow/core';
import { parseAmount } from '@preflow/dimacs';
import { toBigints } from './amounts.js';
import { printable, quote } from './text.js';

/** Collects the named nodes and the edges of a file. An edge's capacity may come later than it. */
export class EdgeList {
  /** Each node's name, in order of appearance. */
  readonly keys: string[] = [];
  /** The edges that go both ways. */
  readonly undirected: number[] = [];
  readonly #indices = new Map<string, number>();
  readonly #tails: number[] = [];
  readonly #heads: number[] = [];
  readonly #capacities: Amount[] = [];
  /** The first capacity that lost digits, as it was written. */
  #rounded: { edge: number; written: string } | undefined;

  /** How many edges there are. */
  get count(): number {
    return this.#tails.length;
  }

  /** Adds a node if it is new, and returns its index. */
  addNode(key: string): number {
    let index = this.#indices.get(key);
    if (index === undefined) {
      index = this.keys.push(key) - 1;
      this.#indices.set(key, index);
    }
    return index;
  }

  /** Adds an edge and its ends, and returns its index. */
  addEdge(from: string, to: string, undirected = false): number {
    if (undirected) this.undirected.push(this.count);
    this.#tails.push(this.addNode(from));
    this.#heads.push(this.addNode(to));
    return this.#capacities.push(0) - 1;
  }

  /**
   * Gives an edge its capacity. Text is read as DIMACS reads it, and refused with the edge's name.
   *
   * @param line - Where the edge stands in the file, if that is known.
   */
  setCapacity(edge: number, capacity: Amount | string, line?: number): void {
    if (typeof capacity !== 'string') {
      this.#capacities[edge] = capacity;
      return;
    }
    try {
      const { amount, exact } = parseAmount(capacity);
      if (!exact) this.#rounded ??= { edge, written: capacity };
      this.#capacities[edge] = amount;
    } catch (cause) {
      if (!(cause instanceof FlowError)) throw cause;
      const place = line === undefined ? 'Edge' : `Line ${line}, edge`;
      const message = `${place} ${this.#describe(edge)}: ${printable(cause.message)}`;
      throw new FlowError(cause.code, message, { line: line ?? 1, arc: edge });
    }
  }

  /** The network, in bigints if an integer needs them and no decimal rules them out. */
  build(warnings: string[]): { network: Network<Amount>; exact: boolean } {
    checkSize(this.keys.length, this.count);
    const needsBigints = this.#capacities.some((capacity) => typeof capacity === 'bigint');
    const capacities =
      (needsBigints ? toBigints(this.#capacities) : undefined) ?? this.#toDoubles();
    if (this.#rounded !== undefined) {
      const { edge, written } = this.#rounded;
      warnings.push(
        `The capacity ${quote(written)} of ${this.#describe(edge)} has more digits than a double holds. It is rounded to ${capacities[edge]}. Any size is exact in a file of integers alone.`,
      );
    }
    const [tails, heads] = [new Int32Array(this.#tails), new Int32Array(this.#heads)];
    const network = { nodeCount: this.keys.length, tails, heads, capacities };
    return { network, exact: this.#rounded === undefined };
  }

  #toDoubles(): Float64Array {
    return new Float64Array(this.count).map((_, edge) => {
      const capacity = this.#capacities[edge];
      if (typeof capacity === 'number') return capacity;
      const [double, written] = [Number(capacity), String(capacity)];
      if (double === Infinity) {
        throw new FlowError(
          'TOO_LARGE',
          `The capacity ${quote(written)} of ${this.#describe(edge)} is beyond the largest double, so it cannot share a file with decimals: make every number an integer, or write inf for no limit.`,
          { arc: edge },
        );
      }
      if (toUnits(double, 0) !== capacity) this.#rounded ??= { edge, written };
      return double;
    });
  }

  #describe(edge: number): string {
    return `${quote(this.keys[this.#tails[edge]])} → ${quote(this.keys[this.#heads[edge]])}`;
  }
}
