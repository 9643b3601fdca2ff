import { NONE, Queue, type RuleState } from '@preflow/core/internal';
import type { Preflow } from '../textbook/preflow.js';
import type { Rule } from '../textbook/rule.js';

/** Discharges the active nodes in the order in which they began to overflow. O(V³). */
export class Fifo implements Rule {
  protected readonly preflow: Preflow;
  readonly #queue: Queue;
  #current = NONE;

  constructor(preflow: Preflow) {
    this.preflow = preflow;
    this.#queue = new Queue(preflow.scratch.int32(preflow.graph.nodeCount));
  }

  restart(): void {
    this.#queue.clear();
    this.#current = NONE;
    this.preflow.forEachActive((node) => {
      this.activate(node);
    });
  }

  activate(node: number): void {
    this.#queue.add(node);
  }

  advance(): boolean {
    const { preflow } = this;
    if (!preflow.interrupted) {
      if (this.#queue.size === 0) return false;
      this.#current = this.#queue.take();
    }
    const node = this.#current;
    while (preflow.mayContinue(node)) this.pushOrRelabel(node);
    return true;
  }

  protected pushOrRelabel(node: number): void {
    this.preflow.pushOrRelabel(node);
  }

  state(): RuleState {
    // A gap leaves the nodes that it lifts in the queue, where they come to nothing.
    const queue = this.#queue.toArray().filter((node) => this.preflow.isActive(node));
    return { current: this.#current, queue };
  }
}
