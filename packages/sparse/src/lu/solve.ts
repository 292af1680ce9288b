import { byPrecision, type Transpose, type View, type Workspace } from "@linsys/core/internal";
import { loops } from "./solve-loops.ts";
import { loops as singleLoops } from "./solve-loops.ts?single";
import { sizeAt, type Triangles } from "./triangles.ts";

const loopsFor = /* @__PURE__ */ byPrecision(loops, singleLoops);

/** x[t] = b[order[t]][j], or with `scatter` x[order[t]] = b[t][j]. Imaginary parts are multiplied by `sign`. */
function load(x: Float64Array, b: View, j: number, order: Int32Array, scatter: boolean, sign: number): void {
  const { data, complex } = b;
  const start = b.at(0, j) | 0;
  for (let t = 0; t < order.length; t++) {
    const k = scatter ? order[t] : t;
    const i = scatter ? t : order[t];
    if (complex) {
      x[2 * k] = data[start + 2 * i];
      x[2 * k + 1] = sign * data[start + 2 * i + 1];
    } else x[k] = data[start + i];
  }
}

/** The reverse. */
function store(x: Float64Array, b: View, j: number, order: Int32Array, scatter: boolean, sign: number): void {
  const { data, complex } = b;
  const start = b.at(0, j) | 0;
  for (let t = 0; t < order.length; t++) {
    const k = scatter ? order[t] : t;
    const i = scatter ? t : order[t];
    if (complex) {
      data[start + 2 * i] = x[2 * k];
      data[start + 2 * i + 1] = sign * x[2 * k + 1];
    } else data[start + i] = x[k];
  }
}

/** B ← op(A)⁻¹B, for contiguous columns. */
export function solveTriangles(space: Workspace, f: Triangles, b: View, transpose: Transpose): void {
  const own = loopsFor(b);
  const [plain, turned] = b.complex
    ? [own.solveComplex, own.solveComplexTransposed]
    : [own.solveReal, own.solveRealTransposed];
  // A⁻ᴴ b = conj(A⁻ᵀ conj(b)).
  const sign = transpose === "conjugate" ? -1 : 1;
  const mark = space.mark();
  const x = space.doubles(b.rows, b.complex);
  for (let j = 0; j < b.cols; j++) {
    load(x, b, j, transpose ? f.colOrder : f.rowSteps, !transpose, sign);
    (transpose ? turned : plain)(f, x, 0, f.blockStarts.length - 1);
    store(x, b, j, transpose ? f.rowSteps : f.colOrder, !!transpose, sign);
    space.advance(f.lower.rows.length + f.upper.rows.length + b.rows);
  }
  space.release(mark);
}

/** The largest |lᵢₖ uₖⱼ|, or NaN. With multipliers above 1, that and not U alone sets the rounding errors. */
export function largestProduct(space: Workspace, f: Triangles, complex: boolean): number {
  const { blockStarts, lower, upper, pivots } = f;
  const mark = space.mark();
  const multipliers = space.doubles(f.colOrder.length);
  let largest = 0;
  for (let block = 0, k = 0; k < multipliers.length; block++) {
    for (const first = k; k < blockStarts[block + 1]; k++) {
      let most = 1;
      for (let p = lower.starts[k]; p < lower.starts[k + 1]; p++)
        most = Math.max(most, sizeAt(lower.values, p, complex));
      multipliers[k] = most;
      largest = Math.max(largest, most * sizeAt(pivots, k, complex));
      for (let p = upper.starts[k]; p < upper.starts[k + 1]; p++) {
        const i = upper.rows[p];
        if (i >= first) largest = Math.max(largest, multipliers[i] * sizeAt(upper.values, p, complex));
      }
    }
  }
  space.release(mark);
  return largest;
}
