import { List } from '../../core/assembly/list';
import { Methods } from '../../push-relabel/assembly/methods/methods';
import { Nodes } from '../../push-relabel/assembly/methods/node';
import { Bill } from './bill';
import { Cell, setRoom, setTieCount } from './cell';
import { Counting } from './counting';

/**
 * A grid's residual graph, and the window through which costs come in. The terminals'
 * arcs count as full, so a cell starts with its leaning as its excess.
 */
@unmanaged
export class Lattice {
  // The wrapper reads these nine fields in this order.
  /** The sums of the leanings towards the source and towards the sink. */
  supply: f64;
  demand: f64;
  /** The sum of the sizes of the changes to leanings. The wrapper clears it. */
  moved: f64;
  readonly methods: Methods<Cell>;
  readonly counting: Counting;
  readonly first: List<f64>;
  readonly second: List<f64>;
  /** 1 for each cell on the source's side. */
  readonly sides: List<u8>;
  readonly bill: Bill;

  private readonly cells: Nodes<Cell>;
  /** Each cell's leaning, if they may change. */
  private readonly leanings: List<i64>;
  private readonly lasts: bool;

  /** No tie's offset is longer than `margin`. */
  constructor(cellCount: i32, tieCount: i32, margin: i32, windowSize: i32, lasts: bool) {
    const cells = new Nodes<Cell>(cellCount, setTieCount(tieCount), margin);
    this.methods = new Methods<Cell>(cells);
    this.counting = new Counting();
    this.first = List.create<f64>(windowSize);
    this.second = List.create<f64>(windowSize);
    this.sides = List.create<u8>(cellCount);
    this.bill = new Bill();
    this.cells = cells;
    this.leanings = List.create<i64>(lasts ? cellCount : 0);
    this.lasts = lasts;
  }

  /** Clears a run of cells, which may reach into a margin. */
  clear(start: i32, end: i32): void {
    const stride = this.cells.stride;
    memory.fill(this.cells.start + usize(start) * stride, 0, usize(end - start) * stride);
  }

  /** Takes the cells' `fromSource` and `toSink` from the window. */
  takeLeanings(start: i32, end: i32): void {
    let supply: f64 = 0;
    let demand: f64 = 0;
    for (let id = start; id < end; id++) {
      const leaning = this.leaningAt(id - start);
      this.cells.at(id).excess = leaning;
      if (this.lasts) this.leanings.set(id, leaning);
      supply += f64(max(leaning, 0));
      demand -= f64(min(leaning, 0));
    }
    this.supply += supply;
    this.demand += demand;
  }

  /** The same, on top of the flow that there is. Returns how many leanings have changed. */
  changeLeanings(start: i32, end: i32): i32 {
    let changes = 0;
    for (let id = start; id < end; id++) {
      const before = this.leanings.get(id);
      const after = this.leaningAt(id - start);
      if (after === before) continue;
      const cell = this.cells.at(id);
      cell.excess += after - before;
      this.methods.disturb(cell);
      this.leanings.set(id, after);
      this.supply += f64(max(after, 0) - max(before, 0));
      this.demand -= f64(min(after, 0) - min(before, 0));
      this.moved += f64(abs(after - before));
      changes++;
    }
    return changes;
  }

  /** Takes a tie's costs from the window: those of both ways from its first list, if they are the same. */
  takeTie(tie: i32, isSymmetric: bool, start: i32, end: i32): void {
    const counting = this.counting;
    const cells = this.cells;
    const first = this.first;
    const second = this.second;
    const stride = cells.stride;
    let arc = cells.at(start).arcOf(tie);
    const toBack = cells.at(start).opposite(arc) - arc;
    for (let index = 0; index < end - start; index++, arc += stride) {
      const room = counting.tie(first.get(index));
      setRoom(arc, room);
      setRoom(arc + toBack, isSymmetric ? room : counting.tie(second.get(index)));
    }
  }

  /** After a search, marks the cells' sides, and puts their costs from the window on the bill. */
  payCells(start: i32, end: i32): void {
    const methods = this.methods;
    const cells = this.cells;
    const sides = this.sides;
    for (let id = start; id < end; id++) sides.set(id, u8(methods.isOnSourceSide(cells.at(id))));
    if (start === 0) this.bill.clear();
    this.bill.addCells(this.counting, this.first, this.second, sides.addressOf(start), end - start);
  }

  /**
   * Lists the cells that are on another side than the one `offset` further on, after the `count` that
   * the window's second list holds. Returns the new count.
   */
  listCut(offset: i32, start: i32, end: i32, count: i32): i32 {
    const sides = this.sides;
    for (let id = start; id < end; id++) {
      while (
        id + 8 < end &&
        load<u64>(sides.addressOf(id)) === load<u64>(sides.addressOf(id + offset))
      )
        id += 8;
      if (sides.get(id) !== sides.get(id + offset)) this.second.set(count++, id);
    }
    return count;
  }

  @inline private leaningAt(index: i32): i64 {
    return this.counting.leaning(this.first.get(index), this.second.get(index));
  }
}
