/**
 * LAPACK's list of Bunch-Kaufman pivots, read as if the triangle were the lower one, with 0-based indices.
 * Step k takes a block of 1 or 2 columns, after exchanging the block's last row and column with a later one.
 * The list holds that later one, 1-based; for a 2×2 block it is negated and given twice.
 * U D Uᴴ is L D Lᴴ with rows and columns in the opposite order, so an upper list is read from its end.
 */
export class Pivots {
  constructor(
    readonly list: Int32Array,
    readonly n: number,
    readonly upper: boolean,
  ) {}

  /** Where row k is stored; also the other way round. */
  index(k: number): number {
    return this.upper ? this.n - 1 - k : k;
  }

  /** The order of the block that holds row k. */
  width(k: number): number {
    return this.list[this.index(k)] < 0 ? 2 : 1;
  }

  /** The row that was exchanged with the last row of that block. */
  partner(k: number): number {
    return this.index(Math.abs(this.list[this.index(k)]) - 1);
  }

  record(k: number, width: number, partner: number): void {
    const entry = this.index(partner) + 1;
    for (let i = k; i < k + width; i++) this.list[this.index(i)] = width === 2 ? -entry : entry;
  }

  /** Where a panel of at most `width` ≥ 2 columns from `start` on ends, so as not to cut a block. */
  panelEnd(start: number, width: number): number {
    let end = start;
    while (end < this.n && end + this.width(end) <= start + width) end += this.width(end);
    return end;
  }

  /** Visits the blocks in rows `start` to `end` − 1. */
  eachBlock(start: number, end: number, backward: boolean, visit: (k: number, width: number) => void): void {
    if (backward)
      for (let k = end; k > start; k -= this.width(k - 1)) visit(k - this.width(k - 1), this.width(k - 1));
    else for (let k = start; k < end; k += this.width(k)) visit(k, this.width(k));
  }

  /** Visits the exchanges of those blocks. */
  eachSwap(
    start: number,
    end: number,
    backward: boolean,
    visit: (row: number, partner: number) => void,
  ): void {
    this.eachBlock(start, end, backward, (k, width) => {
      if (this.partner(k) !== k + width - 1) visit(k + width - 1, this.partner(k));
    });
  }

  /** The row of A that each step takes. */
  permutation(): number[] {
    const order = Array.from({ length: this.n }, (_, i) => i);
    this.eachSwap(0, this.n, false, (row, partner) => {
      [order[row], order[partner]] = [order[partner], order[row]];
    });
    return order;
  }

  /** Sets the `swaps` of a sweep over the factors as they are stored or, with `asLower`, as this class reads them. */
  toSwaps(swaps: Int32Array, asLower: boolean): Int32Array {
    const place = (k: number): number => (asLower ? k : this.index(k));
    for (let k = 0; k < this.n; k++) {
      const partner = place(this.partner(k)) + 1;
      const pair = this.width(k) === 2;
      swaps[place(k)] = pair ? -partner : partner;
      if (pair) swaps[place(++k)] = place(k) + 1;
    }
    return swaps;
  }
}
