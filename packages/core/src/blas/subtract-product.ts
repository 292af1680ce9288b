import type { Part } from "../kernels/table.ts";
import type { View } from "../storage/view.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** In a call that reports progress, a product with more multiplications than this is cut by columns. */
const STEP_WORK = 0x40000000;
const STEP_COLS = 512;

/** C −= A B, in all of C or one triangle: the update of every factorization. It counts towards `onProgress`. */
export function subtractProduct(space: Workspace, c: View, a: View, b: View, part?: Part): void {
  const work = c.rows * c.cols * a.cols;
  if (work > STEP_WORK && c.cols > 2 * STEP_COLS && part !== "upper" && space.watched) {
    const [j, i] = [STEP_COLS, part ? STEP_COLS : 0];
    subtractProduct(space, c.block(0, 0, c.rows, j), a, b.block(0, 0, b.rows, j), part);
    subtractProduct(space, c.block(i, j), a.block(i, 0), b.block(0, j), part);
    return;
  }
  space.kernels.addProduct(c, a, b, -1, part);
  space.advance(part === "lower" ? work - (c.cols * c.cols * a.cols) / 2 : part ? work / 2 : work);
}
