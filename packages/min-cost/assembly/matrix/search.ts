import { List } from '../../../core/assembly/list';
import { Cells, CHUNK, PAIR, Pair } from './cells';

/** Added to the toll of a column that has a row. Costs are integers, so it only breaks ties. */
export const TAKEN = 0.5;

/** The distances of Dijkstra's search from one row to the columns. It scans whole rows at a time. */
@unmanaged
export class Search {
  /** What it costs to enter each column: its price negated, or `Infinity` once it is settled. */
  readonly tolls: List<f64>;
  /** The least distance to a column that is not settled, after the last scan. */
  nearestDistance: f64 = 0;
  private readonly cells: Cells;
  private readonly distances: List<f64>;

  constructor(cells: Cells) {
    this.tolls = List.create<f64>(cells.stride);
    this.cells = cells;
    this.distances = List.create<f64>(cells.stride);
    for (let column = 0; column < cells.stride; column++) this.tolls.set(column, 0);
  }

  /** Starts afresh from a row. Returns a nearest column, and a free one if there is a choice. */
  begin(row: i32): i32 {
    return this.scan(row, 0, true);
  }

  /** Offers each column a path through a row, at `base` and its cell and toll. Returns as `begin`. */
  extend(row: i32, base: f64): i32 {
    return this.scan(row, base, false);
  }

  /** Hides a column from the scans. */
  @inline settle(column: i32): void {
    this.tolls.set(column, Infinity);
    this.distances.set(column, Infinity);
  }

  @inline private scan(row: i32, base: f64, isFirst: bool): i32 {
    const cells = this.cells.rowAt(row);
    const tolls = this.tolls.addressOf(0);
    const distances = this.distances.addressOf(0);
    const bases = f64x2.splat(base);
    let least = f64x2.splat(Infinity);
    let nearest: usize = 0;
    for (let at: usize = 0, end = usize(this.cells.width) * 8; at < end; at += CHUNK * 8) {
      const cell = cells + at;
      const toll = tolls + at;
      const own = distances + at;
      const first = this.offer(cell, toll, own, 0, bases, isFirst);
      const second = this.offer(cell, toll, own, PAIR, bases, isFirst);
      const third = this.offer(cell, toll, own, 2 * PAIR, bases, isFirst);
      const fourth = this.offer(cell, toll, own, 3 * PAIR, bases, isFirst);
      const lesser = f64x2.pmin(f64x2.pmin(first, second), f64x2.pmin(third, fourth));
      if (!v128.any_true(f64x2.lt(lesser, least))) continue;
      least = f64x2.splat(Pair.least(lesser));
      nearest = at;
    }
    this.nearestDistance = f64x2.extract_lane(least, 0);
    return this.findIn(distances + nearest, least) + i32(nearest / 8);
  }

  /** Lowers the distances of two columns, and returns them. */
  @inline private offer(
    cell: usize,
    toll: usize,
    own: usize,
    offset: usize,
    bases: v128,
    isFirst: bool,
  ): v128 {
    let offers = f64x2.add(v128.load(cell + offset), v128.load(toll + offset));
    if (!isFirst) offers = f64x2.pmin(v128.load(own + offset), f64x2.add(offers, bases));
    v128.store(own + offset, offers);
    return offers;
  }

  /** The first place in a chunk that holds a distance. */
  @inline private findIn(chunk: usize, sought: v128): i32 {
    const places =
      this.matches(chunk, sought) |
      (this.matches(chunk + PAIR, sought) << 2) |
      (this.matches(chunk + 2 * PAIR, sought) << 4) |
      (this.matches(chunk + 3 * PAIR, sought) << 6);
    return ctz(places);
  }

  @inline private matches(pair: usize, sought: v128): i32 {
    return i64x2.bitmask(f64x2.eq(v128.load(pair), sought));
  }
}
