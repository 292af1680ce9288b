import * as solvers from "@linsys/sparse";
import { errorOf, expectSolves, TYPES } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { PATTERNS, patternedRows, sparseOf } from "./matrices.ts";

const { factor, solve } = solvers;
const general = { structure: "general" };

describe.each(TYPES)("$name", (type) => {
  test.each(Object.keys(PATTERNS))("%s", (name) => {
    for (const [n, shape] of [
      [17, {}],
      [14, { moved: true }],
      [19, { mirror: "pattern", weight: 0.4 }],
    ]) {
      const a = patternedRows(type, name, n, n, shape);
      expectSolves(solvers, type, a, sparseOf(type, a), general);
    }
  });

  test.each([0, 1, 2])("order %i", (n) => {
    const a = patternedRows(type, "crowded", n, 1, { moved: true });
    expectSolves(solvers, type, a, sparseOf(type, a), general);
  });
});

test("a structurally singular matrix names its column", () => {
  const a = sparseOf(TYPES[0], [
    [1, 1, 1],
    [0, 0, 2],
    [0, 0, 3],
  ]);
  expect(factor(a, general).singular).toBe(true);
  expect(errorOf(() => solve(a, [1, 1, 1], general))).toMatchObject({
    code: "singular",
    index: 0,
    unknowns: [0, 1],
  });
});
