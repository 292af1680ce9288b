import { errorOf, expectSolves, oracle, plain, randomRows, TYPES } from "@linsys/testing";
import * as linsys from "linsys";
import { describe, expect, test } from "vitest";
import { FORMS } from "../../../tooling/accuracy/forms.ts";
import { matrixOf } from "../../../tooling/accuracy/systems.ts";

const { band, factor, packed, solve, solveWithBounds, tridiagonal } = linsys;
const [REAL, , COMPLEX] = TYPES;
const definite = { mirror: "hermitian", dominant: true };

describe.each([REAL, COMPLEX])("a full $name matrix", (type) => {
  test.each([
    ["diagonal", { kl: 0, ku: 0 }],
    ["triangular", { kl: 0 }],
    ["triangular", { kl: 3, ku: 0 }],
    ["tridiagonal-lu", { kl: 1, ku: 1 }],
    ["tridiagonal-lu", { kl: 1, ku: 1, mirror: "hermitian" }],
    ["tridiagonal-ldl", { kl: 1, ku: 1, ...definite }],
    ["band-lu", { kl: 2, ku: 1, dominant: true }],
    ["band-cholesky", { kl: 3, ku: 3, ...definite }],
    ["cholesky", definite],
    ["ldl", { mirror: "hermitian" }],
    ["ldl", { mirror: "symmetric" }],
    ["lu", { kl: 1 }],
    ["lu", {}],
  ])("goes to %s when it is %j", (method, shape) => {
    expect(factor(plain(type, randomRows(type, 30, 30, 1, shape))).method).toBe(method);
  });

  test("is tested exactly: one last bit, or one tiny entry, changes the method", () => {
    const a = randomRows(type, 30, 30, 1, definite);
    a[17][3] = { re: a[17][3].re * (1 + Number.EPSILON), im: a[17][3].im };
    expect(factor(plain(type, a)).method).toBe("lu");
    const t = randomRows(type, 30, 30, 1, { kl: 1, ku: 1, dominant: true });
    t[9][7] = oracle.z(Number.MIN_VALUE);
    expect(factor(plain(type, t)).method).toBe("band-lu");
  });
});

test("a positive diagonal that is not definite falls back", () => {
  expect(
    factor([
      [1, 2],
      [2, 1],
    ]).method,
  ).toBe("ldl");
  expect(factor(tridiagonal({ lower: [2, 2], diagonal: [1, 1, 1], upper: [2, 2] })).method).toBe(
    "tridiagonal-lu",
  );
  expect(factor(band({ n: 3, diagonals: { [-2]: [2], 0: [1, 1, 1], 2: [2] } })).method).toBe("band-lu");
});

test("structure overrides the choice", () => {
  const a = [
    [2, 0, 0],
    [0, 2, 0],
    [0, 0, 2],
  ];
  const methods = ["auto", "general", "band", "tridiagonal", "triangular", "hermitian"].map(
    (structure) => factor(a, { structure }).method,
  );
  expect(methods).toEqual(["diagonal", "lu", "band-lu", "tridiagonal-lu", "triangular", "cholesky"]);
});

describe.each(TYPES)("in $name", (type) => {
  test.each(FORMS)("$name passes LAPACK's ratios", (form) => {
    const a = matrixOf(form, type, 6, 3);
    expectSolves(linsys, type, a, form.input(type, a), form.options);
  });
});

describe("structure is never assumed", () => {
  const a = [
    [4, 1, 0],
    [2, 5, 1],
    [7, 1, 6],
  ];
  test.each([
    ["structure", /a\[0\]\[1\] is 1 and a\[1\]\[0\] is 2.*uplo/, a, { structure: "hermitian" }],
    ["structure", /a\[0\]\[1\] is not zero/, a, { structure: "triangular" }],
    ["structure", /a\[2\]\[0\] is not zero/, a, { structure: "tridiagonal" }],
    ["structure", /a\[2\]\[0\].*kl and ku/, a, { kl: 1, ku: 1 }],
    ["structure", /diagonal is real/, [[{ re: 1, im: 1e-3 }]], { structure: "hermitian", uplo: "lower" }],
    ["argument", /uplo needs a structure/, a, { uplo: "lower" }],
    ["argument", /packed matrix needs a structure/, packed([1], { uplo: "lower" }), {}],
    ["argument", /unitDiagonal/, a, { unitDiagonal: true }],
    ["argument", /unknown option "struture"/, a, { struture: "band" }],
    ["argument", /precision must be/, a, { precision: "quad" }],
    ["shape", /must be square/, [[1, 2]], {}],
  ])("%s: %s", (code, message, input, options) => {
    expect(errorOf(() => factor(input, options))).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  test("rounding is forgiven where symmetry is declared, and the mean is used", () => {
    const [low, mean, high] = [1 - 2 ** -32, 1, 1 + 2 ** -32];
    const options = { structure: "positive-definite" };
    expect(
      solve(
        [
          [3, low],
          [high, 2],
        ],
        [1, 2],
        options,
      ),
    ).toEqual(
      solve(
        [
          [3, mean],
          [mean, 2],
        ],
        [1, 2],
        options,
      ),
    );
    const three = (lower, upper) => solve(tridiagonal({ lower, diagonal: [3, 2], upper }), [1, 2], options);
    expect(three([low], [high])).toEqual(three([mean], [mean]));
    expect(solve([[{ re: 2, im: 1e-12 }]], [1], options)[0].im).toBeCloseTo(0, 20);
  });

  test("an option set to undefined is absent, and a unit diagonal is not read", () => {
    expect(solveWithBounds([[2]], [1], { uplo: undefined, anything: undefined }).x).toEqual([0.5]);
    expect(
      solve(
        [
          [Number.NaN, 0],
          [2, Number.NaN],
        ],
        [1, 3],
        { structure: "triangular", unitDiagonal: true },
      ),
    ).toEqual([1, 1]);
    expect(
      solve(
        [
          [null, null],
          [2, "x"],
        ],
        [1, 3],
        { structure: "triangular", unitDiagonal: true, uplo: "lower" },
      ),
    ).toEqual([1, 1]);
  });
});

test("a stored diagonal of zeros does not mirror one that is not zero", () => {
  const a = band({
    n: 4,
    diagonals: { [-2]: [0, 0], [-1]: [1, 1, 1], 0: [9, 9, 9, 9], 1: [1, 1, 1], 2: [1, 1] },
  });
  expect(factor(a).method).toBe("band-lu");
});
