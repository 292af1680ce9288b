import {
  fillView,
  type Kernels,
  newView,
  orientProduct,
  type Product,
  plainKernels,
  splitPoint,
  toDense,
  type View,
} from "@linsys/core/internal";
import type { Library } from "./library.ts";
import { byColumns, type MatrixOperand, matrixOperand, named, scalar, vectorOperand } from "./operands.ts";

/** Below this many multiplications, the plain loops finish before a native call has begun. */
export const NATIVE_WORK = 2000;
/** A block that the edge of a triangle crosses is computed whole, on the side, up to this order. */
const EDGE = 48;

/** y += αAx. Returns false if the strides do not suit. */
function addVectorProduct(library: Library, y: View, a: View, x: View, alpha: number): boolean {
  const [matrix, target] = [matrixOperand(a), vectorOperand(y)];
  const vector = vectorOperand(x) ?? vectorOperand(toDense(x, x));
  if (!matrix || !target || !vector) return false;
  const shape = matrix.op === "N" ? [a.rows, a.cols] : [a.cols, a.rows];
  library.call(
    named(y, "gemv"),
    matrix.op,
    ...shape,
    scalar(y, alpha),
    ...matrix.array,
    ...vector,
    scalar(y, 1),
    ...target,
  );
  return true;
}

/** One triangle of C += αAAᵀ or αAAᴴ. Returns false if the product is not of that kind. */
function addGramProduct(library: Library, { c, a, b, low, high }: Product, alpha: number): boolean {
  const n = c.rows;
  const half = low === 0 && high >= n - 1 ? "L" : high === 0 && low <= 1 - n ? "U" : undefined;
  const mirrored =
    a.data === b.data && a.offset === b.offset && a.rowStride === b.colStride && a.colStride === b.rowStride;
  const hermitian = a.conjugate !== b.conjugate;
  if (!half || !mirrored || c.cols !== n) return false;
  const [{ op, array }, target] = [matrixOperand(a) as MatrixOperand, byColumns(c)];
  if (!target || (hermitian ? op === "T" : op === "C")) return false;
  // The Hermitian routine clears the imaginary parts of the diagonal, which a product must keep.
  const diagonal = hermitian ? toDense(c.diagonal(), c) : undefined;
  library.call(
    named(c, hermitian ? "herk" : "syrk"),
    half,
    op,
    n,
    a.cols,
    scalar(c, alpha),
    ...array,
    scalar(c, 1),
    ...target,
  );
  for (let j = 0; diagonal && j < n; j++) c.set(j, j, c.re(j, j), diagonal.im(j, 0));
  return true;
}

/** The kernel C += αAB on a native library. */
export function nativeProduct(library: Library): Kernels["addProduct"] {
  /** For views that all have operands. */
  function addWhole(c: View, a: View, b: View, alpha: number): void {
    const [left, right, target] = [a, b, c].map(matrixOperand) as MatrixOperand[];
    library.call(
      named(c, "gemm"),
      ...[left.op, right.op, c.rows, c.cols, a.cols],
      ...[scalar(c, alpha), ...left.array, ...right.array, scalar(c, 1), ...target.array],
    );
  }

  /** Halves C until each block lies inside the triangle, outside it, or is small. */
  function addPart({ c, a, b, low, high }: Product, alpha: number, aside: View): void {
    const { rows, cols } = c;
    if (low >= rows || high <= -cols) return;
    if (low <= 1 - cols && high >= rows - 1) {
      addWhole(c, a, b, alpha);
    } else if (Math.max(rows, cols) <= EDGE) {
      const block = aside.block(0, 0, rows, cols);
      fillView(block, 0);
      addWhole(block, a, b, alpha);
      for (let j = 0; j < cols; j++) {
        for (let i = Math.max(0, low + j); i < Math.min(rows, high + j + 1); i++)
          c.set(i, j, c.re(i, j) + block.re(i, j), c.im(i, j) + block.im(i, j));
      }
    } else if (cols >= rows) {
      const j = splitPoint(cols);
      addPart({ c: c.block(0, 0, rows, j), a, b: b.block(0, 0, b.rows, j), low, high }, alpha, aside);
      addPart({ c: c.block(0, j), a, b: b.block(0, j), low: low + j, high: high + j }, alpha, aside);
    } else {
      const i = splitPoint(rows);
      addPart({ c: c.block(0, 0, i), a: a.block(0, 0, i), b, low, high }, alpha, aside);
      addPart({ c: c.block(i, 0), a: a.block(i, 0), b, low: low - i, high: high - i }, alpha, aside);
    }
  }

  function add(product: Product, whole: boolean, alpha: number): boolean {
    let { c, a, b } = product;
    if (whole && c.cols === 1) return addVectorProduct(library, c, a, b, alpha);
    if (whole && c.colStride < 0) [c, b] = [c.reversed(false, true), b.reversed(false, true)];
    if (!byColumns(c)) return false;
    // A factor that BLAS cannot read is copied: that costs about as much as one more row or column of C.
    [a, b] = [a, b].map((factor) => (matrixOperand(factor) ? factor : toDense(factor, factor)));
    if (whole) addWhole(c, a, b, alpha);
    else if (!addGramProduct(library, { ...product, a, b }, alpha))
      addPart({ ...product, a, b }, alpha, newView(c, EDGE, EDGE));
    return true;
  }

  return (c, a, b, alpha, part) => {
    const done = c.rows * c.cols * a.cols >= NATIVE_WORK && add(orientProduct(c, a, b, part), !part, alpha);
    if (!done) plainKernels.addProduct(c, a, b, alpha, part);
  };
}
