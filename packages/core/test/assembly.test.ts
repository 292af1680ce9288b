import { band, matrix, packed, sparse, tridiagonal, zeros } from "@linsys/core";
import { errorOf } from "@linsys/testing";
import { describe, expect, test } from "vitest";

const N = 4;
const table = (entry) =>
  Array.from({ length: N }, (_, i) => Array.from({ length: N }, (_, j) => entry(i, j)));

describe.each([false, true])("complex %s", (complex) => {
  const scalar = (re, im = 0) => (complex ? { re, im } : re);
  const list = (count) => Array(count).fill(scalar(0));
  /** Matrices of zeros, each with its structure. */
  const forms = {
    zeros: [() => zeros(N, N, { complex }), () => true],
    "row-major single": [
      () => matrix(new Float32Array(complex ? 32 : 16), { rows: N, cols: N, order: "row-major", complex }),
      () => true,
    ],
    packed: [() => packed(list(10), { uplo: "lower" }), (i, j) => i >= j],
    band: [() => band({ n: N, kl: 2, ku: 1, complex }), (i, j) => i - j <= 2 && j - i <= 1],
    "SciPy's band": [() => band([list(N), list(N)], { kl: 1, ku: 0 }), (i, j) => i === j || i === j + 1],
    cyclic: [
      () => tridiagonal({ lower: [0, 0, 0], diagonal: list(N), upper: [0, 0, 0], topRight: 0 }),
      (i, j) => Math.abs(i - j) !== 2,
    ],
    sparse: [() => sparse({ rows: N, cols: N, complex }), () => true],
  };

  describe.each(Object.entries(forms))("%s", (name, [make, holds]) => {
    test("addBlock adds, with repeated indices and any form of block", () => {
      const a = make();
      a.addBlock([2, 1], Int32Array.of(1, 2), [
        [1, scalar(2, 5)],
        [3, 0],
      ]);
      a.addBlock([3, 3], [3], matrix([4, 5], { rows: 2, cols: 1, order: "row-major" }));
      a.addBlock([2], [1], [Float64Array.of(6)]);
      a.addBlock([], [0], []);
      const expected = { "2,1": scalar(7), "2,2": scalar(2, 5), "1,1": scalar(3), "3,3": scalar(9) };
      expect(a.toArray()).toEqual(table((i, j) => expected[`${i},${j}`] ?? scalar(0)));
    });

    test("the block may be the matrix itself", () => {
      const a = make();
      for (let i = 0; i < N; i++) a.set(i, i, i + 1);
      a.addBlock([3, 2, 1, 0], [3, 2, 1, 0], a);
      expect(a.toArray()).toEqual(table((i, j) => scalar(i === j ? 5 : 0)));
    });

    test("fill sets the structure", () => {
      const a = make();
      a.set(1, 0, 9);
      a.fill(scalar(2, 3));
      const inside = name === "sparse" ? (i, j) => i === 1 && j === 0 : holds;
      expect(a.toArray()).toEqual(table((i, j) => (inside(i, j) ? scalar(2, 3) : scalar(0))));
      a.fill(0);
      expect(a.toArray()).toEqual(table(() => scalar(0)));
    });

    test("a call that throws writes nothing", () => {
      const a = make();
      const refused = (call, code, message) => {
        expect(errorOf(call)).toMatchObject({ code, message: expect.stringContaining(message) });
        expect(a.toArray()).toEqual(table(() => scalar(0)));
      };
      refused(() => a.addBlock([0, 4], [0], [[1], [1]]), "shape", "rowList[1] is 4");
      refused(() => a.addBlock([0], [0, -1], [[1, 1]]), "shape", "colList[1] is -1");
      refused(() => a.addBlock(0, [0], [[1]]), "argument", "rowList is 0");
      refused(
        () => a.addBlock([0, 1], [0], [[1, 1]]),
        "shape",
        "block is 1×2, but rowList and colList need 2×1",
      );
      refused(() => a.addBlock([0, 1], [0], [1, 1]), "shape", "block is a flat array");
      refused(() => a.addBlock([0, 1], [0], [[1], ["1"]]), "argument", 'block[1][0] is "1"');
      refused(() => a.fill(), "argument", "The value is undefined");
      if (!holds(0, 2)) refused(() => a.addBlock([0], [0, 2], [[1, 1]]), "structure", "(0, 2)");
      if (complex) return;
      refused(() => a.addBlock([0, 1], [0], [[1], [{ re: 1, im: 1 }]]), "argument", "(1, 0) is complex");
      refused(() => a.fill({ re: 1, im: 1 }), "argument", "is complex");
    });
  });
});

test("a block on either side of the size that is read without allocation", () => {
  for (const n of [32, 33]) {
    const all = Array.from({ length: n }, (_, i) => i);
    const block = all.map((i) => all.map((j) => i * n + j));
    const a = zeros(n, n);
    a.addBlock(all, all, block);
    expect(a.toArray()).toEqual(block);
  }
});

test("fill writes through to shared arrays, and makes no diagonal for a zero", () => {
  const main = new Float64Array(1e6).fill(1);
  const a = band({ n: 1e6, kl: 9e5, diagonals: { 0: main } });
  expect(errorOf(() => a.fill(2)).code).toBe("too-large");
  expect(main[5]).toBe(1);
  a.fill(0);
  expect(main[5]).toBe(0);
});

test("zeros checks its arguments", () => {
  expect(zeros(2, 3)).toMatchObject({ storage: "dense", rows: 2, cols: 3, data: new Float64Array(6) });
  expect(zeros(0, 0).toArray()).toEqual([]);
  expect(errorOf(() => zeros(2)).message).toContain("cols is required");
  expect(errorOf(() => zeros(-1, 2)).message).toContain("rows must be a whole number");
  expect(errorOf(() => zeros(1, 1, { single: true })).code).toBe("argument");
  expect(errorOf(() => zeros(1e6, 1e6)).code).toBe("too-large");
});
