import type { Borrow, Entries } from "@linsys/core/internal";
import { type Family, type Method, requireBand, type Storage } from "@linsys/refine/internal";
import { loadBands, loadHermitian } from "./diagonals.ts";
import { factorCyclic } from "./in-place/cyclic.ts";
import { factorDefinite, TridiagonalLdl, twoEnded } from "./in-place/ldl.ts";
import { factorTridiagonal, TridiagonalLu } from "./in-place/lu.ts";
import { ROW } from "./loops/cyclic.ts";
import { sweepLdl, sweepLu } from "./sweep.ts";

const from =
  (storage: Storage): Borrow =>
  (type, count) => {
    const view = storage.matrix(type, count, 1);
    return view.data.subarray(view.offset, view.at(count, 0));
  };

const work = (a: Entries): number => a.rows;

/** LU with partial pivoting, for entries within three diagonals. */
export const tridiagonalLuMethod: Method<TridiagonalLu> = {
  name: "tridiagonal-lu",
  sweep: sweepLu,
  kind: "general",
  work,
  factor(a, type, storage) {
    const borrow = from(storage);
    const { n, complex, lower, diagonal, upper } = loadBands(a, type, borrow);
    const f = { n, complex, lower, diagonal, upper, fill: borrow(type, n), pivots: storage.integers(n) };
    return new TridiagonalLu(f, factorTridiagonal(f));
  },
};

/** Elimination without pivoting, for Hermitian entries within three diagonals: from both ends if they are real. */
export const tridiagonalLdlMethod: Method<TridiagonalLdl> = {
  name: "tridiagonal-ldl",
  sweep: sweepLdl,
  kind: "definite",
  work,
  factor(a, type, storage) {
    const last = a.rows - 1;
    const endingAt = (middle: number): TridiagonalLdl => {
      const f = loadHermitian(a, type, from(storage));
      const info = factorDefinite(f, middle);
      // A failure is reported as the first leading minor that is not positive, as every other structure does.
      return info && middle < last ? endingAt(last) : new TridiagonalLdl(f, false, info, middle);
    };
    return endingAt(a.complex ? last : twoEnded(a.rows));
  },
};

function cyclicOfKind(kind: Method["kind"]): Method {
  return {
    name: "cyclic",
    kind,
    work,
    factor(a, type, storage) {
      const { rows: n, complex } = a;
      const parts = { n, complex, band: from(storage)(type, ROW * n), pivots: storage.integers(n) };
      return factorCyclic(a, parts, kind === "definite");
    },
  };
}

/** For the entries of a `tridiagonal` with corners. */
export const cyclicMethod: Method = /* @__PURE__ */ cyclicOfKind("general");
export const definiteCyclicMethod: Method = /* @__PURE__ */ cyclicOfKind("definite");

export const tridiagonalFamily: Family = {
  structures: ["tridiagonal", "positive-definite"],
  plan({ entries, structure, storage }) {
    const definite = structure === "positive-definite";
    if (storage === "cyclic") return { method: definite ? definiteCyclicMethod : cyclicMethod, entries };
    const advice =
      "so a is not tridiagonal. Give corners to tridiagonal(…) as topRight and bottomLeft, or solve it as a band or general matrix";
    return {
      method: definite ? tridiagonalLdlMethod : tridiagonalLuMethod,
      entries: requireBand(entries, 1, 1, advice),
    };
  },
};
