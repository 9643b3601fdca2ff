import { allocate } from '../../../core/assembly/heap';
import { List } from '../../../core/assembly/list';
import { Arc, ARC_BYTES, Link } from './records';

/** Arcs are priced this many at a time. */
export const GROUP = 4;

/** Arcs are dealt in runs of this many. Longer runs are quicker to copy, and a poorer sample. */
const RUN = 4;

/** A count, rounded up to a multiple of `GROUP`. */
export function inWholeGroups(count: i32): i32 {
  return (count + GROUP - 1) & ~(GROUP - 1);
}

/** The id of the arc that a way goes along or against. */
export function idOf(way: i32): i32 {
  return way < 0 ? ~way : way;
}

/**
 * The arcs outside the tree, in the order in which they are priced. Each is empty or full, and a
 * full one is kept turned round. So every arc points the way in which it has room, and may enter
 * the tree exactly if its reduced cost is negative.
 */
@unmanaged
export class ArcTable {
  /** By id. At the end each is replaced by the arc's flow. */
  readonly capacities: List<f64>;
  /** By slot: the arc's id in the problem, or `~id` if it is turned round. */
  readonly ways: List<i32>;
  /** The slots from here on are vacant. */
  length: i32;
  leastCost: i64 = 0;
  /** Without its sign. */
  largestCost: i64 = 0;
  private readonly arcs: usize;
  /** Both ends of a vacant slot. Its potential does not matter. */
  private readonly nowhere: Link;
  /** The arcs are dealt out to piles, so that a block of slots samples the whole network. */
  private readonly pileLength: i32;
  private readonly pilesEnd: i32;
  private nextSlot: i32 = 0;

  /** @param spare - For how many more arcs to keep room. */
  constructor(arcCount: i32, spare: i32) {
    // Odd, since a power of two would keep hitting the same few lines of the cache.
    const pileLength = RUN * ((i32(sqrt(f64(arcCount))) / RUN) | 1);
    const pilesEnd = pileLength * ((arcCount + pileLength - 1) / pileLength);
    const length = inWholeGroups(pilesEnd);
    this.capacities = List.create<f64>(arcCount + spare);
    this.ways = List.create<i32>(length + spare + GROUP);
    this.arcs = allocate(length + spare + GROUP, ARC_BYTES);
    this.nowhere = new Link();
    this.length = length;
    this.pileLength = pileLength;
    this.pilesEnd = pilesEnd;
    this.nowhere.previous = this.nowhere;
  }

  @inline at(slot: i32): Arc {
    assert(u32(slot) <= u32(inWholeGroups(this.length)));
    return changetype<Arc>(this.arcs + usize(slot) * ARC_BYTES);
  }

  @inline slotOf(arc: Arc): i32 {
    return i32((changetype<usize>(arc) - this.arcs) / ARC_BYTES);
  }

  @inline capacityAt(slot: i32): f64 {
    return this.capacities.get(idOf(this.ways.get(slot)));
  }

  /** Takes the next of the problem's arcs. A loop or an arc of no capacity decides its own flow. */
  @inline deal(id: i32, tail: Link, head: Link, cost: i64): void {
    const slot = this.takeSlot();
    if (tail === head || this.capacities.get(id) === 0) {
      if (cost >= 0) this.capacities.set(id, 0);
      this.vacate(slot);
      return;
    }
    this.put(slot, tail, head, cost, id);
    this.leastCost = min(this.leastCost, cost);
    this.largestCost = max(this.largestCost, abs(cost));
  }

  /** Vacates the slots that no arc was dealt to. */
  endDealing(arcCount: i32): void {
    for (let count = arcCount; count < this.pilesEnd; count++) this.vacate(this.takeSlot());
    for (let slot = this.pilesEnd; slot < this.length; slot++) this.vacate(slot);
  }

  /** Takes one more arc, once the pivots have begun. */
  append(id: i32, tail: Link, head: Link, cost: i64): void {
    this.put(this.length++, tail, head, cost, id);
    for (let slot = this.length; slot < inWholeGroups(this.length); slot++) this.vacate(slot);
  }

  /** A run goes on each pile in turn. */
  @inline private takeSlot(): i32 {
    const slot = this.nextSlot;
    const next = (slot + 1) % RUN === 0 ? slot + 1 - RUN + this.pileLength : slot + 1;
    this.nextSlot = next < this.pilesEnd ? next : next - this.pilesEnd + RUN;
    return slot;
  }

  @inline put(slot: i32, tail: Link, head: Link, cost: i64, way: i32): void {
    const arc = this.at(slot);
    arc.tail = tail;
    arc.head = head;
    arc.cost = cost;
    this.ways.set(slot, way);
  }

  /** Turns an arc round, when it fills or empties. */
  @inline turn(slot: i32): void {
    const arc = this.at(slot);
    this.put(slot, arc.head, arc.tail, -arc.cost, ~this.ways.get(slot));
  }

  @inline vacate(slot: i32): void {
    this.put(slot, this.nowhere, this.nowhere, 0, 0);
  }

  /** Follows the nodes to where `SpanningTree.renumber` put them. */
  renumber(): void {
    const end = this.at(this.length);
    for (let arc = this.at(0); arc !== end; arc = arc.ahead(1)) {
      arc.tail = arc.tail.previous;
      arc.head = arc.head.previous;
    }
  }

  /** Moves the last arcs into the vacant slots. */
  compact(): void {
    for (let slot = this.length - 1; slot >= 0; slot--) {
      if (!this.at(slot).isVacant()) continue;
      const last = this.length - 1;
      const arc = this.at(last);
      this.put(slot, arc.tail, arc.head, arc.cost, this.ways.get(last));
      this.vacate(last);
      this.length = last;
    }
  }
}
