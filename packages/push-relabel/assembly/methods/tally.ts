/** What one call has done. The wrapper reads the fields in this order. */
@unmanaged
export class Tally {
  /** Nodes and arcs looked at, roughly. */
  work: i32;
  pushes: i32;
  saturatingPushes: i32;
  /** Relabels, and orphans that were mended. */
  relabels: i32;
  globalRelabels: i32;
  gaps: i32;
  /** After a global relabel: the mean height of the active nodes. */
  depth: i32;

  clear(): void {
    memory.fill(changetype<usize>(this), 0, offsetof<Tally>());
  }

  @inline countPush(isSaturating: bool): void {
    this.pushes++;
    this.saturatingPushes += i32(isSaturating);
  }
}
