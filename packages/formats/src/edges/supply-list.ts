import type { NodeNames } from '../names.js';
import type { Supplies } from '../network-file.js';
import type { Context } from '../reader.js';
import { lineError } from '../text.js';
import { AmountColumn } from './amount-column.js';

/** Collects what nodes put in, from the rows of a table or from their attributes. A demand is its opposite. */
export class SupplyList {
  readonly amounts: AmountColumn;
  readonly #names: NodeNames;
  readonly #demands: number[] = [];

  constructor(names: NodeNames) {
    this.#names = names;
    this.amounts = new AmountColumn('amount', true, (node) => names.describe(node));
  }

  /** Takes a node that states `count` amounts other than 0, and tells whether it has one to set. */
  take(node: number, count: number, isDemand: boolean, line: number): boolean {
    const fault = 'has both a supply and a demand. Give only their difference.';
    if (count > 1) throw lineError(line, `the node ${this.#names.describe(node)} ${fault}`);
    if (isDemand) this.#demands.push(node);
    return count === 1;
  }

  build({ doubts }: Context): Pick<Supplies, 'supplies' | 'exact'> {
    const supplies = this.amounts.settle(this.#names.count, doubts);
    for (const node of this.#demands) supplies[node] &&= -supplies[node];
    return { supplies, exact: this.amounts.exact };
  }
}
