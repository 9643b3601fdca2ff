import { allocate } from './heap';

/** Numbers or references side by side. It is only their address, so a read is one instruction. */
@unmanaged
export class List<T> {
  /** Its items hold whatever the last solve left there. */
  static create<T>(length: i32): List<T> {
    // A build with assertions keeps the length just before the items.
    const header: usize = ASC_NO_ASSERT ? 0 : 64;
    const start = allocate(usize(length) + header / sizeof<T>(), sizeof<T>()) + header;
    if (!ASC_NO_ASSERT) store<i32>(start - 4, length);
    return changetype<List<T>>(start);
  }

  @inline get(index: i32): T {
    return load<T>(this.addressOf(index));
  }

  @inline set(index: i32, item: T): void {
    store<T>(this.addressOf(index), item);
  }

  @inline addressOf(index: i32): usize {
    assert(u32(index) < load<u32>(changetype<usize>(this) - 4));
    return changetype<usize>(this) + usize(index) * sizeof<T>();
  }
}
