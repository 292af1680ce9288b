import {
  advance,
  bytesFor,
  type Columns,
  copyView,
  fillView,
  type Stored,
  settings,
  solveTriangle,
  solveTriangleMatrix,
  substitute,
  subtractProduct,
  type Transpose,
  type View,
  type Workspace,
  withViews,
} from "@linsys/core/internal";

/** The most columns of T that are copied to the kernels at a time. */
const PANEL = 128;
/** Below this bandwidth, or with fewer right-hand sides, copying costs more than the kernels save. */
const BLOCKED_WIDTH = 16;
const BLOCKED_SIDES = 4;

/** The 1-based index of the first zero on the diagonal, or 0. */
export function zeroOnDiagonal(t: Stored): number {
  for (let i = 0; i < t.cols; i++) if (t.re(i, i) === 0 && t.im(i, i) === 0) return i + 1;
  return 0;
}

/** One triangle of square storage, with a bandwidth of at most n − 1. */
export function triangleOf(t: Columns, upper: boolean): Columns {
  const width = Math.max(0, Math.min(t.cols - 1, upper ? t.above : t.below));
  return upper ? t.withBand(0, width) : t.withBand(width, 0);
}

/** Solves a panel of columns at a time, so that no storage scheme is ever written out in full. */
function solveByPanels(
  t: Columns,
  b: View,
  upper: boolean,
  transpose: Transpose,
  unitDiagonal: boolean,
): void {
  const n = b.rows;
  const width = t.below + t.above;
  const step = Math.min(PANEL, width & ~7);
  const height = Math.min(n, width + step);
  const panels = Math.ceil(n / step);
  const forward = upper === (transpose !== false);

  const job = ({ kernels, allocate }: Workspace, [x]: View[]): void => {
    const room = allocate(x, height, step);
    for (let done = 0; done < panels; done++) {
      const start = step * (forward ? done : panels - 1 - done);
      const end = Math.min(n, start + step);
      const [top, bottom, cols] = [t.first(start), t.end(end - 1), end - start];
      const panel = room.block(0, 0, bottom - top, cols);
      if (width < n - 1) fillView(panel, 0);
      for (let j = start; j < end; j++)
        copyView(panel.column(j - start, t.first(j) - top, t.end(j) - top), t.column(j));

      // The panel is a triangle on the diagonal and a rectangle above or below it.
      const [from, to] = upper ? [top, start] : [end, bottom];
      const diagonal = panel.block(start - top, 0, cols).transposed(transpose);
      const rectangle = panel.block(from - top, 0, to - from).transposed(transpose);
      const [own, others] = [x.block(start, 0, cols), x.block(from, 0, to - from)];
      if (transpose) subtractProduct(kernels, own, rectangle, others);
      solveTriangle(kernels, diagonal, own, !forward, unitDiagonal);
      if (!transpose) subtractProduct(kernels, others, rectangle, own);
    }
  };
  withViews(n * width * b.cols, [b], [], job, bytesFor(b, height, step));
}

/**
 * B ← T⁻¹B, T⁻ᵀB or T⁻ᴴB for one triangle of full, packed or band storage. The other triangle is not read,
 * and a unit diagonal does not matter. A zero on the diagonal gives infinities: see `zeroOnDiagonal`.
 */
export function solveTriangular(
  stored: Columns,
  b: View,
  upper: boolean,
  transpose: Transpose = false,
  unitDiagonal = false,
): void {
  const t = triangleOf(stored, upper);
  const n = b.rows;
  const width = t.below + t.above;
  const wide = width >= BLOCKED_WIDTH;
  if (wide && t.curve === 0 && width === n - 1 && settings().native) {
    solveTriangleMatrix(t.view(), b, 1, { upper, transpose, unitDiagonal });
  } else if (wide && b.cols >= BLOCKED_SIDES) {
    solveByPanels(t, b, upper, transpose, unitDiagonal);
  } else {
    substitute(t, b, upper, transpose, unitDiagonal);
    advance((n - width / 2) * width * b.cols);
  }
}
