/** Ties of 32 bits are always counted exactly, and their leanings are below 2^51. */
const IS_NARROW = ASC_ROOM_BYTES === 4;

/** 1.5 × 2^52. Its last place is 1, so adding it rounds. */
const SHIFTER: f64 = 6755399441055744;

/** The integer nearest to a double within ±2^51. A conversion is slower, since it checks its range. */
function toNearest(units: f64): i64 {
  return reinterpret<i64>(units + SHIFTER) - reinterpret<i64>(SHIFTER);
}

/** `min` is slower, since it looks for NaN. */
function lesser(first: f64, second: f64): f64 {
  return first < second ? first : second;
}

/** Turns costs into whole units. src/numbers/counting.ts chooses the fields, and the wrapper writes them in this order. */
@unmanaged
export class Counting {
  factor: f64;
  /** 1 if every cost is a whole number of units, or 0 if costs are rounded down. */
  exact: f64;
  /** The share of its size by which a cell's cost is lowered first, unless it is an integer. */
  slack: f64;
  /** The most units of a tie, of a cell's cost, and of a leaning. */
  maxTie: f64;
  maxCost: f64;
  maxLeaning: f64;
  /** If a cell's lower cost is so many units from 0, only the difference of its two can be counted. */
  farOut: f64;

  @inline tie(cost: f64): i64 {
    const units = cost * this.factor;
    if (IS_NARROW) return toNearest(lesser(units, this.maxTie));
    if (units >= this.maxTie) return i64(this.maxTie);
    return i64(this.exact > 0 ? nearest(units) : units);
  }

  /** A cell's `fromSource` less its `toSink`. */
  @inline leaning(fromSource: f64, toSink: f64): i64 {
    if (IS_NARROW) return this.shortLeaning(fromSource, toSink);
    const most = i64(this.maxLeaning);
    const lower = lesser(fromSource, toSink);
    const units =
      abs(lower) * this.factor < this.farOut
        ? this.cost(fromSource) - this.cost(toSink)
        : i64((fromSource - toSink) * this.factor);
    return max(-most, min(units, most));
  }

  @inline private shortLeaning(fromSource: f64, toSink: f64): i64 {
    const units =
      nearest(lesser(fromSource * this.factor, this.maxCost)) -
      nearest(lesser(toSink * this.factor, this.maxCost));
    return toNearest(abs(units) <= this.maxLeaning ? units : copysign(this.maxLeaning, units));
  }

  @inline private cost(cost: f64): i64 {
    const units = cost * this.factor;
    if (units >= this.maxCost) return i64(this.maxCost);
    if (this.exact > 0) return i64(nearest(units));
    return i64(floor(floor(cost) === cost ? units : units - abs(units) * this.slack));
  }
}
