import { expect, test } from "vitest";
import { BatchStatus, solveBatch } from "../src/index.ts";

test("solveBatch takes full and tridiagonal systems", () => {
  const b = Float64Array.of(4, 5, 1, 1);
  const ones = Float64Array.of(1, 1);
  for (const a of [
    Float64Array.of(2, 1, 1, 2, 1, 1, 1, 1),
    { lower: ones, diagonal: Float64Array.of(2, 2, 1, 1), upper: ones },
  ]) {
    const { x, status } = solveBatch(a, b, { n: 2 });
    expect([...x]).toEqual([1, 2, Number.NaN, Number.NaN]);
    expect([...status]).toEqual([BatchStatus.solved, BatchStatus.singular]);
  }
});
