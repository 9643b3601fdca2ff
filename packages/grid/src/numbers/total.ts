/** A sum in two doubles, so that millions of terms add no error of their own, and integers none at all. */
export class Total {
  high: number;
  /** What the additions to `high` have lost. */
  low: number;

  constructor(high = 0, low = 0) {
    this.high = high;
    this.low = low;
  }

  add(term: number): void {
    const sum = this.high + term;
    const part = sum - this.high;
    this.low += this.high - (sum - part) + (term - part);
    this.high = sum;
  }

  /** The nearest double. It is not finite if a term was not, or if the sum has overflowed. */
  get value(): number {
    return Number.isFinite(this.high) ? this.high + this.low : this.high;
  }

  /** The sum of finite integers. */
  get units(): bigint {
    return BigInt(this.high) + BigInt(this.low);
  }
}
