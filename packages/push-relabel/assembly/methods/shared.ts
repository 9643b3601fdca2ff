import { List } from '../../../core/assembly/list';
import { Arc, NodeOf, Nodes, Side } from './node';
import { Tally } from './tally';

/** What the methods share: the nodes, the counters, and three lists for the one whose turn it is. */
@unmanaged
export class Shared<N extends NodeOf<N>> {
  readonly nodes: Nodes<N>;
  readonly tally: Tally;
  /** Each has a place more than there are nodes. */
  readonly first: List<N>;
  readonly second: List<N>;
  readonly third: List<N>;

  constructor(nodes: Nodes<N>) {
    this.nodes = nodes;
    this.tally = new Tally();
    this.first = List.create<N>(nodes.count + 1);
    this.second = List.create<N>(nodes.count + 1);
    this.third = List.create<N>(nodes.count + 1);
  }

  /** Moves up to `most` of a node's load across an open arc. */
  push(node: N, arc: Arc, side: Side, most: i64): void {
    const room = node.room(arc, side);
    const amount = min(most, room);
    node.send(arc, side, amount);
    node.addLoad(side, -amount);
    node.across(arc).addLoad(side, amount);
    this.tally.countPush(amount === room);
  }

  /** The room on all of a node's arcs to nodes with a label below `label`. It stops counting past `enough`. */
  roomBelow(node: N, side: Side, label: i32, enough: i64): i64 {
    const end = node.endArc();
    let total: i64 = 0;
    for (let arc = node.firstArc(); arc !== end && total <= enough; arc = node.after(arc)) {
      if (node.isOpen(arc, side) && node.across(arc).label < label) total += node.room(arc, side);
    }
    this.tally.work += node.degree();
    return total;
  }
}
