import type { View } from "../storage/view.ts";
import type { Part } from "./table.ts";

/** C += A B over the entries of C with low ≤ i − j ≤ high. */
export interface Product {
  c: View;
  a: View;
  b: View;
  low: number;
  high: number;
}

/** The same product, transposed and reversed so that C runs forwards down its columns. */
export function orientProduct(c: View, a: View, b: View, part?: Part): Product {
  let low = part === "lower" ? 0 : 0 - c.cols;
  let high = part === "upper" ? 0 : c.rows;
  if (c.byRows) {
    [c, a, b, low, high] = [c.transposed(), b.transposed(), a.transposed(), 0 - high, 0 - low];
  }
  if (c.rowStride < 0) {
    const shift = c.rows - c.cols;
    [c, a, b, low, high] = [
      c.reversed(),
      a.reversed(true, false),
      b.reversed(false, true),
      shift - high,
      shift - low,
    ];
  }
  return { c, a, b, low, high };
}
