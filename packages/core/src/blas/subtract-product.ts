import { advance } from "../kernels/progress.ts";
import type { Kernels, Part } from "../kernels/table.ts";
import type { View } from "../storage/view.ts";

/** A product with more multiplications than this is cut by columns, so that progress is reported as it goes. */
const STEP_WORK = 0x40000000;
const STEP_COLS = 512;

/** C −= A B, in all of C or one triangle: the update of every factorization. It counts towards `onProgress`. */
export function subtractProduct(kernels: Kernels, c: View, a: View, b: View, part?: Part): void {
  const work = c.rows * c.cols * a.cols;
  if (
    work > STEP_WORK &&
    c.cols > 2 * STEP_COLS &&
    part !== "upper" &&
    Number.isFinite(kernels.triangleOrder)
  ) {
    const [j, i] = [STEP_COLS, part ? STEP_COLS : 0];
    subtractProduct(kernels, c.block(0, 0, c.rows, j), a, b.block(0, 0, b.rows, j), part);
    subtractProduct(kernels, c.block(i, j), a.block(i, 0), b.block(0, j), part);
    return;
  }
  kernels.addProduct(c, a, b, -1, 0, part);
  advance(part === "lower" ? work - (c.cols * c.cols * a.cols) / 2 : part ? work / 2 : work);
}
