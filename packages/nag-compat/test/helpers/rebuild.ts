// A, multiplied back together from factors in LAPACK's formats.
import { oracle } from "@linsys/testing";

const { build, conj, identity, mapEntries, op, plus, product, times } = oracle;

const swap = (rows, i, j) => {
  [rows[i], rows[j]] = [rows[j], rows[i]];
};

export function rebuildLu(factors, ipiv) {
  const lower = build(factors.length, ipiv.length, (i, j) => (i > j ? factors[i][j] : +(i === j)));
  const a = product(
    lower,
    build(ipiv.length, factors[0].length, (i, j) => (i <= j ? factors[i][j] : 0)),
  );
  for (let i = ipiv.length - 1; i >= 0; i--) swap(a, i, ipiv[i] - 1);
  return a;
}

export function rebuildCholesky(factor, uplo) {
  return uplo === "U" ? product(op(factor, "conjugate"), factor) : product(factor, op(factor, "conjugate"));
}

/** L = P₁ L₁ P₂ L₂ … and D, from a lower Bunch-Kaufman factor. */
function lowerFactors(f, ipiv, hermitian) {
  const n = f.length;
  const [l, d] = [identity(n), mapEntries(f, (value, i, j) => (i === j ? value : 0))];
  for (let end = n, k = n; end > 0; end = k) {
    k = end - (ipiv[end - 1] < 0 ? 2 : 1);
    if (k + 1 < end) [d[k + 1][k], d[k][k + 1]] = [f[k + 1][k], hermitian ? conj(f[k + 1][k]) : f[k + 1][k]];
    for (let i = end; i < n; i++) {
      for (let t = k; t < end; t++) l[i] = l[i].map((value, j) => plus(value, times(f[i][t], l[t][j])));
    }
    swap(l, end - 1, Math.abs(ipiv[k]) - 1);
  }
  return [l, d];
}

/** U = Pₙ Uₙ … P₁ U₁ and D: the lower form, with rows and columns numbered from the end. */
function upperFactors(f, ipiv, hermitian) {
  const reversed = (a) => a.map((row) => row.toReversed()).reverse();
  const pivots = ipiv.map((p) => Math.sign(p) * (f.length + 1 - Math.abs(p))).reverse();
  return lowerFactors(reversed(f), pivots, hermitian).map(reversed);
}

/** U D Uᴴ or L D Lᴴ in column-major order; Uᴴ D U or Lᴴ D L in row-major order. */
export function rebuildIndefinite(f, ipiv, uplo, hermitian, byRows) {
  const star = (a) => op(a, hermitian ? "conjugate" : true);
  if (!byRows) {
    const [t, d] = (uplo === "U" ? upperFactors : lowerFactors)(f, ipiv, hermitian);
    return product(product(t, d), star(t));
  }
  const [t, d] = (uplo === "U" ? lowerFactors : upperFactors)(op(f), ipiv, hermitian).map((a) => op(a));
  return product(product(star(t), d), t);
}
