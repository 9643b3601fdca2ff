import { NodeOf, Side } from './node';
import { Search } from './search';
import { Shared } from './shared';

/**
 * Moves all of one side's loads down shortest paths, furthest first, so that small amounts merge and
 * no arc is used twice. O(V + E). Sweeps from each side in turn settle a long chain of small supplies
 * and demands in O(log V) of them.
 */
@unmanaged
export class Sweep<N extends NodeOf<N>> {
  private readonly shared: Shared<N>;
  private readonly search: Search<N>;
  private side: Side;
  private isSearching: bool;

  constructor(shared: Shared<N>, search: Search<N>) {
    this.shared = shared;
    this.search = search;
  }

  begin(side: Side): void {
    this.side = side;
    this.isSearching = true;
    this.search.begin(side ^ 1);
  }

  /** Returns true at the end of the sweep. */
  advance(budget: i32): bool {
    const search = this.search;
    if (this.isSearching) {
      this.isSearching = !search.advance(budget);
      return false;
    }
    const tally = this.shared.tally;
    while (search.size > 0 && tally.work++ < budget) this.passDown(search.order.get(--search.size));
    return search.size === 0;
  }

  private passDown(node: N): void {
    const side = this.side;
    const end = node.endArc();
    for (let arc = node.firstArc(); arc !== end && node.load(side) > 0; arc = node.after(arc)) {
      this.shared.tally.work++;
      if (!node.isOpen(arc, side) || node.across(arc).label >= node.label) continue;
      this.shared.push(node, arc, side, node.load(side));
    }
  }
}
