/**
 * A forest cut into paths, each held in a splay tree in order of depth: left is towards the root.
 * A node carries the cost of the edge to its parent, and a root carries `Infinity`.
 *
 * Additions wait in `pending` rather than costs being stored as differences. So a cost that nothing
 * was added to comes back bit for bit, `Infinity` needs no special case, and every pending amount
 * is the difference of two costs that an edge really had, which keeps integers exact.
 */
export class SplayPaths {
  /** Stands for no node. It has a slot of its own, so that no access needs a test. */
  readonly #nil: number;
  readonly #left: Int32Array;
  readonly #right: Int32Array;
  /** The parent in the splay tree or, from its top, the node that the whole path hangs from. */
  readonly #up: Int32Array;
  /** The node itself, and all the nodes of the paths that hang from it. */
  readonly #weight: Int32Array;
  /** The sum of `weight` over the splay subtree. */
  readonly #total: Int32Array;
  /** The node's cost, but for what is pending above it in its splay tree. */
  readonly #cost: Float64Array;
  /** The least cost in the splay subtree, on the same terms. */
  readonly #least: Float64Array;
  /** What is yet to be added to everything below the node in its splay tree. */
  readonly #pending: Float64Array;

  /** Every node starts as a path of its own. */
  constructor(nodeCount: number) {
    const slots = nodeCount + 1;
    this.#nil = nodeCount;
    this.#left = new Int32Array(slots).fill(nodeCount);
    this.#right = this.#left.slice();
    this.#up = this.#left.slice();
    this.#weight = new Int32Array(slots).fill(1, 0, nodeCount);
    this.#total = this.#weight.slice();
    this.#cost = new Float64Array(slots).fill(Infinity);
    this.#least = this.#cost.slice();
    this.#pending = new Float64Array(slots);
  }

  /** Makes the way from the root down to `node` one path, with `node` atop its splay tree. */
  expose(node: number): void {
    let below = this.#nil;
    for (let at = node; at !== this.#nil; at = this.#up[at]) {
      this.#splay(at);
      this.#weight[at] += this.#total[this.#right[at]] - this.#total[below];
      this.#right[at] = below;
      this.#update(at);
      below = at;
    }
    this.#splay(node);
  }

  /** The cost at any node. */
  cost(node: number): number {
    this.#splay(node);
    return this.#cost[node];
  }

  /** How many nodes are in the tree of an exposed node. */
  size(exposed: number): number {
    return this.#total[exposed];
  }

  /** The highest node of a splay subtree. Splaying it pays for the descent. */
  highest(top: number): number {
    while (this.#left[top] !== this.#nil) top = this.#left[top];
    this.#splay(top);
    return top;
  }

  /** The highest of the cheapest nodes from an exposed node up to, but without, its root. */
  cheapest(exposed: number): number {
    if (this.#least[exposed] === Infinity) return this.highest(this.#right[this.highest(exposed)]);
    let node = exposed;
    for (;;) {
      this.#pushDown(node);
      // Comparing the three, not looking for `least`, ends well however fractions were rounded.
      const above = this.#least[this.#left[node]];
      const below = this.#least[this.#right[node]];
      const own = this.#cost[node];
      if (above < Infinity && above <= own && above <= below) node = this.#left[node];
      else if (below < own) node = this.#right[node];
      else break;
    }
    this.#splay(node);
    return node;
  }

  /** Adds to every cost in a splay subtree. */
  add(top: number, delta: number): void {
    this.#cost[top] += delta;
    this.#least[top] += delta;
    this.#pending[top] += delta;
  }

  /** Hangs a root below `parent`. Returns false, and does not, if they are in one tree. */
  attach(root: number, parent: number, cost: number): boolean {
    this.#splay(root);
    this.expose(parent);
    // Only in its own tree can `parent` have taken the top from `root`.
    if (root === parent || this.#up[root] !== this.#nil) return false;
    this.#cost[root] = cost;
    this.#update(root);
    this.#up[root] = parent;
    this.#weight[parent] += this.#total[root];
    this.#total[parent] += this.#total[root];
    return true;
  }

  /** Makes an exposed node a root, and returns the cost that it had. */
  detach(exposed: number): number {
    const cost = this.#cost[exposed];
    this.#up[this.#left[exposed]] = this.#nil;
    this.#left[exposed] = this.#nil;
    this.#cost[exposed] = Infinity;
    this.#update(exposed);
    return cost;
  }

  /** Brings a node to the top of its splay tree, with nothing pending at it. */
  #splay(node: number): void {
    if (this.#isTop(node)) {
      this.#pushDown(node);
      return;
    }
    do {
      const parent = this.#up[node];
      const grandparent = this.#up[parent];
      const twoSteps = !this.#isTop(parent);
      // What is pending further up applies to all three alike, so it can stay there.
      if (twoSteps) this.#pushDown(grandparent);
      this.#pushDown(parent);
      this.#pushDown(node);
      if (twoSteps) {
        const inLine = (this.#left[grandparent] === parent) === (this.#left[parent] === node);
        this.#rotate(inLine ? parent : node);
      }
      this.#rotate(node);
    } while (!this.#isTop(node));
    this.#update(node);
  }

  /** Lifts a node above its parent. The node's own sums are left for the caller to update. */
  #rotate(node: number): void {
    const left = this.#left;
    const right = this.#right;
    const up = this.#up;
    const parent = up[node];
    const grandparent = up[parent];
    if (left[grandparent] === parent) left[grandparent] = node;
    else if (right[grandparent] === parent) right[grandparent] = node;
    if (left[parent] === node) {
      up[(left[parent] = right[node])] = parent;
      right[node] = parent;
    } else {
      up[(right[parent] = left[node])] = parent;
      left[node] = parent;
    }
    up[node] = grandparent;
    up[parent] = node;
    this.#update(parent);
  }

  #isTop(node: number): boolean {
    const up = this.#up[node];
    return this.#left[up] !== node && this.#right[up] !== node;
  }

  #pushDown(node: number): void {
    const delta = this.#pending[node];
    if (delta === 0) return;
    this.add(this.#left[node], delta);
    this.add(this.#right[node], delta);
    this.#pending[node] = 0;
  }

  #update(node: number): void {
    const left = this.#left[node];
    const right = this.#right[node];
    this.#total[node] = this.#total[left] + this.#weight[node] + this.#total[right];
    this.#least[node] = Math.min(this.#least[left], this.#cost[node], this.#least[right]);
  }
}
