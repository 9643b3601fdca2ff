import { allocate } from '../../../core/assembly/heap';
import { List } from '../../../core/assembly/list';
import { Branch, BRANCH_BYTES, Link, LINK_BYTES } from './records';

/** The simplex's basis: a tree over the nodes and an added root, which comes after them. */
@unmanaged
export class SpanningTree {
  readonly nodeCount: i32;
  root: Branch = changetype<Branch>(0);
  /** How many ancestors have had their `last` replaced. */
  climbed: i64 = 0;
  /** By a node's number in the problem, its number here. */
  readonly numbers: List<i32>;
  private links: usize;
  private branches: usize;
  /** Where the next renumbering puts them. */
  private spareLinks: usize;
  private spareBranches: usize;

  /** Every node alone, with no arc above it yet. */
  constructor(nodeCount: i32) {
    this.nodeCount = nodeCount;
    this.numbers = List.create<i32>(nodeCount);
    this.links = allocate(nodeCount + 1, LINK_BYTES);
    this.spareLinks = allocate(nodeCount + 1, LINK_BYTES);
    this.branches = allocate(nodeCount + 1, BRANCH_BYTES);
    this.spareBranches = allocate(nodeCount + 1, BRANCH_BYTES);
    for (let node = 0; node <= nodeCount; node++) {
      const branch = this.branchAt(node);
      branch.name = node;
      branch.size = 1;
      branch.link = branch.last = this.linkAt(node);
      branch.link.potential = 0;
    }
    this.root = this.branchAt(nodeCount);
  }

  @inline linkAt(node: i32): Link {
    assert(u32(node) <= u32(this.nodeCount));
    return changetype<Link>(this.links + usize(node) * LINK_BYTES);
  }

  @inline branchAt(node: i32): Branch {
    assert(u32(node) <= u32(this.nodeCount));
    return changetype<Branch>(this.branches + usize(node) * BRANCH_BYTES);
  }

  @inline numberOf(link: Link): i32 {
    return i32((changetype<usize>(link) - this.links) / LINK_BYTES);
  }

  @inline branchOf(link: Link): Branch {
    return this.branchAt(this.numberOf(link));
  }

  /** Builds the ring of a new tree from the parents. `order` has every node after its parent. */
  thread(order: List<i32>): void {
    for (let index = this.nodeCount - 1; index >= 0; index--) {
      const node = this.branchAt(order.get(index));
      node.parent.last.followWith(node.link);
      node.parent.last = node.last;
    }
    this.root.last.followWith(this.root.link);
  }

  /**
   * Lays the nodes out in preorder, so that a subtree or a path lies close together in memory. Until
   * the next call, each old link's `previous` is the link that took its place.
   */
  renumber(): void {
    const count = this.nodeCount;
    const oldLinks = this.links;
    const oldBranches = this.branches;
    let link = this.root.link.next;
    for (let node = 0; node <= count; node++, link = link.next) {
      const fresh = changetype<Link>(this.spareLinks + usize(node) * LINK_BYTES);
      fresh.potential = link.potential;
      // For now, the way back.
      fresh.next = link;
      link.previous = fresh;
    }
    this.links = this.spareLinks;
    this.branches = this.spareBranches;
    this.spareLinks = oldLinks;
    this.spareBranches = oldBranches;
    this.root = this.branchAt(count);
    for (let node = 0; node < count; node++) {
      const oldNumber = (changetype<usize>(this.linkAt(node).next) - oldLinks) / LINK_BYTES;
      this.copy(changetype<Branch>(oldBranches + oldNumber * BRANCH_BYTES), node);
    }
    this.root.link = this.linkAt(count);
    this.root.link.followWith(this.linkAt(0));
    this.root.last = changetype<Link>(0);
    this.root.size = count + 1;
  }

  @inline private copy(old: Branch, node: i32): void {
    const branch = this.branchAt(node);
    branch.setArc(this.branchOf(old.parent.link.previous), old.way, old.roomUp, old.roomDown);
    branch.stamp = 0;
    branch.name = old.name;
    this.numbers.set(old.name, node);
    branch.link = this.linkAt(node);
    branch.last = old.last.previous;
    branch.size = this.numberOf(branch.last) - node + 1;
    branch.link.followWith(this.linkAt(node + 1));
  }

  /** Takes the subtree of `top` out of the ring. The caller corrects the sizes above it. */
  @inline cut(top: Branch): void {
    const before = top.link.previous;
    before.followWith(top.last.next);
    this.replaceLast(top.parent, top.last, before);
  }

  /** Turns a subtree that was cut, so that the stem's first node is its top in place of the last. */
  evert(stem: List<Branch>, length: i32): void {
    // Each node of the stem follows its old child, with what came before and after that child.
    const bottom = stem.get(0);
    let end = bottom.last;
    let childLast = end;
    let beforeChild = bottom.link.previous;
    let afterChild = end.next;
    for (let index = 1; index < length; index++) {
      const node = stem.get(index);
      const before = node.link.previous;
      end.followWith(node.link);
      end = beforeChild;
      if (node.last !== childLast) {
        end.followWith(afterChild);
        end = childLast = node.last;
        afterChild = end.next;
      }
      beforeChild = before;
    }

    const total = stem.get(length - 1).size;
    for (let index = length - 1; index > 0; index--) {
      const node = stem.get(index);
      const child = stem.get(index - 1);
      node.setArc(child, ~child.way, child.roomDown, child.roomUp);
      node.size = total - child.size;
      node.last = end;
    }
    bottom.size = total;
    bottom.last = end;
  }

  /** Hangs a subtree that was cut under `above`. The caller corrects the sizes from there up. */
  @inline hang(top: Branch, above: Branch): void {
    top.last.followWith(above.link.next);
    above.link.followWith(top.link);
    this.replaceLast(above, above.link, top.last);
  }

  /** Whether a node is in the subtree of `top`, or that has more than `most` nodes to look at. */
  @inline mayContain(top: Branch, sought: Link, most: i32): bool {
    const end = top.last;
    for (let link = top.link; link !== sought && most > 0; link = link.next, most--) {
      if (link === end) return false;
    }
    return true;
  }

  /** Adds `change` to the potentials from `first` to `final` in the ring. Returns how many they are. */
  shift(first: Link, final: Link, change: i64): i32 {
    // From both ends at once, so that the processor waits for two links at a time.
    let count = 1;
    for (; first !== final; count += 2) {
      first.potential += change;
      final.potential += change;
      first = first.next;
      if (first === final) return count + 1;
      final = final.previous;
    }
    first.potential += change;
    return count;
  }

  @inline private replaceLast(from: Branch, old: Link, fresh: Link): void {
    let count = 0;
    for (let node = from; node.last === old; node = node.parent, count++) node.last = fresh;
    this.climbed += count;
  }
}
