import { type DenseMatrix, LinsysError } from "@linsys/core";
import {
  columnOf,
  doubleType,
  fillView,
  largestModulus,
  newView,
  scaled,
  toMatrix,
  type View,
  wrapMatrix,
} from "@linsys/core/internal";
import { deliver } from "../driver/answer.ts";
import type { Task } from "../driver/prepare.ts";
import { Request } from "../driver/request.ts";
import type { Attempt } from "../driver/system.ts";
import { substitutionSuffices } from "./data.ts";

/** Makes X symmetric or Hermitian. Each pair takes its value from the smaller column, whose error is small beside both. */
function symmetrise(x: View, hermitian: boolean): void {
  const sizes = Array.from({ length: x.cols }, (_, j) => largestModulus(columnOf(x, j)));
  for (let j = 0; j < x.cols; j++) {
    if (hermitian) x.set(j, j, x.re(j, j));
    for (let i = 0; i < j; i++) {
      const [row, col] = sizes[j] <= sizes[i] ? [i, j] : [j, i];
      x.set(col, row, x.re(row, col), hermitian ? 0 - x.im(row, col) : x.im(row, col));
    }
  }
}

/** A⁻¹ by the method's own routine where that keeps the promise, and otherwise as the solution for the identity. */
export function invert(attempt: Attempt, task: Task | undefined, check: boolean): DenseMatrix {
  const { space, method, system } = attempt;
  const { factors, scaling } = system;
  const { n, complex } = factors;
  if (
    method.inverse &&
    !factors.info &&
    system.precision !== "extra" &&
    (!check || substitutionSuffices(system))
  ) {
    const inverse = toMatrix(
      scaled(method.inverse(space, factors), scaling && { rows: scaling.cols, cols: scaling.rows }),
    );
    if (check && !Number.isFinite(largestModulus(inverse.data as Float64Array)))
      throw new LinsysError("non-finite", "The inverse overflows the range of a double. Scale a up.");
    space.finish();
    return inverse;
  }
  const x = newView(doubleType(complex), n, n);
  fillView(x.diagonal(), 1);
  const out = wrapMatrix(x.data, complex, n, n, "column-major");
  deliver(new Request(space, out, n, complex, { out }), attempt, task, check);
  if (method.kind !== "general") symmetrise(x, factors.hermitian !== false);
  return out;
}
