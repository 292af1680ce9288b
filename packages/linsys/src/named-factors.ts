// `lu`, `cholesky` and `ldl` for any storage: the object of the package for full matrices, over a family that also has
// the methods for compact ones. Another storage needs a branch in `plan`, and its methods with their parts.
import {
  bandCholeskyMethod,
  bandCholeskyParts,
  bandFamily,
  bandLuMethod,
  bandLuParts,
  planBand,
} from "@linsys/band/internal";
import type { IsComplex, MatrixInput, SparseMatrix } from "@linsys/core";
import { FactoredLu, type Lu, luFamily, luParts, planGeneral } from "@linsys/general/internal";
import {
  ChangingCholesky,
  type Cholesky,
  choleskyFamily,
  choleskyMethod,
  FactoredLdl,
  type Ldl,
  ldlFamily,
  planHermitian,
  planLdl,
} from "@linsys/hermitian/internal";
import { declare, type FactorOptions, type Ordering, planOf } from "@linsys/refine/internal";
import {
  type SparseCholesky,
  type SparseLdl,
  cholesky as sparseCholesky,
  ldl as sparseLdl,
} from "@linsys/sparse/internal";
import { cyclicMethod } from "@linsys/tridiag/internal";
import { isBand, tight } from "./detect.ts";

export const everyLu = (): typeof luFamily => ({
  structures: luFamily.structures,
  methods: [...luFamily.methods, ...bandFamily.methods, cyclicMethod],
  parts: { ...luFamily.parts, "band-lu": bandLuParts, "band-qr": bandLuParts, cyclic: luParts },
  plan(space, ...call) {
    const declared = declare(space, ...call);
    if (isBand(declared)) return planBand(space, tight(declared), bandLuMethod);
    return declared.storage === "cyclic" ? planOf(declared, cyclicMethod) : planGeneral(space, declared);
  },
});

export const everyCholesky = (): typeof choleskyFamily => ({
  structures: choleskyFamily.structures,
  methods: [...choleskyFamily.methods, bandCholeskyMethod],
  parts: { ...choleskyFamily.parts, "band-cholesky": bandCholeskyParts },
  plan(space, ...call) {
    const declared = declare(space, ...call);
    if (isBand(declared)) return planBand(space, tight(declared), bandCholeskyMethod);
    return planHermitian(space, declared, () => [choleskyMethod]);
  },
});

export const everyLdl = (): typeof ldlFamily => ({
  ...ldlFamily,
  plan: (space, ...call) => planLdl(space, declare(space, ...call)),
});

/**
 * `factor` by partial pivoting, with L, U and the permutation. A band or tridiagonal matrix stays compact.
 * A rectangular matrix has those three, and cannot solve.
 */
export function lu<A extends MatrixInput>(a: A, options?: FactorOptions<"general">): Lu<IsComplex<A>> {
  return new FactoredLu("lu", everyLu(), options).refactor(a) as unknown as Lu<IsComplex<A>>;
}

type DefiniteOptions = FactorOptions<"positive-definite" | "hermitian">;
type LdlOptions = FactorOptions<"hermitian" | "symmetric">;

/** Sparse storage, or an ordering, asks for sparse factors. */
const wantsSparse = (a: unknown, options: FactorOptions | undefined): boolean =>
  (a as { storage?: unknown } | undefined)?.storage === "sparse" || options?.ordering !== undefined;

/** `factor` for a sparse positive definite matrix, with a sparse L and its order. */
export function cholesky<A extends SparseMatrix>(
  a: A,
  options?: DefiniteOptions,
): SparseCholesky<IsComplex<A>>;
/** With an `ordering`, a matrix in any form gets sparse factors. */
export function cholesky<A extends MatrixInput>(
  a: A,
  options: DefiniteOptions & { ordering: Ordering },
): SparseCholesky<IsComplex<A>>;
/**
 * `factor` for a positive definite matrix, with L. A band or tridiagonal matrix stays compact.
 * Any other than a definite one throws `not-positive-definite`.
 */
export function cholesky<A extends MatrixInput>(a: A, options?: DefiniteOptions): Cholesky<IsComplex<A>>;
export function cholesky(a: MatrixInput, options?: DefiniteOptions): unknown {
  if (wantsSparse(a, options)) return sparseCholesky(a, options);
  return new ChangingCholesky("cholesky", everyCholesky(), options).refactor(a);
}

/** `factor` for a sparse symmetric or Hermitian matrix, definite or not, with compact factors and the inertia. */
export function ldl<A extends SparseMatrix>(a: A, options?: LdlOptions): SparseLdl<IsComplex<A>>;
/** With an `ordering`, a matrix in any form gets sparse factors. */
export function ldl<A extends MatrixInput>(
  a: A,
  options: LdlOptions & { ordering: Ordering },
): SparseLdl<IsComplex<A>>;
/** `factor` for a symmetric or Hermitian matrix, definite or not, with L, D, the permutation and the inertia. */
export function ldl<A extends MatrixInput>(a: A, options?: LdlOptions): Ldl<IsComplex<A>>;
export function ldl(a: MatrixInput, options?: LdlOptions): unknown {
  if (wantsSparse(a, options)) return sparseLdl(a, options);
  return new FactoredLdl("ldl", everyLdl(), options).refactor(a);
}
