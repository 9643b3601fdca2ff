import { List } from '../../../core/assembly/list';

/** A binary heap of nodes, with the least key on top. */
@unmanaged
export class NodeHeap {
  size: i32 = 0;
  /** The heap proper, from index 1. */
  private readonly nodes: List<i32>;
  private readonly keys: List<i64>;
  /** Each node's index in the heap, or 0. */
  private readonly places: List<i32>;

  constructor(nodeCount: i32) {
    this.nodes = List.create<i32>(nodeCount + 1);
    this.keys = List.create<i64>(nodeCount + 2);
    this.places = List.create<i32>(nodeCount);
    for (let node = 0; node < nodeCount; node++) this.places.set(node, 0);
  }

  /** Adds the node, or gives it a lower key. */
  lower(node: i32, key: i64): void {
    let index = this.places.get(node);
    if (index === 0) index = ++this.size;
    for (; index > 1 && this.keys.get(index >> 1) > key; index >>= 1) this.move(index >> 1, index);
    this.put(node, key, index);
  }

  /** Removes the node with the least key. */
  pop(): i32 {
    const keys = this.keys;
    const top = this.nodes.get(1);
    const node = this.nodes.get(this.size);
    const key = keys.get(this.size);
    const size = --this.size;
    let index = 1;
    // The key after the last is the one that sinks, so it is never chosen.
    for (let child = 2; child <= size; index = child, child *= 2) {
      child += i32(keys.get(child + 1) < keys.get(child));
      if (keys.get(child) >= key) break;
      this.move(child, index);
    }
    this.put(node, key, index);
    this.places.set(top, 0);
    return top;
  }

  @inline private move(from: i32, to: i32): void {
    this.put(this.nodes.get(from), this.keys.get(from), to);
  }

  @inline private put(node: i32, key: i64, index: i32): void {
    this.nodes.set(index, node);
    this.keys.set(index, key);
    this.places.set(node, index);
  }
}
