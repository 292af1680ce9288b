import { vectorView } from "@linsys/core/internal";
import { entriesInBand, type Factors, factorsOf, type Method } from "@linsys/refine/internal";
import { type HermitianBands, loadHermitian } from "../storage.ts";
import { factorDefinite, twoEnded } from "./factor.ts";
import { solveDefinite, sweepDefinite, timesInverseSizes } from "./solve.ts";

export interface TridiagonalLdlFactors extends Factors {
  readonly parts: HermitianBands;
  /** The row at which elimination ended. */
  readonly middle: number;
}

/** Elimination without pivoting, for Hermitian entries within three diagonals: from both ends if they are real. */
export const tridiagonalLdlMethod: Method<TridiagonalLdlFactors> = {
  tag: "tridiagonal-ldl",
  name: "tridiagonal-ldl",
  kind: "definite",
  nonzeros: ({ n }) => entriesInBand(n, { below: 1, above: 0 }),
  work: ({ entries }) => entries.rows,

  factor(space, { entries }, type, storage) {
    const [n, mark] = [entries.rows, storage.mark()];
    for (let middle = entries.complex ? n - 1 : twoEnded(n); ; middle = n - 1) {
      const parts = loadHermitian(entries, type, storage);
      const info = factorDefinite(space, parts, middle);
      // A failure is reported as the first leading minor that is not positive, as every other structure does.
      if (!info || middle >= n - 1) return { ...factorsOf(this, n, type, info), parts, middle };
      storage.release(mark);
    }
  },

  solve: (space, { parts, middle }, b, transpose) =>
    solveDefinite(space, parts, b, transpose === true, middle),
  sweep: (space, { entries }, x) =>
    !entries.complex &&
    !sweepDefinite(space, loadHermitian(entries, x, space), twoEnded(entries.rows), x.data),
  determinant: ({ parts, n }, product) => product.multiplyAll(vectorView(parts.diagonal, false, n)),

  boundInverse(space, { parts, middle }, v) {
    timesInverseSizes(space, parts, v, middle);
    return "exact";
  },
};
