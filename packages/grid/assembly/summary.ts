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
  isFiner: f64;
  readonly costs: List<f64>;

  constructor(windowSize: i32) {
    this.costs = List.create<f64>(windowSize);
  }

  /** `factor` is how many units make 1, in the last place that is known so far. */
  read(count: i32, factor: f64): void {
    const costs = this.costs;
    let lowest: f64 = 0;
    let highest: f64 = 0;
    let hasInfinity = false;
    let isFiner = false;
    for (let index = 0; index < count; index++) {
      const cost = costs.get(index);
      if (!isFiner && floor(cost) !== cost) {
        const units = nearest(cost * factor);
        isFiner = units / factor !== cost || abs(units) >= 1e15;
      }
      if (cost >= lowest && cost <= highest) continue;
      lowest = min(lowest, cost);
      if (cost === Infinity) hasInfinity = true;
      else highest = max(highest, cost);
    }
    this.lowest = lowest;
    this.highest = highest;
    this.hasInfinity = f64(hasInfinity);
    this.isFiner = f64(isFiner);
  }
}
