// Operations of a matrix, in full, band or packed storage, with vectors of any stride. `substitute` solves.
import { copyView, toDense } from "../entries/copy.ts";
import { type Entries, type Transpose, transposed, triangle } from "../entries/entries.ts";
import { addTimesVector } from "../entries/products.ts";
import { plainKernels } from "../kernels/plain/kernels.ts";
import type { Columns } from "../storage/columns.ts";
import { newView, type View } from "../storage/view.ts";
import { makeDiagonalReal, scaleOrClear } from "./blocks.ts";
import { addMultiple } from "./level1.ts";
import { conjugateOf, isExactly, type Multiplier, partsOf } from "./scalars.ts";

/**
 * y ← αAx + βy, summed in double precision. A is any storage, or `transposed` or `mirrored` storage; x may be y.
 * With α = 0, A and x are not read, and with β = 0, y is not. As in BLAS, an empty A leaves y alone.
 */
export function multiplyVector(y: View, a: Entries, x: View, alpha: Multiplier, beta: Multiplier): void {
  if (a.rows === 0 || a.cols === 0) return;
  if (isExactly(alpha, 0)) {
    scaleOrClear(plainKernels, y, beta);
    return;
  }
  const type = { complex: y.complex, single: false };
  const multiples = toDense(x, type);
  const sums = isExactly(beta, 0) ? newView(type, y.rows, 1) : toDense(y, type);
  scaleOrClear(plainKernels, multiples, alpha);
  scaleOrClear(plainKernels, sums, beta);
  addTimesVector(a, multiples.data as Float64Array, sums.data as Float64Array, 1, y.complex);
  copyView(y, sums);
}

/** x ← Tx, Tᵀx or Tᴴx, for one triangle of `t`. It undoes `substitute`. */
export function multiplyTriangleVector(
  t: Entries,
  x: View,
  upper: boolean,
  transpose: Transpose,
  unitDiagonal: boolean,
): void {
  multiplyVector(x, transposed(triangle(t, upper, unitDiagonal), transpose), x, 1, 0);
}

/** A += αxyᵀ, in the entries that A stores. For xyᴴ, pass `y.conjugated()`. */
export function addOuterProduct(a: Columns, x: View, y: View, alpha: Multiplier): void {
  if (isExactly(alpha, 0)) return;
  const [re, im] = partsOf(alpha);
  for (let j = 0; j < a.cols; j++) {
    const [from, to] = [a.first(j), a.end(j)];
    if (from >= to || (y.re(j, 0) === 0 && y.im(j, 0) === 0)) continue;
    const [u, v] = [y.re(j, 0), y.im(j, 0)];
    addMultiple(
      a.column(j),
      x.column(0, from, to),
      a.complex ? { re: re * u - im * v, im: re * v + im * u } : re * u,
    );
  }
}

/**
 * A += αxxᴴ, or A += αxyᴴ + conj(α)yxᴴ if there is a y. `a` stores one triangle of a Hermitian or real
 * symmetric matrix. Its diagonal comes out real, unless α = 0, which changes nothing.
 */
export function addHermitianOuterProduct(a: Columns, x: View, y: View | undefined, alpha: Multiplier): void {
  if (isExactly(alpha, 0)) return;
  addOuterProduct(a, x, (y ?? x).conjugated(), alpha);
  if (y) addOuterProduct(a, y, x.conjugated(), conjugateOf(alpha));
  makeDiagonalReal(a);
}
