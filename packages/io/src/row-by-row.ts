import { type DenseMatrix, matrix } from "@linsys/core";
import { checkRoom, doubles } from "@linsys/core/internal";

const LARGEST_CHUNK = 1 << 20;

/** A list of doubles that grows as a file delivers them, so that memory follows what was really read. */
class Growing {
  private readonly full: Float64Array[] = [];
  private inFull = 0;
  private chunk: Float64Array = new Float64Array(64);
  private used = 0;

  push(value: number): void {
    if (this.used === this.chunk.length) {
      this.full.push(this.chunk);
      this.inFull += this.used;
      // The list is of no use unless its copy fits too.
      checkRoom(this.inFull);
      this.chunk = doubles(Math.min(2 * this.used, LARGEST_CHUNK));
      this.used = 0;
    }
    this.chunk[this.used++] = value;
  }

  /** The values so far, in an array of their own. */
  toArray(): Float64Array {
    const data = doubles(this.inFull + this.used);
    let at = 0;
    for (const chunk of [...this.full, this.chunk.subarray(0, this.used)]) {
      data.set(chunk, at);
      at += chunk.length;
    }
    return data;
  }
}

/** A real number, or the two parts of a complex one. */
export type Value = number | readonly [re: number, im: number];

export function isFiniteValue(value: Value): boolean {
  return typeof value === "number"
    ? Number.isFinite(value)
    : Number.isFinite(value[0]) && Number.isFinite(value[1]);
}

/** Collects the entries of a full matrix. It is real until the first complex entry arrives. */
export class RowByRow {
  complex = false;
  count = 0;
  private values = new Growing();

  push(value: Value): void {
    if (typeof value === "number") {
      this.values.push(value);
      if (this.complex) this.values.push(0);
    } else {
      if (!this.complex) this.makeComplex();
      this.values.push(value[0]);
      this.values.push(value[1]);
    }
    this.count++;
  }

  toMatrix(rows: number, cols: number, order: DenseMatrix["order"] = "row-major"): DenseMatrix {
    return matrix(this.values.toArray(), { rows, cols, complex: this.complex, order });
  }

  private makeComplex(): void {
    const real = this.values.toArray();
    this.values = new Growing();
    this.complex = true;
    this.count = 0;
    for (const value of real) this.push(value);
  }
}
