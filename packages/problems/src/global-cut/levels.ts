/** Added to the height of a node that is not awake, so that no awake node pushes to it. */
export const ASLEEP = 2 ** 29;

/**
 * Hao and Orlin's layers: the awake nodes by height, above a stack of dormant sets. No residual arc
 * leads from a dormant set to a later one, or to an awake node.
 */
export class Levels {
  /** Each node's height, plus `ASLEEP` unless it is awake. An awake node's is below V. */
  readonly height: Int32Array;
  /** How many nodes are awake. */
  awakeCount = 0;
  /** The first awake node at each height, or -1. */
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  readonly #previous: Int32Array;
  /** Every awake node lies between these heights. */
  #bottom = 0;
  #top = 0;
  readonly #dormant: number[][] = [];

  /** At first no node is awake or dormant. */
  constructor(nodeCount: number) {
    this.height = new Int32Array(nodeCount).fill(ASLEEP);
    this.#first = new Int32Array(nodeCount).fill(-1);
    this.#next = new Int32Array(nodeCount);
    this.#previous = new Int32Array(nodeCount);
  }

  /** Makes a node awake, at this height. */
  add(node: number, height: number): void {
    const next = this.#first[height];
    this.height[node] = height;
    this.#first[height] = node;
    this.#next[node] = next;
    this.#previous[node] = -1;
    if (next >= 0) this.#previous[next] = node;
    if (this.awakeCount++ === 0) this.#bottom = this.#top = height;
    else if (height > this.#top) this.#top = height;
    else if (height < this.#bottom) this.#bottom = height;
  }

  /** Takes an awake node out. */
  remove(node: number): void {
    const previous = this.#previous[node];
    const next = this.#next[node];
    if (previous < 0) this.#first[this.height[node]] = next;
    else this.#next[previous] = next;
    if (next >= 0) this.#previous[next] = previous;
    this.height[node] += ASLEEP;
    this.awakeCount--;
  }

  /** Takes out every awake node from this height up, and lists them. */
  removeFrom(height: number): number[] {
    const nodes: number[] = [];
    for (; this.#top >= height; this.#top--) {
      for (let node = this.#first[this.#top]; node >= 0; node = this.#next[node]) {
        this.height[node] += ASLEEP;
        nodes.push(node);
      }
      this.#first[this.#top] = -1;
    }
    this.awakeCount -= nodes.length;
    return nodes;
  }

  /** Whether no awake node is at this height. */
  isEmpty(height: number): boolean {
    return this.#first[height] < 0;
  }

  /** Whether no other awake node is at the height of this one. */
  isAlone(node: number): boolean {
    return this.#previous[node] < 0 && this.#next[node] < 0;
  }

  /** One of the lowest awake nodes, of which there must be some. */
  lowest(): number {
    while (this.#first[this.#bottom] < 0) this.#bottom++;
    return this.#first[this.#bottom];
  }

  /** Makes a dormant set of nodes that were taken out. */
  putToSleep(nodes: number[]): void {
    if (nodes.length > 0) this.#dormant.push(nodes);
  }

  /** Wakes the latest dormant set, and lists it. The list is empty if there is none. */
  wake(): number[] {
    const nodes = this.#dormant.pop() ?? [];
    for (const node of nodes) this.add(node, this.height[node] - ASLEEP);
    return nodes;
  }
}
