// Setting and scaling a matrix or one triangle of it. `copyEntries` with `triangle` copies one.
import { fillView } from "../entries/copy.ts";
import type { Kernels, Part } from "../kernels/table.ts";
import type { View } from "../storage/view.ts";
import { isExactly, type Multiplier, partsOf } from "./scalars.ts";

/** Visits all of A at once, or one triangle a column at a time. */
function eachBlock(a: View, part: Part | undefined, visit: (block: View) => void): void {
  if (!part) {
    visit(Math.abs(a.rowStride) > Math.abs(a.colStride) && a.cols > 1 ? a.transposed() : a);
    return;
  }
  for (let j = 0; j < a.cols; j++) {
    if (part === "upper") visit(a.column(j, 0, Math.min(j + 1, a.rows)));
    else if (j < a.rows) visit(a.column(j, j));
  }
}

/** Sets the diagonal of A to one value, and its other entries, or those of one triangle, to another. */
export function fillMatrix(a: View, offDiagonal: Multiplier, diagonal: Multiplier, part?: Part): void {
  eachBlock(a, part, (block) => fillView(block, ...partsOf(offDiagonal)));
  fillView(a.diagonal(), ...partsOf(diagonal));
}

/** C ← βC, in all of C or one triangle. With β = 0, C is not read. */
export function scaleOrClear(kernels: Kernels, c: View, beta: Multiplier, part?: Part): void {
  if (isExactly(beta, 1)) return;
  const [re, im] = partsOf(beta);
  eachBlock(c, part, (block) => (re === 0 && im === 0 ? fillView(block, 0) : kernels.scale(block, re, im)));
}

/** Sets the imaginary parts on the diagonal of a complex square matrix to zero. */
export function makeDiagonalReal(a: Pick<View, "data" | "complex" | "cols" | "at">): void {
  if (a.complex) for (let j = 0; j < a.cols; j++) a.data[a.at(j, j) + 1] = 0;
}
