import {
  type Columns,
  type ElementType,
  type Entries,
  solveTransposed,
  type Transpose,
  triangle,
  type View,
} from "@linsys/core/internal";
import { type Determinant, type Method, StoredFactors } from "@linsys/refine/internal";
import { bandScope, loadBand } from "../shared/storage.ts";
import type { BandShape } from "../shared/window.ts";
import { bandCholeskyWork, factorBandCholesky, solveBandCholesky } from "./in-place.ts";

/** The factor of `factorBandCholesky`. */
export class BandCholeskyFactors extends StoredFactors {
  constructor(
    readonly factor: Columns,
    readonly info = 0,
  ) {
    super(factor.rows, factor);
  }

  solve(b: View, transpose: Transpose): void {
    solveTransposed(b, transpose, true, () => solveBandCholesky(this.factor, b));
  }

  determinant(product: Determinant): void {
    const diagonal = this.factor.view().diagonal();
    product.multiplyAll(diagonal);
    product.multiplyAll(diagonal);
  }
}

function lowerShape({ rows, cols, below }: Entries, { complex, single }: ElementType): BandShape {
  return { rows, cols, below, above: 0, complex, single };
}

const workOf = (a: Entries): number => bandCholeskyWork(a.rows, a.below);

/** It reads the lower triangle of the entries. */
export const bandCholeskyMethod: Method<BandCholeskyFactors> = {
  name: "band-cholesky",
  kind: "definite",
  mixed: true,
  work: workOf,
  scope: (a, type, _rightHandSides, job) => bandScope(lowerShape(a, type), workOf(a), job),
  factor(a, type, storage) {
    const l = loadBand(triangle(a, false), lowerShape(a, type), storage);
    return new BandCholeskyFactors(l, factorBandCholesky(l));
  },
};
