import { List } from '../../../core/assembly/list';
import { NodeOf, none } from './node';
import { Shared } from './shared';

/** For each height below V: a list of all its nodes, and a stack of the active ones. */
@unmanaged
export class Levels<N extends NodeOf<N>> {
  /** No node is higher, and the lists above it are stale. */
  top: i32;
  /** No active node is higher. */
  private highest: i32;
  /** During a wave, the height that it has come down to. */
  private wave: i32;
  private readonly members: List<N>;
  private readonly active: List<N>;

  constructor(shared: Shared<N>) {
    this.members = shared.first;
    this.active = shared.second;
  }

  clear(): void {
    this.top = this.highest = this.wave = -1;
  }

  /** Adds a node, which may be at most one above all the others. */
  @inline add(node: N): void {
    const height = node.label;
    if (height > this.top) {
      assert(height === this.top + 1);
      this.top = height;
      this.members.set(height, none<N>());
      this.active.set(height, none<N>());
    }
    const first = this.members.get(height);
    node.above = 0;
    node.next = changetype<usize>(first);
    if (first !== none<N>()) first.above = changetype<usize>(node);
    this.members.set(height, node);
  }

  /** Takes a node out of its list. Returns true if that leaves a gap. */
  @inline remove(node: N): bool {
    const above = node.above;
    const next = node.next;
    if (next) changetype<N>(next).above = above;
    if (above) changetype<N>(above).next = next;
    else this.members.set(node.label, changetype<N>(next));
    return (above | next) === 0;
  }

  /** Lifts every node above an empty height to the ceiling. */
  closeGap(empty: i32, ceiling: i32): void {
    for (let height = empty + 1; height <= this.top; height++) {
      let node = this.members.get(height);
      for (; node !== none<N>(); node = changetype<N>(node.next)) node.label = ceiling;
    }
    this.top = empty - 1;
    this.highest = min(this.highest, this.top);
    this.wave = min(this.wave, this.top);
  }

  @inline activate(node: N): void {
    const height = node.label;
    assert(height <= this.top);
    node.marks = changetype<u32>(this.active.get(height));
    this.active.set(height, node);
    this.highest = max(this.highest, height);
  }

  /** Makes `take` go down through all the heights once, and not back up to new arrivals. */
  startWave(): void {
    if (this.wave < 0) this.wave = this.highest;
  }

  /** Removes a highest active node and returns it, or none. */
  @inline take(): N {
    const active = this.active;
    let height = this.wave;
    while (height >= 0 && active.get(height) === none<N>()) height--;
    this.wave = height;
    if (height < 0) {
      height = this.highest;
      while (height >= 0 && active.get(height) === none<N>()) height--;
      this.highest = height;
      if (height < 0) return none<N>();
    }
    const node = active.get(height);
    active.set(height, changetype<N>(node.marks));
    return node;
  }
}
