import { List } from '../../../core/assembly/list';

/** A ring of nodes, first in, first out. */
@unmanaged
export class Queue<N> {
  private readonly start: usize;
  private readonly end: usize;
  private front: usize;
  private back: usize;

  /** It takes over a list of `length` places, and holds one node fewer. */
  constructor(places: List<N>, length: i32) {
    const start = places.addressOf(0);
    this.start = start;
    this.end = start + 4 * usize(length);
    this.front = start;
    this.back = start;
  }

  @inline isEmpty(): bool {
    return this.front === this.back;
  }

  /** A queue that is cleared whenever it is empty stays within a few lines of the cache. */
  @inline clear(): void {
    this.front = this.start;
    this.back = this.start;
  }

  @inline add(node: N): void {
    const back = this.back;
    store<N>(back, node);
    this.back = back + 4 === this.end ? this.start : back + 4;
    assert(!this.isEmpty());
  }

  @inline take(): N {
    assert(!this.isEmpty());
    const front = this.front;
    this.front = front + 4 === this.end ? this.start : front + 4;
    return load<N>(front);
  }
}
