import { type Columns, type ElementType, fullColumns, packedColumns } from "@linsys/core/internal";
import { type Declared, denseScope, type Family, type Method, type Storage } from "@linsys/refine/internal";
import { factorLdl } from "./bunch-kaufman/factor.ts";
import { LdlFactors } from "./bunch-kaufman/factors.ts";
import { factorCholesky } from "./cholesky/factor.ts";
import { CholeskyFactors } from "./cholesky/factors.ts";
import { triangleWork } from "./triangle/stage.ts";

/**
 * Room for a lower triangle, whichever one was given, so that the layout of A never changes a result.
 * Factors of a packed matrix are packed if they are kept; otherwise they stay where they were computed.
 */
function lowerTriangle(type: ElementType, n: number, storage: Storage, packed: boolean): Columns {
  if (!packed || storage.temporary) return fullColumns(storage.matrix(type, n, n));
  const { data, offset } = storage.matrix(type, (n * (n + 1)) / 2, 1);
  return packedColumns(data.subarray(offset), type.complex, n, false);
}

/** Cholesky. If A is not definite, `otherwise` takes over; without one that is an error. */
export function choleskyMethod(packed = false, otherwise?: Method): Method<CholeskyFactors> {
  return {
    name: "cholesky",
    kind: "definite",
    mixed: true,
    otherwise,
    scope: denseScope,
    work: (a) => triangleWork(a.rows),
    factor(a, type, storage) {
      const l = lowerTriangle(type, a.rows, storage, packed);
      return new CholeskyFactors(l, false, factorCholesky(l, false, a));
    },
  };
}

/** Bunch-Kaufman, for A = Aᴴ if `hermitian` and otherwise for A = Aᵀ. */
function ldlMethod(hermitian: boolean, packed = false): Method<LdlFactors> {
  return {
    name: "ldl",
    kind: "symmetric",
    scope: denseScope,
    work: (a) => triangleWork(a.rows),
    factor(a, type, storage) {
      const [l, pivots] = [lowerTriangle(type, a.rows, storage, packed), storage.integers(a.rows)];
      return new LdlFactors(l, false, pivots, hermitian, factorLdl(l, false, pivots, hermitian, a));
    },
  };
}

const isPacked = ({ storage }: Declared): boolean => storage === "packed";
const isHermitian = ({ structure, stored }: Declared): boolean =>
  structure !== "symmetric" || !stored.complex;

function hasPositiveDiagonal({ stored }: Declared): boolean {
  for (let i = 0; i < stored.rows; i++) if (!(stored.re(i, i) > 0)) return false;
  return true;
}

function chooseMethod(declared: Declared): Method {
  const packed = isPacked(declared);
  if (declared.structure === "positive-definite") return choleskyMethod(packed);
  const indefinite = ldlMethod(isHermitian(declared), packed);
  return isHermitian(declared) && hasPositiveDiagonal(declared)
    ? choleskyMethod(packed, indefinite)
    : indefinite;
}

/** Cholesky where the diagonal allows it, and Bunch-Kaufman where it does not or Cholesky fails. */
export const hermitianFamily: Family = {
  structures: ["hermitian", "symmetric", "positive-definite"],
  plan: (declared) => ({ method: chooseMethod(declared), entries: declared.entries }),
};

/** Cholesky alone. */
export const choleskyFamily: Family = {
  structures: ["positive-definite", "hermitian"],
  plan: (declared) => ({ method: choleskyMethod(isPacked(declared)), entries: declared.entries }),
};

/** Bunch-Kaufman alone. */
export const ldlFamily: Family = {
  structures: ["hermitian", "symmetric"],
  plan: (declared) => ({
    method: ldlMethod(isHermitian(declared), isPacked(declared)),
    entries: declared.entries,
  }),
};
