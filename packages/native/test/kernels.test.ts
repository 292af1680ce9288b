import type { View } from "@linsys/core/internal";
import {
  oracle,
  randomRows,
  solveRatio,
  type TestType,
  THRESHOLD,
  TYPES,
  usedSlots,
  viewOf,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { nativeKernels } from "../src/kernels.ts";
import type { Library } from "../src/library.ts";
import { library } from "./library.ts";

const flip = (a: oracle.Rows) => a.map((row) => [...row].reverse()).reverse();

/** Views of the same matrix. BLAS can express the first three, and the rest only with help. */
const LAYOUTS: Record<string, (type: TestType, a: oracle.Rows) => View> = {
  columns: (type, a) => viewOf(type, a),
  rows: (type, a) => viewOf(type, oracle.op(a)).transposed(),
  adjoint: (type, a) => viewOf(type, oracle.op(a, "conjugate")).transposed("conjugate"),
  conjugated: (type, a) => viewOf(type, oracle.mapEntries(a, oracle.conj)).conjugated(),
  reversed: (type, a) => viewOf(type, flip(a)).reversed(),
  "reversed rows": (type, a) =>
    viewOf(type, oracle.op(flip(a)))
      .transposed()
      .reversed(),
  spaced(type, a) {
    const twice = viewOf(
      type,
      a.flatMap((row) => [row, row]),
    );
    return twice.reshaped(twice.offset, a.length, twice.cols, 2 * twice.rowStride, twice.colStride);
  },
};
const READ = Object.values(LAYOUTS);
const WRITTEN = ["columns", "rows", "reversed", "reversed rows", "spaced"].map((name) => LAYOUTS[name]);

describe.skipIf(!library).each(TYPES)("$name", (type) => {
  const calls: string[] = [];
  const call: Library["call"] = (name, ...args) => {
    calls.push(name.slice(1));
    library?.call(name, ...args);
  };
  const kernels = nativeKernels({ path: "", shortOfStack: false, call }, Number.POSITIVE_INFINITY);

  function expectProduct(target: View, left: View, right: View, part?: "lower" | "upper", alpha = -0.5) {
    const [c, used] = [oracle.rowsOf(target), usedSlots(target)];
    const product = oracle.product(oracle.rowsOf(left), oracle.rowsOf(right));
    kernels.addProduct(target, left, right, alpha, part);
    const expected = oracle.mapEntries(c, (value, i, j) =>
      (part === "lower" && i < j) || (part === "upper" && i > j)
        ? value
        : oracle.plus(value, oracle.times(oracle.z(alpha), product[i][j])),
    );
    const error = oracle.normMax(oracle.subtract(oracle.rowsOf(target), expected));
    expect(error / (left.cols * type.epsilon)).toBeLessThan(THRESHOLD);
    expect(usedSlots(target)).toBe(used);
  }

  test.each([
    [17, 13, 11],
    [60, 1, 40],
    [1, 60, 40],
    [50, 45, 1],
    [1, 1, 2100],
  ])("products of %i×%i×%i in any layout", (m, n, k) => {
    const [c, a, b] = [randomRows(type, m, n, 1), randomRows(type, m, k, 2), randomRows(type, k, n, 3)];
    WRITTEN.forEach((target, t) => {
      READ.forEach((left, l) => {
        for (const right of [left, READ[(t + l + 1) % READ.length]])
          expectProduct(target(type, c), left(type, a), right(type, b));
      });
    });
  });

  test.each([
    [48, 48],
    [61, 61],
    [70, 30],
    [30, 70],
  ])("products in a triangle of %i×%i", (m, n) => {
    const [c, a, b] = [randomRows(type, m, n, 1), randomRows(type, m, 3, 2), randomRows(type, 3, n, 3)];
    WRITTEN.forEach((target, t) => {
      for (const part of ["lower", "upper"] as const)
        expectProduct(target(type, c), READ[t](type, a), READ[t + 2](type, b), part);
    });
  });

  test("a matrix times its own transpose", () => {
    const [c, a] = [randomRows(type, 20, 20, 1), randomRows(type, 20, 6, 2)];
    calls.length = 0;
    for (const target of WRITTEN.slice(0, 3)) {
      for (const left of READ.slice(0, 5).map((layout) => layout(type, a))) {
        expectProduct(target(type, c), left, left.transposed(), "upper");
        expectProduct(target(type, c), left, left.transposed("conjugate"), "upper");
        expectProduct(target(type, c), left, left.transposed("conjugate"), "lower", -1);
      }
    }
    expect(calls).toContain(type.complex ? "herk" : "syrk");
  });

  test("pivots that would lead outside the matrix never reach the library", () => {
    const [a, b] = [viewOf(type, oracle.identity(50)), viewOf(type, randomRows(type, 50, 1, 1))];
    const solves = (last: number) =>
      kernels.solveLdl?.(
        a,
        false,
        Int32Array.from({ length: 50 }, (_, k) => (k < 49 ? k + 1 : last)),
        true,
        b,
      );
    expect([50, 51, 0, -50].map(solves)).toEqual([true, false, false, false]);
  });

  test.each([1, 5])("triangular solves with %i right-hand sides in any layout", (count) => {
    const [l, b] = [randomRows(type, 47, 47, 1, { ku: 0, dominant: true }), randomRows(type, 47, count, 2)];
    const junk = oracle.mapEntries(l, (value, i, j) => (i < j ? Number.NaN : value));
    for (const target of WRITTEN) {
      for (const layout of READ) {
        const x = target(type, b);
        kernels.solveLower(layout(type, junk), x, false);
        expect(solveRatio(l, x, b, type.epsilon)).toBeLessThan(THRESHOLD);
      }
    }
    for (const name of ["columns", "rows", "reversed", "reversed rows"]) {
      calls.length = 0;
      kernels.solveLower(LAYOUTS[name](type, junk), LAYOUTS[name](type, b), false);
      expect(calls).toEqual([count === 1 ? "trsv" : "trsm"]);
    }
  });
});
