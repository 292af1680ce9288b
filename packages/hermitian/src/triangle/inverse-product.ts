import { fillView, multiplyTriangle, type View, type Workspace } from "@linsys/core/internal";
import { invertTriangleWith } from "@linsys/triangular/internal";
import { allocatePanel, copyVector, mirror } from "./views.ts";

/** The most columns that `invertFactors` moves aside at a time. */
const INVERSE_PANEL = 128;

/** A block diagonal matrix D between two unit triangles. */
export interface Middle {
  /** Where a panel of at most `width` columns from `start` on ends, so as not to cut a block. */
  panelEnd(start: number, width: number): number;
  /** Z ← D⁻¹Z, for a Z that holds the rows from `start` on. */
  divide(z: View, start: number): void;
}

/** Overwrites L with the lower triangle of (L Lᴴ)⁻¹, or of (L D Lᴴ)⁻¹ for a unit L. ᴴ is ᵀ unless `hermitian`. */
export function invertFactors(space: Workspace, l: View, hermitian: boolean, middle?: Middle): void {
  const { kernels } = space;
  const n = l.rows;
  const unit = middle !== undefined;
  invertTriangleWith(space, l, false, unit);
  // With Y = L⁻¹, a panel of Yᴴ D⁻¹ Y needs no column of Y to its left.
  const aside = allocatePanel(space, l, Math.min(n, INVERSE_PANEL));
  for (let start = 0, end = 0; start < n; start = end) {
    end = middle?.panelEnd(start, INVERSE_PANEL) ?? Math.min(n, start + INVERSE_PANEL);
    const y = l.block(start, start);
    const z = aside.block(start, 0, n - start, end - start);
    for (let j = 0; j < z.cols; j++) {
      fillView(z.column(j, 0, j), 0);
      copyVector(kernels, z.column(j, j), y.column(j, j));
      if (unit) z.set(j, j, 1);
    }
    middle?.divide(z, start);
    multiplyTriangle(space, mirror(y.transposed(), hermitian), z, true, unit);
    for (let j = 0; j < z.cols; j++) {
      if (hermitian) z.set(j, j, z.re(j, j));
      copyVector(kernels, y.column(j, j), z.column(j, j));
    }
  }
}
