import { type ColumnsData, columnsData, columnsOf, solveTransposed, triangle } from "@linsys/core/internal";
import { entriesInBand, type Factors, factorsOf, type Method } from "@linsys/refine/internal";
import { loadBand } from "../storage.ts";
import { bandCholeskyWork, factorBandCholesky } from "./factor.ts";
import { solveBandCholesky } from "./solve.ts";

/** The L of `factorBandCholesky`. */
export interface BandCholeskyFactors extends Factors {
  readonly lower: ColumnsData;
}

/** It reads the lower triangle of the entries. */
export const bandCholeskyMethod: Method<BandCholeskyFactors> = {
  tag: "band-cholesky",
  name: "band-cholesky",
  kind: "definite",
  mixed: true,
  nonzeros: ({ n, lower }) => entriesInBand(n, columnsOf(lower)),
  work: ({ entries }) => bandCholeskyWork(entries.rows, entries.below),

  factor(space, { entries }, type, storage) {
    const l = loadBand(triangle(entries, false), type, 0, storage);
    return { ...factorsOf(this, l.rows, type, factorBandCholesky(space, l)), lower: columnsData(l) };
  },

  solve(space, { lower }, b, transpose) {
    solveTransposed(b, transpose, true, () => solveBandCholesky(space, columnsOf(lower), b));
  },

  determinant({ lower }, product) {
    const diagonal = columnsOf(lower).view().diagonal();
    product.multiplyAll(diagonal);
    product.multiplyAll(diagonal);
  },
};
