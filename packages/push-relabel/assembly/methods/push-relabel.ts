import { List } from '../../../core/assembly/list';
import { Levels } from './levels';
import { Arc, DEFICIT, EXCESS, NodeOf, none, Side } from './node';
import { Search } from './search';
import { Shared } from './shared';
import { Tally } from './tally';

/** Longer paths spare more useless pushes, but are more often lost to a relabel at their tip. */
const PATH_LENGTH = 8;

/** What a relabel costs beside its scan, in arcs. */
const RELABEL_COST = 8;

/** Relabels may cost this many times the last global relabel before the next. Less keeps heights truer. */
const RELABELS_PER_SEARCH: i64 = 3;

/**
 * With this many pushes to a relabel, small amounts are walking a long way one by one. A wave down
 * the heights lets them meet. Waves all the time would slow ordinary networks.
 */
const PUSHES_PER_RELABEL: i64 = 16;

/** A node with so many arcs spills once it has risen so often in one discharge. */
const HUB_ARCS = 64;
const HUB_RISES = 8;

/**
 * Goldberg's partial augment-relabel, with gap and global relabelling. From a highest active node it
 * grows a short admissible path, relabelling and stepping back where the tip is stuck, and only then
 * moves flow. O(V²E). A node's label is its height, and at V it is left alone.
 */
@unmanaged
export class PushRelabel<N extends NodeOf<N>> {
  private readonly shared: Shared<N>;
  private readonly tally: Tally;
  private readonly search: Search<N>;
  private readonly levels: Levels<N>;
  /** The nodes of the path but its tip. Each leaves by its current arc. Only the first has a load. */
  private readonly path: List<N>;
  private readonly ceiling: i32;
  private side: Side;
  private isSearching: bool;
  /** How many of the nodes that the search reached are in `levels`. */
  private listed: i32;
  /** How many of those are active, and the sum of their heights. */
  private actives: i64;
  private heights: i64;
  /** What relabels may still cost before the next global relabel. */
  private allowance: i64;
  /** Pushes since the last wave, less those that its relabels excuse. */
  private idlePushes: i64;
  /** The node whose discharge a pause has interrupted, and how often it has risen. */
  private current: N = none<N>();
  private rises: i32;

  constructor(shared: Shared<N>, search: Search<N>) {
    this.shared = shared;
    this.tally = shared.tally;
    this.search = search;
    this.levels = new Levels<N>(shared);
    this.path = List.create<N>(PATH_LENGTH);
    this.ceiling = shared.nodes.count;
  }

  /** Begins with a global relabel. */
  begin(side: Side): void {
    this.side = side;
    this.search.begin(side ^ 1);
    this.levels.clear();
    this.isSearching = true;
    this.listed = 0;
    this.allowance = this.ceiling;
    this.actives = this.heights = this.idlePushes = 0;
    this.current = none<N>();
  }

  /** Returns true once no node is active. */
  advance(budget: i32): bool {
    if (this.isSearching) {
      this.relabelGlobally(budget);
      return false;
    }
    const tally = this.tally;
    while (tally.work < budget && this.allowance >= 0) {
      let node = this.current;
      if (node === none<N>()) {
        node = this.levels.take();
        if (node === none<N>()) return true;
        this.rises = 0;
      }
      let isDone: bool;
      if (!node.isCompiledBySide()) isDone = this.discharge(node, this.side, budget);
      else if (this.side) isDone = this.discharge(node, DEFICIT, budget);
      else isDone = this.discharge(node, EXCESS, budget);
      this.current = isDone ? none<N>() : node;
    }
    this.considerWave();
    if (this.allowance < 0) this.begin(this.side);
    return false;
  }

  /** Lists each node just after the search has reached it, while it is still in the cache. */
  private relabelGlobally(budget: i32): void {
    const search = this.search;
    const levels = this.levels;
    const side = this.side;
    this.isSearching = !search.advance(budget);
    for (let index = this.listed; index < search.size; index++) {
      const node = search.order.get(index);
      node.arc = node.firstArc();
      levels.add(node);
      if (node.load(side) <= 0) continue;
      levels.activate(node);
      this.actives++;
      this.heights += node.label;
    }
    this.allowance += RELABELS_PER_SEARCH * i64(this.tally.work);
    this.allowance += (RELABELS_PER_SEARCH * RELABEL_COST * i64(search.size - this.listed)) / 2;
    this.listed = search.size;
    if (this.isSearching) return;
    this.tally.globalRelabels++;
    this.tally.depth = i32(this.heights / max(this.actives, 1));
  }

  /** Returns false if it stopped for a pause. The current arcs then lead along the same path again. */
  @inline private discharge(start: N, side: Side, budget: i32): bool {
    const path = this.path;
    let tip = start;
    let length = 0;
    do {
      const arc = this.advanceOrRelabel(tip, side);
      if (arc) {
        path.set(length++, tip);
        tip = tip.across(arc);
        if (length < PATH_LENGTH && tip.excess === 0) continue;
        this.augment(length, side);
        if (start.excess === 0) return true;
        tip = start;
        length = 0;
      } else {
        if (length > 0) tip = path.get(--length);
        else if (++this.rises === HUB_RISES) this.spill(start);
        if (start.label === this.ceiling || start.excess === 0) return true;
      }
    } while (length > 0 || this.tally.work < budget);
    return false;
  }

  /** Returns the node's next admissible arc. If it has none, relabels it and returns 0. */
  @inline private advanceOrRelabel(node: N, side: Side): Arc {
    const below = node.label - 1;
    const current = node.arc;
    const end = node.endArc();
    let lowest = this.ceiling;
    let lowestArc = current;
    for (let arc = current; arc !== end; arc = node.after(arc)) {
      if (!node.isOpen(arc, side)) continue;
      const height = node.across(arc).label;
      if (height === below) return (node.arc = arc);
      lowestArc = select(arc, lowestArc, height < lowest);
      lowest = min(height, lowest);
    }
    // The new current arc is the first to a lowest neighbour, so an earlier arc wins a tie.
    let toBeat = lowest + 1;
    for (let arc = node.firstArc(); arc !== current; arc = node.after(arc)) {
      if (!node.isOpen(arc, side)) continue;
      const height = node.across(arc).label;
      lowestArc = select(arc, lowestArc, height < toBeat);
      toBeat = min(height, toBeat);
    }
    node.arc = lowestArc;
    this.lift(node, min(lowest, toBeat) + 1);
    return 0;
  }

  /** Completes a relabel, and closes the gap that it may leave. */
  private lift(node: N, height: i32): void {
    const levels = this.levels;
    const cost = RELABEL_COST + node.degree();
    this.tally.work += cost;
    this.tally.relabels++;
    this.allowance -= cost;
    if (levels.remove(node)) {
      levels.closeGap(node.label, this.ceiling);
      node.label = this.ceiling;
      this.tally.gaps++;
    } else {
      node.label = min(height, this.ceiling);
      if (height < this.ceiling) levels.add(node);
    }
  }

  /** Each arc of the path takes all that it can. What one cannot take stays at its tail. */
  @inline private augment(length: i32, side: Side): void {
    let node = this.path.get(0);
    let carried = node.load(side);
    let saturated = 0;
    node.excess = 0;
    for (let index = 0; index < length; index++) {
      const arc = node.arc;
      const room = node.room(arc, side);
      if (room < carried) {
        node.addLoad(side, carried - room);
        if (index > 0) this.levels.activate(node);
        carried = room;
      }
      saturated += i32(room === carried);
      node.send(arc, side, carried);
      node = node.across(arc);
    }
    const before = node.load(side);
    node.addLoad(side, carried);
    if (before <= 0 && before + carried > 0) this.levels.activate(node);
    this.tally.work += 2 * length;
    this.tally.pushes += length;
    this.tally.saturatingPushes += saturated;
  }

  /**
   * A hub whose neighbours are at many heights would be relabelled for each, and scan all its arcs
   * each time. This finds by bisection the heights whose arcs it would fill, and rises above them at once.
   */
  private spill(hub: N): void {
    if (hub.degree() < HUB_ARCS || hub.label === this.ceiling) return;
    const side = this.side;
    const load = hub.load(side);
    let filled = hub.label - 1;
    for (let tooHigh = this.levels.top + 1; tooHigh - filled > 1;) {
      const middle = (filled + tooHigh) >> 1;
      if (this.shared.roomBelow(hub, side, middle, load) <= load) filled = middle;
      else tooHigh = middle;
    }
    if (filled < hub.label) return;
    for (let arc = hub.firstArc(); arc !== hub.endArc(); arc = hub.after(arc)) {
      const other = hub.across(arc);
      if (!hub.isOpen(arc, side) || other.label >= filled) continue;
      const wasActive = other.load(side) > 0;
      this.shared.push(hub, arc, side, load);
      if (!wasActive && other.load(side) > 0) this.levels.activate(other);
    }
    hub.arc = hub.firstArc();
    this.lift(hub, filled + 1);
  }

  private considerWave(): void {
    const tally = this.tally;
    this.idlePushes = max(0, this.idlePushes + tally.pushes - PUSHES_PER_RELABEL * tally.relabels);
    if (this.idlePushes <= this.ceiling) return;
    this.levels.startWave();
    this.idlePushes = 0;
  }
}
