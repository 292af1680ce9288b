import type { Stored } from "@linsys/core/internal";
import { formatReal } from "../numbers.ts";

/** The lines of an array of rows, or of a flat array for a vector. */
export function* writeJson(a: Stored, isVector: boolean): Generator<string> {
  const entry = (i: number, j: number): string =>
    a.complex ? `{"re": ${formatReal(a.re(i, j))}, "im": ${formatReal(a.im(i, j))}}` : formatReal(a.re(i, j));

  yield "[";
  for (let i = 0; i < a.rows; i++) {
    const row = Array.from({ length: a.cols }, (_, j) => entry(i, j)).join(", ");
    yield `  ${isVector ? row : `[${row}]`}${i + 1 < a.rows ? "," : ""}`;
  }
  yield "]";
}
