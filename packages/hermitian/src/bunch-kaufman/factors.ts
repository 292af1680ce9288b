import { type Columns, modulus, solveTransposed, type Transpose, type View } from "@linsys/core/internal";
import { type Determinant, StoredFactors } from "@linsys/refine/internal";
import { fullInverse } from "../triangle/mirror-image.ts";
import { findZeroPivot, invertLdl } from "./invert.ts";
import { LowerForm } from "./lower-form.ts";
import { eliminatePair } from "./pair.ts";
import { solveLdl } from "./solve.ts";

/** Bunch-Kaufman factors in LAPACK's format, in full or packed storage. */
export class LdlFactors extends StoredFactors {
  constructor(
    readonly stored: Columns,
    readonly upper: boolean,
    readonly pivots: Int32Array,
    readonly hermitian: boolean,
    readonly info = findZeroPivot(stored, upper, pivots),
  ) {
    super(stored.rows, stored);
  }

  lowerForm(): LowerForm {
    return new LowerForm(this.stored, this.upper, this.pivots, this.hermitian);
  }

  solve(b: View, transpose: Transpose): void {
    const { stored, upper, pivots, hermitian } = this;
    solveTransposed(b, transpose, hermitian, () => solveLdl(stored, upper, pivots, hermitian, b));
  }

  /** det A = det D, since each exchange is made twice. */
  determinant(product: Determinant): void {
    const d = this.lowerForm();
    d.pivots.eachBlock(0, this.n, false, (k, width) => {
      if (width === 1) return product.multiply(d.re(k, k), d.im(k, k));
      const { b, last } = eliminatePair(d, k, this.hermitian);
      // A Hermitian pair has a negative determinant, which moduli keep exactly real.
      for (const { re, im } of [b, last])
        product.multiply(this.hermitian ? modulus(re, im) : re, this.hermitian ? 0 : im);
      product.multiply(-1);
    });
  }

  inverse(): View {
    const { stored, upper, pivots, hermitian } = this;
    return fullInverse(stored, upper, hermitian, (copy) => invertLdl(copy, upper, pivots, hermitian));
  }
}
