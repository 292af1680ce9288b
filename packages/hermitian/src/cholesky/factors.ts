import type { Columns, Transpose, View } from "@linsys/core/internal";
import { solveTransposed } from "@linsys/core/internal";
import { type Determinant, StoredFactors } from "@linsys/refine/internal";
import { fullInverse } from "../triangle/mirror-image.ts";
import { invertCholesky } from "./invert.ts";
import { solveCholesky } from "./solve.ts";

/** A = L Lᴴ or Uᴴ U in LAPACK's format, in full or packed storage. */
export class CholeskyFactors extends StoredFactors {
  constructor(
    readonly stored: Columns,
    readonly upper: boolean,
    readonly info = 0,
  ) {
    super(stored.rows, stored);
  }

  solve(b: View, transpose: Transpose): void {
    solveTransposed(b, transpose, true, () => solveCholesky(this.stored, this.upper, b));
  }

  determinant(product: Determinant): void {
    for (let i = 0; i < this.n; i++) {
      product.multiply(this.stored.re(i, i));
      product.multiply(this.stored.re(i, i));
    }
  }

  inverse(): View {
    return fullInverse(this.stored, this.upper, true, (copy) => invertCholesky(copy, this.upper));
  }
}
