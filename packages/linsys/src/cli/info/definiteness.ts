import { band, isLinsysError, vector } from "@linsys/core";
import { doubles, eachEntry, type Stored } from "@linsys/core/internal";
import { factor, type Inertia, type MethodName } from "../../index.ts";
import type { Survey } from "./survey.ts";

/** What is needed of A's factorization. */
interface Factored {
  method: MethodName;
  singular: boolean;
  inertia?: Inertia | undefined;
}

const DEFINITE_METHODS: MethodName[] = ["cholesky", "band-cholesky", "tridiagonal-ldl"];

/** The definiteness of a Hermitian or real symmetric matrix, in words. */
export function definitenessOf(a: Stored, facts: Survey, { method, singular, inertia }: Factored): string {
  if (DEFINITE_METHODS.includes(method)) return "positive definite";
  if (inertia) {
    if (inertia.positive > 0 && inertia.negative > 0) return "indefinite";
    return `${inertia.negative > 0 ? "negative" : "positive"} ${inertia.zero > 0 ? "semidefinite" : "definite"}`;
  }
  if (singular) return "not definite";
  const sign = Math.sign(a.re(0, 0));
  if (sign === 0 || !isPositiveDefinite(a, facts, sign)) return "indefinite";
  return sign > 0 ? "positive definite" : "negative definite";
}

/** Tries band Cholesky on sign·A. In the order 0, n − 1, 1, n − 2, … a cyclic matrix has bandwidth 2. */
function isPositiveDefinite(a: Stored, { cyclic }: Survey, sign: number): boolean {
  const { rows: n, complex } = a;
  const place = (i: number): number => (!cyclic ? i : 2 * i < n ? 2 * i : 2 * (n - i) - 1);
  const arrays = new Map<number, Float64Array>();
  eachEntry(a, (row, col, re, im) => {
    if (re === 0 && im === 0) return;
    const i = place(row);
    const j = place(col);
    const data = arrays.get(j - i) ?? doubles(n - Math.abs(j - i), complex);
    arrays.set(j - i, data);
    const at = Math.min(i, j) * (complex ? 2 : 1);
    data[at] = sign * re;
    if (complex) data[at + 1] = sign * im;
  });

  const diagonals = Object.fromEntries([...arrays].map(([k, data]) => [k, vector(data, { complex })]));
  try {
    factor(band({ n, diagonals }), { structure: "positive-definite" });
    return true;
  } catch (error) {
    if (isLinsysError(error) && error.code === "not-positive-definite") return false;
    throw error;
  }
}
