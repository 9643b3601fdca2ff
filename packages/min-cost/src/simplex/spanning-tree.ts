import { inBlocks } from '@preflow/core';
import { NONE } from '@preflow/core/internal';

/**
 * The simplex's basis: a tree over the nodes and an added root. What belongs to a tree arc is kept
 * with the node below it, so that a walk up the tree touches no array of arcs.
 */
export class SpanningTree {
  readonly root: number;
  readonly parent: Int32Array;
  /** Each node's number in the problem. */
  readonly name: Int32Array;
  /** The way from a node to its parent, as in `ArcTable`. The root's arcs are artificial, with none. */
  readonly way: Int32Array;
  /** How much more can go from a node to its parent. Never 0: the tree is strongly feasible. */
  readonly roomUp: Float64Array;
  /** How much more can go from a node's parent to it. */
  readonly roomDown: Float64Array;
  /** They give every tree arc a reduced cost of 0. */
  readonly potential: Float64Array;
  /**
   * About how many nodes a node's subtree has. A pivot that stops short of the join leaves it wrong
   * until the next renumbering, so it may only choose between ways that are both right.
   */
  readonly size: Int32Array;
  /** A ring of the nodes in preorder, in which the subtree of v runs from v to `last[v]`. */
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly last: Int32Array;
  readonly #numbers: Int32Array;
  readonly #spare: Float64Array;

  /** A tree of the root alone. */
  constructor(nodeCount: number) {
    const length = nodeCount + 1;
    this.root = nodeCount;
    this.parent = new Int32Array(length).fill(NONE);
    this.name = new Int32Array(length).map((_, node) => node);
    this.way = new Int32Array(length);
    this.roomUp = new Float64Array(length);
    this.roomDown = new Float64Array(length);
    this.potential = new Float64Array(length);
    this.size = new Int32Array(length).fill(1);
    this.next = new Int32Array(length);
    this.previous = new Int32Array(length);
    this.last = new Int32Array(length);
    this.#numbers = new Int32Array(length);
    this.#spare = new Float64Array(length);
  }

  /** Sets the arc above a node. */
  setArc(node: number, parent: number, way: number, roomUp: number, roomDown: number): void {
    this.parent[node] = parent;
    this.way[node] = way;
    this.roomUp[node] = roomUp;
    this.roomDown[node] = roomDown;
  }

  /** Builds the ring and the sizes of a new tree from `parent`. `order` has every node after its parent. */
  thread(order: Int32Array): void {
    const { root, last } = this;
    last.set(this.name);
    inBlocks(root, (start, end) => {
      this.#appendSubtrees(order, root - end, root - start);
    });
    this.#link(last[root], root);
  }

  #appendSubtrees(order: Int32Array, start: number, end: number): void {
    const { parent, size, last } = this;
    for (let index = end - 1; index >= start; index--) {
      const node = order[index];
      const above = parent[node];
      this.#link(last[above], node);
      last[above] = last[node];
      size[above] += size[node];
    }
  }

  /**
   * Numbers the nodes in preorder, so that a subtree or a path lies close together in memory.
   *
   * @returns The new number of each node, which is good until the next call.
   */
  renumber(): Int32Array {
    const { root, parent, size, next, previous, last } = this;
    const numbers = this.#numbers;
    for (let node = next[root], count = 0; count <= root; node = next[node])
      numbers[node] = count++;
    // `size` is rebuilt below, so it can serve as scratch space until then.
    for (const list of [parent, last, this.name, this.way]) permuteIntegers(list, numbers, size);
    for (const list of [this.roomUp, this.roomDown, this.potential]) {
      permuteDoubles(list, numbers, this.#spare);
    }
    for (let node = 0; node < root; node++) {
      parent[node] = numbers[parent[node]];
      last[node] = numbers[last[node]];
      size[node] = last[node] - node + 1;
      next[node] = node + 1;
      previous[node + 1] = node;
    }
    this.#link(root, 0);
    last[root] = previous[root];
    size[root] = root + 1;
    return numbers;
  }

  /** Takes the subtree of `top` out of the ring. The caller corrects the sizes above it. */
  cut(top: number): void {
    const { parent, last } = this;
    const before = this.previous[top];
    this.#link(before, this.next[last[top]]);
    this.#replaceLast(parent[top], last[top], before);
  }

  /** Turns a subtree that was cut, so that `stem[0]` is its top in place of `stem[length - 1]`. */
  evert(stem: Int32Array, length: number): void {
    const { next, previous, last } = this;
    // Each node of the stem follows its old child, with what came before and after that child.
    let end = last[stem[0]];
    let childLast = end;
    let beforeChild = previous[stem[0]];
    let afterChild = next[end];
    for (let index = 1; index < length; index++) {
      const node = stem[index];
      const before = previous[node];
      this.#link(end, node);
      end = beforeChild;
      if (last[node] !== childLast) {
        this.#link(end, afterChild);
        end = childLast = last[node];
        afterChild = next[end];
      }
      beforeChild = before;
    }

    const { parent, way, roomUp, roomDown, size } = this;
    const total = size[stem[length - 1]];
    for (let index = length - 1; index > 0; index--) {
      const node = stem[index];
      const child = stem[index - 1];
      parent[node] = child;
      way[node] = ~way[child];
      roomUp[node] = roomDown[child];
      roomDown[node] = roomUp[child];
      size[node] = total - size[child];
      last[node] = end;
    }
    size[stem[0]] = total;
    last[stem[0]] = end;
  }

  /** Hangs a subtree that was cut under `above`. The caller corrects the sizes from there up. */
  hang(top: number, above: number): void {
    const end = this.last[top];
    this.parent[top] = above;
    this.#link(end, this.next[above]);
    this.#link(above, top);
    this.#replaceLast(above, above, end);
  }

  /** Whether a node is in the subtree of `top`, or that has more than `most` nodes to look at. */
  mayContain(top: number, sought: number, most: number): boolean {
    const { next } = this;
    const end = this.last[top];
    for (let node = top; node !== sought && most > 0; node = next[node], most--) {
      if (node === end) return false;
    }
    return true;
  }

  /** Adds `change` to the potentials from `first` to `final` in the ring. Returns how many they are. */
  shift(first: number, final: number, change: number): number {
    const { next, previous, potential } = this;
    // From both ends at once, so that the processor waits for two links at a time.
    for (let count = 1; ; count += 2) {
      potential[first] += change;
      if (first === final) return count;
      potential[final] += change;
      first = next[first];
      if (first === final) return count + 1;
      final = previous[final];
    }
  }

  #link(node: number, follower: number): void {
    this.next[node] = follower;
    this.previous[follower] = node;
  }

  #replaceLast(from: number, old: number, fresh: number): void {
    const { parent, last } = this;
    for (let node = from; node !== NONE && last[node] === old; node = parent[node]) {
      last[node] = fresh;
    }
  }
}

function permuteIntegers(list: Int32Array, numbers: Int32Array, spare: Int32Array): void {
  spare.set(list);
  for (let node = 0; node < list.length; node++) list[numbers[node]] = spare[node];
}

function permuteDoubles(list: Float64Array, numbers: Int32Array, spare: Float64Array): void {
  spare.set(list);
  for (let node = 0; node < list.length; node++) list[numbers[node]] = spare[node];
}
