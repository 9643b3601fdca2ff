import { List } from '../../../core/assembly/list';

/** A binary heap of nodes, with the least key on top. */
@unmanaged
export class NodeHeap {
  size: i32 = 0;
  /** The heap proper, from index 1. */
  private readonly nodes: List<i32>;
  /** Each node's index in the heap, or 0. */
  private readonly places: List<i32>;
  private readonly keys: List<i64>;

  /** The caller owns `keys`, and calls `lower` after lowering one. */
  constructor(keys: List<i64>, nodeCount: i32) {
    this.nodes = List.create<i32>(nodeCount + 1);
    this.places = List.create<i32>(nodeCount);
    this.keys = keys;
    for (let node = 0; node < nodeCount; node++) this.places.set(node, 0);
  }

  /** Adds the node, or moves it up to where its key now belongs. */
  lower(node: i32): void {
    const key = this.keys.get(node);
    let index = this.places.get(node);
    if (index === 0) index = ++this.size;
    for (; index > 1 && this.keyAt(index >> 1) > key; index >>= 1) {
      this.put(this.nodes.get(index >> 1), index);
    }
    this.put(node, index);
  }

  /** Removes the node with the least key. */
  pop(): i32 {
    const top = this.nodes.get(1);
    const node = this.nodes.get(this.size--);
    const key = this.keys.get(node);
    let index = 1;
    for (let child = 2; child <= this.size; index = child, child *= 2) {
      if (child < this.size) child += i32(this.keyAt(child + 1) < this.keyAt(child));
      if (this.keyAt(child) >= key) break;
      this.put(this.nodes.get(child), index);
    }
    this.put(node, index);
    this.places.set(top, 0);
    return top;
  }

  @inline private keyAt(index: i32): i64 {
    return this.keys.get(this.nodes.get(index));
  }

  @inline private put(node: i32, index: i32): void {
    this.nodes.set(index, node);
    this.places.set(node, index);
  }
}
