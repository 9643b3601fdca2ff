import { allocate } from '../../../core/assembly/heap';

/** The bytes of the two doubles that one instruction works on. */
export const PAIR: usize = 16;

/** A scan takes this many cells at a time: one line of the cache. */
export const CHUNK = 8;

/** A matrix whose rows are padded with forbidden cells to whole chunks. */
@unmanaged
export class Cells {
  readonly height: i32;
  readonly width: i32;
  /** The cells from one row to the next: an odd number of chunks, so that a column fits the cache. */
  readonly stride: i32;
  readonly start: usize;

  constructor(height: i32, width: i32) {
    const stride = CHUNK * (((width + CHUNK - 1) / CHUNK) | 1);
    this.height = height;
    this.width = width;
    this.stride = stride;
    this.start = allocate(height, usize(stride) * 8);
  }

  @inline rowAt(row: i32): usize {
    assert(u32(row) <= u32(this.height));
    return this.start + usize(row) * usize(this.stride) * 8;
  }

  @inline get(row: i32, column: i32): f64 {
    assert(row < this.height && u32(column) < u32(this.width));
    return load<f64>(this.rowAt(row) + usize(column) * 8);
  }

  pad(forbidden: f64): void {
    for (let row = 0; row < this.height; row++) {
      const end = this.rowAt(row + 1);
      for (let at = this.rowAt(row) + usize(this.width) * 8; at < end; at += 8) {
        store<f64>(at, forbidden);
      }
    }
  }

  /** Makes each cell the nearest whole number of units, or `Infinity` from the ceiling up. */
  count(sign: f64, ceiling: f64, factor: f64): void {
    const signs = f64x2.splat(sign);
    const ceilings = f64x2.splat(ceiling);
    const factors = f64x2.splat(factor);
    const forbidden = f64x2.splat(Infinity);
    for (let at = this.start, end = this.rowAt(this.height); at < end; at += PAIR) {
      const cells = f64x2.mul(v128.load(at), signs);
      const units = f64x2.nearest(f64x2.mul(cells, factors));
      v128.store(at, v128.bitselect(units, forbidden, f64x2.lt(cells, ceilings)));
    }
  }
}

/** Steps on the two doubles of one register. They are methods, since those can be inlined. */
@unmanaged
export class Pair {
  @inline static swapped(pair: v128): v128 {
    return v128.shuffle<f64>(pair, pair, 1, 0);
  }

  @inline static least(pair: v128): f64 {
    return f64x2.extract_lane(f64x2.pmin(pair, Pair.swapped(pair)), 0);
  }

  @inline static greatest(pair: v128): f64 {
    return f64x2.extract_lane(f64x2.pmax(pair, Pair.swapped(pair)), 0);
  }

  /** In each lane the lesser, or `-Infinity` if the two are equal. */
  @inline static loser(one: v128, other: v128): v128 {
    return v128.bitselect(f64x2.pmin(one, other), f64x2.splat(-Infinity), f64x2.ne(one, other));
  }
}
