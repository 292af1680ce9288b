// Operations on matrices, on the fastest kernels that the work repays. Pass `transposed()` views for Aᵀ and Aᴴ.
// With α = 0 the factors are not read, and with β = 0 the target is not. A target may not overlap a factor.
import { copyEntries } from "../entries/copy.ts";
import { mirrored, type Transpose } from "../entries/entries.ts";
import { plainKernels } from "../kernels/plain/kernels.ts";
import type { Kernels, Part } from "../kernels/table.ts";
import { bytesFor, type Workspace, withViews } from "../kernels/workspace.ts";
import type { View } from "../storage/view.ts";
import { makeDiagonalReal, scaleOrClear } from "./blocks.ts";
import { conjugateOf, isExactly, type Multiplier, partsOf } from "./scalars.ts";
import { solveTriangle, splitPoint } from "./solve-lower.ts";

/** How a matrix that is given by one triangle meets B. */
export interface Placement {
  upper: boolean;
  /** Whether it stands to the right of B. */
  right?: boolean;
}

export interface TrianglePlacement extends Placement {
  transpose?: Transpose;
  unitDiagonal?: boolean;
}

/** The diagonal blocks of a symmetric matrix are written out in full up to this order. */
const MIRROR_ORDER = 64;

/** `withViews` for one written view. A transposed or conjugated view is copied as it is stored, which is faster. */
function onKernels(
  work: number,
  views: View[],
  job: (space: Workspace, views: View[]) => void,
  extraBytes = 0,
): void {
  const turn = (view: View, like: View): View => {
    const turned = view.transposed(like.cols > 1 && Math.abs(like.rowStride) > Math.abs(like.colStride));
    return like.conjugate ? turned.conjugated() : turned;
  };
  const [written, ...read] = views.map((view) => turn(view, view));
  const turnBack = (staged: View[]): View[] => staged.map((view, k) => turn(view, views[k]));
  withViews(work, [written], read, (space, staged) => job(space, turnBack(staged)), extraBytes);
}

/** C ← αAB + βC, in all of C or one triangle. B and C may be vectors. */
export function multiplyMatrices(
  c: View,
  a: View,
  b: View,
  alpha: Multiplier,
  beta: Multiplier,
  part?: Part,
): void {
  const work = isExactly(alpha, 0) ? 0 : c.rows * c.cols * a.cols;
  if (work === 0) {
    scaleOrClear(plainKernels, c, beta, part);
    return;
  }
  onKernels(work, [c, a, b], ({ kernels }, [z, x, y]) => {
    scaleOrClear(kernels, z, beta, part);
    kernels.addProduct(z, x, y, ...partsOf(alpha), part);
  });
}

/**
 * C ← αAAᵀ + βC, or C ← αABᵀ + αBAᵀ + βC if there is a B, in one triangle of C. A and B are n×k.
 * If `hermitian`, ᴴ replaces ᵀ, the second α is conjugated, β is real, and the diagonal comes out real.
 */
export function updateSymmetric(
  c: View,
  a: View,
  b: View | undefined,
  alpha: Multiplier,
  beta: Multiplier,
  upper: boolean,
  hermitian: boolean,
): void {
  if ((isExactly(alpha, 0) || a.cols === 0) && isExactly(beta, 1)) return;
  const [part, transpose] = [upper ? "upper" : "lower", hermitian ? "conjugate" : true] as const;
  multiplyMatrices(c, a, (b ?? a).transposed(transpose), alpha, beta, part);
  if (b) multiplyMatrices(c, b, a.transposed(transpose), hermitian ? conjugateOf(alpha) : alpha, 1, part);
  if (hermitian) makeDiagonalReal(c);
}

/** C ← αAB + βC or αBA + βC, for the symmetric or Hermitian A that one triangle defines. */
export function multiplySymmetric(
  c: View,
  a: View,
  b: View,
  alpha: Multiplier,
  beta: Multiplier,
  { upper, right = false, hermitian }: Placement & { hermitian: boolean },
): void {
  if (isExactly(alpha, 0) || c.rows === 0 || c.cols === 0) {
    scaleOrClear(plainKernels, c, beta);
    return;
  }
  const [re, im] = partsOf(alpha);
  const order = Math.min(a.rows, MIRROR_ORDER);
  const across = hermitian ? "conjugate" : true;
  const job = ({ kernels, allocate }: Workspace, [target, stored, factor]: View[]): void => {
    const full = allocate(target, order, order);
    const add = (z: View, l: View, y: View): void => {
      const n = l.rows;
      if (n <= order) {
        copyEntries(full, mirrored(l, false, hermitian));
        kernels.addProduct(z, full.block(0, 0, n, n), y, re, im);
        return;
      }
      const half = splitPoint(n);
      const corner = l.block(half, 0, n - half, half);
      add(z.block(0, 0, half), l.block(0, 0, half, half), y.block(0, 0, half));
      kernels.addProduct(z.block(0, 0, half), corner.transposed(across), y.block(half, 0), re, im);
      kernels.addProduct(z.block(half, 0), corner, y.block(0, 0, half), re, im);
      add(z.block(half, 0), l.block(half, half), y.block(half, 0));
    };
    scaleOrClear(kernels, target, beta);
    // B A = (Aᵀ Bᵀ)ᵀ, and an upper triangle mirrors to the lower one.
    const lower = stored.transposed(right).transposed(upper !== right && across);
    add(target.transposed(right), lower, factor.transposed(right));
  };
  onKernels(c.rows * c.cols * a.rows, [c, a, b], job, bytesFor(c, order, order));
}

/** B ← TB, on kernels that can already reach both. */
export function multiplyTriangle(
  kernels: Kernels,
  t: View,
  b: View,
  upper: boolean,
  unitDiagonal: boolean,
): void {
  const n = b.rows;
  if (n <= 1) {
    if (n === 1 && !unitDiagonal) kernels.scale(b.transposed(), t.re(0, 0), t.im(0, 0));
    return;
  }
  const half = splitPoint(n);
  const [top, bottom] = [b.block(0, 0, half), b.block(half, 0)];
  const [first, second] = [t.block(0, 0, half, half), t.block(half, half)];
  // The half that needs the other's old values goes first.
  multiplyTriangle(kernels, upper ? first : second, upper ? top : bottom, upper, unitDiagonal);
  if (upper) kernels.addProduct(top, t.block(0, half, half), bottom, 1, 0);
  else kernels.addProduct(bottom, t.block(half, 0, n - half, half), top, 1, 0);
  multiplyTriangle(kernels, upper ? second : first, upper ? bottom : top, upper, unitDiagonal);
}

function applyTriangle(
  apply: typeof solveTriangle,
  t: View,
  b: View,
  alpha: Multiplier,
  { upper, right = false, transpose = false, unitDiagonal = false }: TrianglePlacement,
): void {
  if (isExactly(alpha, 0) || b.rows === 0 || b.cols === 0) {
    scaleOrClear(plainKernels, b, 0);
    return;
  }
  onKernels(t.rows * b.rows * b.cols, [b, t], ({ kernels }, [x, stored]) => {
    scaleOrClear(kernels, x, alpha);
    const turned = right !== (transpose !== false);
    apply(
      kernels,
      stored.transposed(transpose).transposed(right),
      x.transposed(right),
      upper !== turned,
      unitDiagonal,
    );
  });
}

/** B ← α op(T) B, or α B op(T). */
export function multiplyTriangleMatrix(
  t: View,
  b: View,
  alpha: Multiplier,
  placement: TrianglePlacement,
): void {
  applyTriangle(multiplyTriangle, t, b, alpha, placement);
}

/** B ← α op(T)⁻¹B, or α B op(T)⁻¹. */
export function solveTriangleMatrix(t: View, b: View, alpha: Multiplier, placement: TrianglePlacement): void {
  applyTriangle(solveTriangle, t, b, alpha, placement);
}
