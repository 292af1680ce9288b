// Operations on matrices, on the fastest kernels that the work repays. Pass `transposed()` views for Aᵀ and Aᴴ.
// With α = 0 the factors are not read, and with β = 0 the target is not. A target may not overlap a factor.
import { engage } from "../backends/choose.ts";
import { copyAlike, copyBack, stage } from "../backends/staging.ts";
import { copyEntries } from "../entries/copy.ts";
import { mirrored, type Transpose } from "../entries/entries.ts";
import { plainKernels } from "../kernels/plain/kernels.ts";
import type { Part } from "../kernels/table.ts";
import type { View } from "../storage/view.ts";
import type { Workspace } from "../workspace/workspace.ts";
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

/** The kernel's multiplier is real. This gives it, and the factor X with any other α already applied. */
function realMultiplier(space: Workspace, x: View, alpha: Multiplier): [View, number] {
  const [re, im] = partsOf(alpha);
  if (im === 0) return [x, re];
  const copy = copyAlike(x, (rows, cols) => space.matrix(x, rows, cols));
  // A conjugated view stores conj(X), and αX is the conjugate of conj(α) conj(X).
  scaleOrClear(
    space.kernels,
    x.conjugate ? copy.conjugated() : copy,
    x.conjugate ? conjugateOf(alpha) : alpha,
  );
  return [copy, 1];
}

/** C ← αAB + βC, in all of C or one triangle. B and C may be vectors. */
export function multiplyMatrices(
  space: Workspace,
  c: View,
  a: View,
  b: View,
  alpha: Multiplier,
  beta: Multiplier,
  part?: Part,
): void {
  const work = isExactly(alpha, 0) ? 0 : c.rows * c.cols * a.cols;
  const kernels = engage(space, work);
  const mark = space.mark();
  // The product stages its factors piece by piece. C comes first, so that threads get a memory of the job's size.
  const z = work > 0 ? stage(space, c) : c;
  scaleOrClear(kernels, z, beta, part);
  if (work > 0) kernels.addProduct(z, a, ...realMultiplier(space, b, alpha), part);
  copyBack(c, z);
  space.release(mark);
}

/**
 * C ← αAAᵀ + βC, or C ← αABᵀ + αBAᵀ + βC if there is a B, in one triangle of C. A and B are n×k.
 * If `hermitian`, ᴴ replaces ᵀ, the second α is conjugated, β is real, and the diagonal comes out real.
 */
export function updateSymmetric(
  space: Workspace,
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
  multiplyMatrices(space, c, a, (b ?? a).transposed(transpose), alpha, beta, part);
  if (b)
    multiplyMatrices(space, c, b, a.transposed(transpose), hermitian ? conjugateOf(alpha) : alpha, 1, part);
  if (hermitian) makeDiagonalReal(c);
}

/** C ← αAB + βC or αBA + βC, for the symmetric or Hermitian A that one triangle defines. */
export function multiplySymmetric(
  space: Workspace,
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
  const kernels = engage(space, c.rows * c.cols * a.rows);
  const mark = space.mark();
  const order = Math.min(a.rows, MIRROR_ORDER);
  const across = hermitian ? "conjugate" : true;
  const target = stage(space, c);
  const [factor, real] = realMultiplier(space, b, alpha);
  const full = space.matrix(c, order, order);
  const add = (z: View, l: View, y: View): void => {
    const n = l.rows;
    if (n <= order) {
      copyEntries(full, mirrored(l, false, hermitian));
      kernels.addProduct(z, full.block(0, 0, n, n), y, real);
      return;
    }
    const half = splitPoint(n);
    const corner = l.block(half, 0, n - half, half);
    add(z.block(0, 0, half), l.block(0, 0, half, half), y.block(0, 0, half));
    kernels.addProduct(z.block(0, 0, half), corner.transposed(across), y.block(half, 0), real);
    kernels.addProduct(z.block(half, 0), corner, y.block(0, 0, half), real);
    add(z.block(half, 0), l.block(half, half), y.block(half, 0));
  };
  scaleOrClear(kernels, target, beta);
  // B A = (Aᵀ Bᵀ)ᵀ, and an upper triangle mirrors to the lower one.
  const lower = a.transposed(right).transposed(upper !== right && across);
  add(target.transposed(right), lower, stage(space, factor).transposed(right));
  copyBack(c, target);
  space.release(mark);
}

/** B ← TB, in an engaged workspace. */
export function multiplyTriangle(
  space: Workspace,
  t: View,
  b: View,
  upper: boolean,
  unitDiagonal: boolean,
): void {
  const { kernels } = space;
  const n = b.rows;
  if (n <= 1) {
    if (n === 1 && !unitDiagonal) kernels.scale(b.transposed(), t.re(0, 0), t.im(0, 0));
    return;
  }
  const half = splitPoint(n);
  const [top, bottom] = [b.block(0, 0, half), b.block(half, 0)];
  const [first, second] = [t.block(0, 0, half, half), t.block(half, half)];
  // The half that needs the other's old values goes first.
  multiplyTriangle(space, upper ? first : second, upper ? top : bottom, upper, unitDiagonal);
  if (upper) kernels.addProduct(top, t.block(0, half, half), bottom, 1);
  else kernels.addProduct(bottom, t.block(half, 0, n - half, half), top, 1);
  multiplyTriangle(space, upper ? second : first, upper ? bottom : top, upper, unitDiagonal);
}

function applyTriangle(
  space: Workspace,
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
  const kernels = engage(space, t.rows * b.rows * b.cols);
  const mark = space.mark();
  const [x, stored] = [stage(space, b), stage(space, t)];
  scaleOrClear(kernels, x, alpha);
  const turned = right !== (transpose !== false);
  apply(
    space,
    stored.transposed(transpose).transposed(right),
    x.transposed(right),
    upper !== turned,
    unitDiagonal,
  );
  copyBack(b, x);
  space.release(mark);
}

/** B ← α op(T) B, or α B op(T). */
export function multiplyTriangleMatrix(
  space: Workspace,
  t: View,
  b: View,
  alpha: Multiplier,
  placement: TrianglePlacement,
): void {
  applyTriangle(space, multiplyTriangle, t, b, alpha, placement);
}

/** B ← α op(T)⁻¹B, or α B op(T)⁻¹. */
export function solveTriangleMatrix(
  space: Workspace,
  t: View,
  b: View,
  alpha: Multiplier,
  placement: TrianglePlacement,
): void {
  applyTriangle(space, solveTriangle, t, b, alpha, placement);
}
