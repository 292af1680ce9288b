// Solves a system of each kind, checks it, and reports a digest of the bits of x. It runs on any engine.
import { backend, band, matrix, solveWithBounds, sparse, tridiagonal, vector } from "linsys";
import { readMatrix, writeMatrix } from "linsys/io";
import { dgesv } from "linsys/nag-compat/lapack";

let seed;

function random(length) {
  return Float64Array.from({ length }, () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647 - 0.5;
  });
}

function dense(n, complex = false) {
  return matrix(random(n * n * (complex ? 2 : 1)), { rows: n, cols: n, order: "column-major", complex });
}

function symmetric(n, shift) {
  const a = dense(n);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < j; i++) a.set(i, j, a.get(j, i));
    a.add(j, j, shift);
  }
  return a;
}

function banded(n, width) {
  const offsets = Array.from({ length: 2 * width + 1 }, (_, k) => k - width);
  return band({ n, diagonals: Object.fromEntries(offsets.map((k) => [k, random(n - Math.abs(k))])) });
}

/** A square grid whose entries differ from their mirror images by up to `skew`. */
function grid(side, shift, skew) {
  const a = sparse({ rows: side * side, cols: side * side });
  for (let i = 0; i < side * side; i++) {
    a.add(i, i, shift);
    for (const j of [i % side > 0 ? i - 1 : -1, i - side].filter((k) => k >= 0)) {
      const [value, other] = random(2);
      a.add(i, j, value);
      a.add(j, i, value + skew * other);
    }
  }
  return a;
}

function solved(a, options) {
  const b = a.complex ? vector(random(2 * a.rows), { complex: true }) : random(a.rows);
  const { x, method, backwardError } = solveWithBounds(a, b, options);
  if (!(backwardError < (options?.precision === "single" ? 1e-6 : 1e-14)))
    throw new Error(`${method} left a backward error of ${backwardError}`);
  return x.data ?? x;
}

const SYSTEMS = {
  // Large enough for threads to join in.
  general: () => solved(dense(700)),
  complex: () => solved(dense(130, true)),
  single: () => solved(dense(150), { precision: "single" }),
  definite: () => solved(symmetric(200, 200)),
  indefinite: () => solved(symmetric(200, 0)),
  band: () => solved(banded(400, 40)),
  tridiagonal: () => solved(tridiagonal({ lower: random(99), diagonal: random(100), upper: random(99) })),
  sparseCholesky: () => solved(grid(40, 2, 0)),
  sparseLdl: () => solved(grid(40, 0.3, 0)),
  sparseLu: () => solved(grid(40, 0.3, 1)),
  file: () => solved(readMatrix(writeMatrix(dense(20), { format: "matrix-market" }))),
  dgesv() {
    const b = random(150);
    if (dgesv(150, 1, random(150 * 150), 150, new Int32Array(150), b, 150) !== 0)
      throw new Error("dgesv failed");
    return b;
  },
};

function digest(x) {
  const words = new Uint32Array(Float64Array.from(x).buffer);
  return words.reduce((hash, word) => Math.imul(hash ^ (hash >>> 15) ^ word, 16777619) >>> 0, 2166136261);
}

export function digests() {
  seed = 1;
  const bits = Object.fromEntries(Object.entries(SYSTEMS).map(([name, solve]) => [name, digest(solve())]));
  return { ...backend(), bits };
}
