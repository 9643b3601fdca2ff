import { Cells, PAIR, Pair } from './cells';

/** What the caller needs to know of its cells, times their sign, to choose a unit for them. */
@unmanaged
export class Survey {
  /** `NaN` if any cell is. */
  least: f64;
  /** Of the cells below the ceiling: the greatest, and the greatest of those that are less. */
  greatest: f64;
  runnerUp: f64;
  /** How many cells are below the ceiling. */
  allowed: f64;
  /** 1 if those are all integers. */
  areWhole: f64;

  constructor(matrix: Cells, sign: f64, ceiling: f64) {
    const signs = f64x2.splat(sign);
    const ceilings = f64x2.splat(ceiling);
    const nothing = f64x2.splat(-Infinity);
    let least = f64x2.splat(Infinity);
    let greatest = nothing;
    let runnerUp = nothing;
    let allowed = i64x2.splat(0);
    let areWhole = i64x2.splat(-1);
    let areNumbers = areWhole;
    for (let at = matrix.start, end = matrix.rowAt(matrix.height); at < end; at += PAIR) {
      const given = f64x2.mul(v128.load(at), signs);
      const isAllowed = f64x2.lt(given, ceilings);
      const cells = v128.bitselect(given, nothing, isAllowed);
      least = f64x2.pmin(least, given);
      runnerUp = f64x2.pmax(runnerUp, Pair.loser(cells, greatest));
      greatest = f64x2.pmax(greatest, cells);
      allowed = i64x2.sub(allowed, isAllowed);
      areWhole = v128.and(areWhole, f64x2.eq(f64x2.nearest(cells), cells));
      areNumbers = v128.and(areNumbers, f64x2.eq(given, given));
    }
    this.least = i64x2.all_true(areNumbers) ? Pair.least(least) : NaN;
    this.greatest = Pair.greatest(greatest);
    this.runnerUp = Pair.greatest(
      f64x2.pmax(runnerUp, Pair.loser(greatest, Pair.swapped(greatest))),
    );
    this.allowed = f64(i64x2.extract_lane(allowed, 0) + i64x2.extract_lane(allowed, 1));
    this.areWhole = f64(i64x2.all_true(areWhole));
  }
}
