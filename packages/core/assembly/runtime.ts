// In place of the compiler's own runtime. Every class is `@unmanaged`, so `new` needs only this.
import { allocate } from './heap';

export function __alloc(size: usize): usize {
  return allocate(1, size);
}
