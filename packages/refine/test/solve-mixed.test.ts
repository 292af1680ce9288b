import { fullColumns, inWorkspace, mirrored, newView, norm, toDense } from "@linsys/core/internal";
import { factorLu, luMethod } from "@linsys/general/internal";
import { alone, oracle, randomRows, solveRatio, TYPES, viewOf } from "@linsys/testing";
import { expect, test } from "vitest";
import { solveMixed, solverOf } from "../src/internal.ts";

const cases = TYPES.filter(({ single }) => !single).flatMap((type) => [256, 259].map((n) => ({ type, n })));

test.each(cases)("single factors refine to $type.name at n = $n", ({ type, n }) => {
  const [rows, b] = [randomRows(type, n, n, 1, { mirror: "hermitian" }), randomRows(type, n, 2, 2)];
  const full = fullColumns(viewOf(type, rows));
  const [lu, pivots] = [toDense(full, { ...type, single: true }), new Int32Array(n)];
  expect(alone(factorLu)(lu, pivots)).toBe(0);
  for (const a of [full, mirrored(full, true, true)]) {
    const [x, size] = [newView(type, n, 2), norm(a, "inf")];
    expect(size).toBeCloseTo(oracle.normInf(rows), 10);
    const f = { ...type, single: true, n, lu: fullColumns(lu), pivots };
    expect(
      inWorkspace((space) => solveMixed(space, a, solverOf(space, luMethod, f), viewOf(type, b), x, size)),
    ).toBeGreaterThan(0);
    expect(solveRatio(rows, x, b, type.epsilon)).toBeLessThan(5);
  }
});
