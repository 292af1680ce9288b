import { isLinsysError } from "@linsys/core";
import { compress, type Stored, wrapSparse } from "@linsys/core/internal";
import { inertiaOf, ldlFamily } from "@linsys/hermitian/internal";
import type { Factored } from "@linsys/refine/internal";
import { sparseLdlFamily } from "@linsys/sparse/internal";
import { type Factorization, factor, type Inertia, type MethodName } from "../../index.ts";

const DEFINITE_METHODS: MethodName[] = ["cholesky", "band-cholesky", "sparse-cholesky", "tridiagonal-ldl"];

/** The definiteness of a Hermitian or real symmetric matrix in words, and its inertia where LDL has shown that. */
export function definitenessOf(
  a: Stored,
  factors: Factorization,
): { definiteness: string; inertia?: Inertia } {
  if (DEFINITE_METHODS.includes(factors.method)) return { definiteness: "positive definite" };
  if (factors.singular) return { definiteness: "not definite" };
  const inertia = factors.illConditioned ? undefined : inertiaIn(factors);
  const sign = Math.sign(a.re(0, 0));
  const isDefinite = inertia
    ? inertia.positive === 0 || inertia.negative === 0
    : sign !== 0 && isPositiveDefinite(a, sign);
  const definiteness = !isDefinite ? "indefinite" : sign > 0 ? "positive definite" : "negative definite";
  return inertia ? { definiteness, inertia } : { definiteness };
}

function inertiaIn(factorization: Factorization): Inertia | undefined {
  return (factorization as unknown as Factored).linsysState(({ data: { system } }) => {
    const { tag } = system.factors;
    const parts = ldlFamily.parts[tag] ?? sparseLdlFamily().parts[tag];
    return parts && inertiaOf(parts.blockDiagonal(system.factors));
  });
}

/** Tries Cholesky on sign·A. As a sparse matrix, it goes to a band or a sparse method as its pattern allows. */
function isPositiveDefinite(a: Stored, sign: number): boolean {
  const copy = compress(a);
  for (let p = 0; p < copy.values.length; p++) copy.values[p] *= sign;
  try {
    factor(wrapSparse(copy), { structure: "positive-definite", check: false });
    return true;
  } catch (error) {
    if (isLinsysError(error) && error.code === "not-positive-definite") return false;
    throw error;
  }
}
