import { type ColumnsData, columnsData, columnsOf, modulus, solveTransposed } from "@linsys/core/internal";
import { type Determinant, type Factors, factorsOf, type Method, withInverse } from "@linsys/refine/internal";
import { lowerTriangle, triangleWork } from "../storage.ts";
import { fullInverse } from "../triangle/mirror-image.ts";
import { factorLdl } from "./factor.ts";
import { invertLdl } from "./invert.ts";
import { LowerForm } from "./lower-form.ts";
import { eliminatePair, type Lookup } from "./pair.ts";
import { Pivots } from "./pivots.ts";
import { solveLdl } from "./solve.ts";

/** Bunch-Kaufman factors in LAPACK's format, as a lower triangle in full or packed storage. */
export interface LdlFactors extends Factors {
  readonly lower: ColumnsData;
  readonly pivots: Int32Array;
  readonly hermitian: boolean;
}

export function lowerFormOf({ lower, pivots, hermitian }: LdlFactors): LowerForm {
  return new LowerForm(columnsOf(lower), false, pivots, hermitian);
}

/** Multiplies by the determinant of the block of D at k. */
export function multiplyByBlock(
  product: Determinant,
  d: Lookup,
  k: number,
  order: number,
  hermitian: boolean,
): void {
  if (order === 1) return void product.multiply(d.re(k, k), d.im(k, k));
  const { b, last } = eliminatePair(d, k, hermitian);
  // A Hermitian pair has a negative determinant, which moduli keep exactly real.
  for (const { re, im } of [b, last]) product.multiply(hermitian ? modulus(re, im) : re, hermitian ? 0 : im);
  product.multiply(-1);
}

function bunchKaufman(tag: string, hermitian: boolean): Method<LdlFactors> {
  return {
    tag,
    name: "ldl",
    kind: "symmetric",
    work: ({ entries }) => triangleWork(entries.rows),

    factor(space, { entries, declared }, type, storage) {
      const n = entries.rows;
      const [l, pivots] = [
        lowerTriangle(space, type, n, storage, declared?.storage === "packed"),
        storage.integers(n),
      ];
      const step = factorLdl(space, l, false, pivots, hermitian, entries);
      const info = step && new Pivots(pivots, n, false).permutation()[step - 1] + 1;
      return { ...factorsOf(this, n, type, info), lower: columnsData(l), pivots, hermitian };
    },

    solve(space, { lower, pivots }, b, transpose) {
      solveTransposed(b, transpose, hermitian, () =>
        solveLdl(space, columnsOf(lower), false, pivots, hermitian, b),
      );
    },

    /** det A = det D, since each exchange is made twice. */
    determinant(f, product) {
      const d = lowerFormOf(f);
      d.pivots.eachBlock(0, f.n, false, (k, width) => multiplyByBlock(product, d, k, width, hermitian));
    },

    /** Growth in what is left to factor reaches D, whose blocks are pivots. */
    largestEntry(_space, f) {
      const d = lowerFormOf(f);
      let largest = 0;
      d.pivots.eachBlock(0, f.n, false, (k, width) => {
        largest = Math.max(largest, modulus(d.re(k + width - 1, k), d.im(k + width - 1, k)));
      });
      return largest;
    },
  };
}

/** For A = Aᴴ, and for a complex A = Aᵀ. */
export const ldlMethod: Method<LdlFactors> = /* @__PURE__ */ bunchKaufman("ldl", true);
export const symmetricLdlMethod: Method<LdlFactors> = /* @__PURE__ */ bunchKaufman("symmetric-ldl", false);

/** The same, for factors that are kept. */
export const keptLdlMethods: Method<LdlFactors>[] = /* @__PURE__ */ [ldlMethod, symmetricLdlMethod].map(
  (method) =>
    withInverse(method, (space, { lower, pivots, hermitian }) =>
      fullInverse(columnsOf(lower), hermitian, (copy) => invertLdl(space, copy, false, pivots, hermitian)),
    ),
);
