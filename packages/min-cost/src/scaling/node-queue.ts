import { Queue } from '@preflow/core/internal';

/** A queue that holds each node at most once. */
export class NodeQueue extends Queue {
  readonly #holds: Uint8Array;

  constructor(nodeCount: number) {
    super(new Int32Array(nodeCount));
    this.#holds = new Uint8Array(nodeCount);
  }

  /** Puts the node at the back, unless it is waiting already. */
  override add(node: number): void {
    if (this.#holds[node] === 1) return;
    this.#holds[node] = 1;
    super.add(node);
  }

  override take(): number {
    const node = super.take();
    this.#holds[node] = 0;
    return node;
  }
}
