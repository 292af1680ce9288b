import { Run, type Stored } from "../entries/entries.ts";
import type { View } from "./view.ts";

/** The diagonals are listed in chunks of about this many entries, which stay in the L2 cache. */
const CHUNK = 0x6000;
/** A shorter run ends before the processor has begun to fetch ahead. */
const SHORTEST = 256;

/** A square matrix kept as one vector for each diagonal: diagonal k holds A[i][i + k], and is zero if absent. */
export class Diagonals implements Stored {
  readonly rows: number;
  readonly cols: number;
  readonly single = false;

  constructor(
    n: number,
    readonly complex: boolean,
    readonly below: number,
    readonly above: number,
    readonly vectors: Map<number, View>,
  ) {
    this.rows = n;
    this.cols = n;
  }

  /** Enough for a mirror image of the diagonals as well. */
  get terms(): number {
    const distances = new Set([0, ...this.vectors.keys()].map(Math.abs));
    return Math.min(this.cols, 2 * distances.size - 1);
  }

  get lost(): boolean {
    for (const vector of this.vectors.values()) if (vector.lost) return true;
    return false;
  }

  get solid(): boolean {
    return this.vectors.size === this.below + this.above + 1;
  }

  re(i: number, j: number): number {
    const vector = this.vectors.get(j - i);
    return vector ? vector.re(Math.min(i, j), 0) : 0;
  }

  im(i: number, j: number): number {
    return this.vectors.get(j - i)?.im(Math.min(i, j), 0) ?? 0;
  }

  across({ row, col, length }: Run): Run | undefined {
    const vector = this.vectors.get(row - col);
    return vector && runOf(vector, col, row, length);
  }

  eachRun(visit: (run: Run) => void): void {
    const n = this.cols;
    const sorted = [...this.vectors].sort(([k], [l]) => k - l);
    // A pass also meets up to three vectors, such as x, the residual and its sizes.
    const chunk = Math.max(SHORTEST, Math.ceil(CHUNK / (sorted.length + 3)));
    for (let left = 0; left < n; left += chunk) {
      for (const [k, vector] of sorted) {
        const j = Math.max(left, k);
        const length = Math.min(left + chunk, n, n + k) - j;
        if (length > 0) visit(runOf(vector, j - k, j, length));
      }
    }
  }
}

/** Part of a diagonal, from entry (i, j) on. */
function runOf(vector: View, i: number, j: number, length: number): Run {
  const imaginary = vector.complex ? (vector.conjugate ? -1 : 1) : 0;
  return new Run(vector.data, vector.at(Math.min(i, j), 0), vector.rowStride, length, i, j, 1, 1, imaginary);
}
