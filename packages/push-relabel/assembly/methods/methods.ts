import { NodeOf, Nodes, Side } from './node';
import { PushRelabel } from './push-relabel';
import { Search } from './search';
import { Shared } from './shared';
import { Survey } from './survey';
import { Tally } from './tally';
import { TreeSearch } from './tree-search';
import { levelOf } from './trees';

/** The wrapper has the same numbers. */
const SURVEY = 0;
const TREE_SEARCH = 1;
const PUSH_RELABEL = 2;
const SEARCH = 3;

/** Every way of moving excess to deficits, over one layout. The wrapper says whose turn it is. */
@unmanaged
export class Methods<N extends NodeOf<N>> {
  // The wrapper reads these two addresses in this order.
  readonly tally: Tally;
  readonly survey: Survey<N>;

  readonly shared: Shared<N>;
  private readonly search: Search<N>;
  private readonly treeSearch: TreeSearch<N>;
  private readonly pushRelabel: PushRelabel<N>;
  /** The method that the nodes' fields belong to, and its side. A survey leaves them alone. */
  private owner: i32 = SURVEY;
  private side: Side;

  constructor(nodes: Nodes<N>) {
    const shared = new Shared<N>(nodes);
    const search = new Search<N>(shared);
    this.shared = shared;
    this.tally = shared.tally;
    this.search = search;
    this.survey = new Survey<N>(shared);
    this.treeSearch = new TreeSearch<N>(shared);
    this.pushRelabel = new PushRelabel<N>(shared, search);
  }

  /** Starts a method afresh, from the flow that there is. A survey takes `side` for its one choice. */
  begin(method: i32, side: Side): void {
    if (method === SURVEY) {
      this.survey.begin(side !== 0);
      return;
    }
    this.owner = method;
    this.side = side;
    if (method === TREE_SEARCH) this.treeSearch.begin(side);
    else if (method === PUSH_RELABEL) this.pushRelabel.begin(side);
    else this.search.begin(side);
  }

  /** Lets a method do about so much work, which the tally then shows. Returns true once it is done. */
  advance(method: i32, budget: i32): bool {
    assert(method === SURVEY || method === this.owner);
    this.tally.clear();
    if (method === SURVEY) return this.survey.advance(budget);
    if (method === TREE_SEARCH) return this.treeSearch.advance(budget);
    if (method === PUSH_RELABEL) return this.pushRelabel.advance(budget);
    return this.search.advance(budget);
  }

  /** Says how much the tree search may add to the imbalance. */
  allowCredit(credit: f64): void {
    this.treeSearch.trees.credit = credit;
  }

  /** Tells a finished tree search that a node's excess or arcs have changed, so that it can go on. */
  disturb(node: N): void {
    if (this.owner === TREE_SEARCH) this.treeSearch.disturb(node);
  }

  /** After a search of either kind: whether a node is on the source's side of the cut that it found. */
  @inline isOnSourceSide(node: N): bool {
    assert(this.owner === SEARCH || this.owner === TREE_SEARCH);
    const isReached =
      this.owner === SEARCH
        ? node.label < this.shared.nodes.count
        : levelOf(node.label, this.side) > 0;
    return i32(isReached) !== this.side;
  }

  /** The sum of all deficits, roughly. O(V). */
  deficit(): f64 {
    const nodes = this.shared.nodes;
    let total: f64 = 0;
    for (let id = 0; id < nodes.count; id++) total -= f64(min(nodes.at(id).excess, 0));
    return total;
  }
}
