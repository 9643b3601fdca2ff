import { List } from '../../core/assembly/list';

/** A window of costs, and what they look like. src/numbers/summary.ts has a twin, and reads the fields in order. */
@unmanaged
export class Summary {
  /** It is NaN if a cost is. */
  lowest: f64;
  /** Of the finite costs. */
  highest: f64;
  /** Each is 0 or 1. */
  hasInfinity: f64;
  hasFraction: f64;
  readonly costs: List<f64>;

  constructor(windowSize: i32) {
    this.costs = List.create<f64>(windowSize);
  }

  read(count: i32): void {
    const costs = this.costs;
    let lowest: f64 = 0;
    let highest: f64 = 0;
    let hasInfinity = false;
    let fractions = 0;
    for (let index = 0; index < count; index++) {
      const cost = costs.get(index);
      fractions += i32(floor(cost) !== cost);
      if (cost >= lowest && cost <= highest) continue;
      lowest = min(lowest, cost);
      if (cost === Infinity) hasInfinity = true;
      else highest = max(highest, cost);
    }
    this.lowest = lowest;
    this.highest = highest;
    this.hasInfinity = f64(hasInfinity);
    this.hasFraction = f64(fractions > 0);
  }
}
