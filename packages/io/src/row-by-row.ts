import { type DenseMatrix, matrix } from "@linsys/core";
import { doubles } from "@linsys/core/internal";

/** A list of doubles that grows as a file delivers them, so that memory follows what was really read. */
class Growing {
  length = 0;
  private data: Float64Array = new Float64Array(64);

  push(value: number): void {
    if (this.length === this.data.length) {
      const larger = doubles(this.length + (this.length >>> 1));
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length++] = value;
  }

  /** The values so far, in an array of their own. */
  toArray(): Float64Array {
    return this.data.slice(0, this.length);
  }
}

/** Collects the entries of a full matrix. It is real until the first complex entry arrives. */
export class RowByRow {
  complex = false;
  count = 0;
  private values = new Growing();

  pushReal(value: number): void {
    this.values.push(value);
    if (this.complex) this.values.push(0);
    this.count++;
  }

  pushComplex(re: number, im: number): void {
    if (!this.complex) {
      const real = this.values.toArray();
      this.values = new Growing();
      this.complex = true;
      this.count = 0;
      for (const value of real) this.pushReal(value);
    }
    this.values.push(re);
    this.values.push(im);
    this.count++;
  }

  toMatrix(rows: number, cols: number): DenseMatrix {
    return matrix(this.values.toArray(), { rows, cols, complex: this.complex, order: "row-major" });
  }
}
