import { List } from '../../core/assembly/list';
import { Counting } from './counting';

/** Beside the rounding to units, a cost and its count differ by less than this share of it: 2^-48. */
const NOISE: f64 = 1.0 / f64(i64(1) << 48);

/** What a cut truly costs. src/numbers/bill.ts describes the fields, and reads them in this order. */
@unmanaged
export class Bill {
  high: f64;
  low: f64;
  doubt: f64;
  avoidable: f64;
  lowered: f64;

  clear(): void {
    memory.fill(changetype<usize>(this), 0, offsetof<Bill>());
  }

  /** Adds what some cells pay, and spoils their list of `fromSource`. */
  addCells(
    counting: Counting,
    fromSource: List<f64>,
    toSink: List<f64>,
    sides: usize,
    count: i32,
  ): void {
    let avoidable: f64 = 0;
    for (let index = 0; index < count; index++) {
      const side = load<u8>(sides + index);
      const paid = select(toSink, fromSource, side).get(index);
      const other = select(fromSource, toSink, side).get(index);
      fromSource.set(index, paid);
      if (paid > other) avoidable += paid - other;
    }
    this.avoidable += avoidable;
    this.add(counting, fromSource, count);
  }

  /** Adds the costs of some ties that are cut. */
  addTies(counting: Counting, costs: List<f64>, count: i32): void {
    for (let index = 0; index < count; index++) {
      const cost = costs.get(index);
      this.avoidable += cost;
      if (nearest(cost * counting.factor) > counting.maxTie) this.lowered++;
    }
    this.add(counting, costs, count);
  }

  private add(counting: Counting, costs: List<f64>, count: i32): void {
    const isExact = counting.exact > 0;
    const factor = counting.factor;
    const maxCost = counting.maxCost;
    const unit = 1 / factor;
    let high = this.high;
    let low = this.low;
    let doubt = this.doubt;
    for (let index = 0; index < count; index++) {
      let term = costs.get(index);
      if (isExact) {
        term = nearest(term * factor);
        if (term >= maxCost) this.lowered++;
      } else {
        doubt += (term >= 0 && term < unit ? term : unit) + NOISE * abs(term);
      }
      const sum = high + term;
      const part = sum - high;
      low += high - (sum - part) + (term - part);
      high = sum;
    }
    this.high = high;
    this.low = low;
    this.doubt = doubt;
  }
}
