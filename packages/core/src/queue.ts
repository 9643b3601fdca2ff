/** A first-in, first-out queue of nodes, as a ring. It holds at most as many as its array. */
export class Queue {
  readonly #items: Int32Array;
  #front = 0;
  size = 0;

  constructor(items: Int32Array) {
    this.#items = items;
  }

  clear(): void {
    this.size = 0;
  }

  add(node: number): void {
    const { length } = this.#items;
    const back = this.#front + this.size++;
    this.#items[back - (back < length ? 0 : length)] = node;
  }

  /** Removes the front node. The queue must not be empty. */
  take(): number {
    const node = this.#items[this.#front];
    if (++this.#front === this.#items.length) this.#front = 0;
    this.size--;
    return node;
  }

  toArray(): number[] {
    const items = this.#items;
    return Array.from({ length: this.size }, (_, at) => items[(this.#front + at) % items.length]);
  }
}
