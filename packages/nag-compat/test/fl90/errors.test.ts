// Every error code of modules 5.1 and 5.3, and the halt and print levels.
// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
import { band, isLinsysError, matrix, packed } from "@linsys/core";
import * as fl90 from "@linsys/nag-compat/fl90";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../helpers/calls.ts";
import { capturePrinted } from "../helpers/printed.ts";

const { nag_gen_lin_fac, nag_gen_lin_sol, nag_set_error, nag_tri_lin_cond, nag_tri_mat_det } = fl90;
const printed = capturePrinted();

const diagonal = (last) => [
  [2, 0],
  [0, last],
];
const [A, WIDE, RAGGED] = [
  diagonal(4),
  [
    [1, 2, 3],
    [4, 5, 6],
  ],
  [[1, 2], [3]],
];
const [b, pivot] = [
  [1, 1],
  [1, 2],
];

/** The code, the mandatory arguments and the keywords. */
const CASES = {
  nag_gen_lin_sol: [
    [301, [A, b], { trans: "x" }],
    [
      301,
      [
        [
          [1, "2"],
          [3, 4],
        ],
        b,
      ],
    ],
    [301, [A, Int32Array.of(1, 1)]],
    [301, [diagonal({ re: 1, im: 1 }), Float64Array.of(1, 1)]],
    [301, [Array(2).fill([1, 2]), b]],
    [301, [A, A]],
    [301, [A, b], { rcond: 0 }],
    [302, [WIDE, b]],
    [302, [RAGGED, b]],
    [302, [[1, 2, 3, 4], b]],
    [302, [A, b], { rcond: [0, 0] }],
    [303, [A, [1, 2, 3]]],
    [303, [A, b], { pivot: [0] }],
    [303, [A, b], { bwd_err: [0, 0] }],
    [303, [A, WIDE], { fwd_err: [0] }],
  ],
  nag_gen_lin_fac: [
    [302, [WIDE, pivot]],
    [303, [A, [0, 0, 0]]],
    [305, [A, pivot], { det_frac: [0] }],
    [305, [A, pivot], { det_exp: [0] }],
  ],
  nag_gen_lin_sol_fac: [
    [201, [diagonal(0), pivot, b], { a: A, fwd_err: [0] }],
    [301, [A, pivot, b], { trans: "" }],
    [301, [A, [0, 1], b]],
    [301, [A, [2, 1], b]],
    [301, [A, [1, 3], b]],
    [301, [A, [2, 2], b], { a: [...A], fwd_err: [0] }],
    [302, [WIDE, pivot, b]],
    [302, [A, pivot, b], { a: WIDE }],
    [303, [A, [1], b]],
    [303, [A, pivot, [1]]],
    [303, [A, pivot, b], { a: [[1]] }],
    [305, [A, pivot, b], { bwd_err: [0] }],
    [305, [A, pivot, b], { fwd_err: [0] }],
  ],
  nag_tri_lin_sol: [
    [201, ["L", diagonal(0), b], { bwd_err: [0] }],
    [201, ["U", [0, 1, 1], b]],
    [301, ["x", A, b]],
    [301, ["U", A, b], { trans: "x" }],
    [301, ["U", A, b], { unit_diag: "yes" }],
    [302, ["U", WIDE, b]],
    [302, ["U", [1, 2, 3, 4], b]],
    [303, ["U", [1], b]],
    [303, ["U", A, WIDE], { bwd_err: [0, 0] }],
  ],
  nag_tri_lin_cond: [
    [301, ["x", A]],
    [301, ["U", A], { one_norm: 1 }],
    [302, ["U", WIDE]],
    [302, ["U", [1, 2]]],
  ],
  nag_tri_mat_det: [
    [301, ["x", A, [0], [0]]],
    [301, ["U", diagonal({ re: 1, im: 1 }), new Float64Array(1), [0]]],
    [302, ["U", WIDE, [0], [0]]],
    [302, ["L", [1, 2], [0], [0]]],
  ],
};

describe.each(Object.entries(CASES))("%s", (name, cases) => {
  test.each(cases.map(([code, args, keywords = {}]) => [code, args, keywords]))(
    "gives %i for %j %j, and writes nothing",
    (code, args, keywords) => {
      const [own, ownKeywords] = structuredClone([args, keywords]);
      const error = nag_set_error({ halt_level: 4 });
      fl90[name](...own, { ...ownKeywords, error });
      expect([error.code, error.level], error.msg.join()).toEqual([code, Math.floor(code / 100)]);
      expect([own, ownKeywords]).toEqual([args, keywords]);
      expect(thrownBy(() => fl90[name](...own, ownKeywords))).toMatchObject({
        routine: name,
        error: { code },
      });
    },
  );

  test("gives 320 for a matrix that cannot fit in memory", () => {
    const n = 100_000;
    const [rows, x] = [Array(n).fill(new Float64Array(n)), new Float64Array(n)];
    const args = name.includes("tri") ? ["U", band({ n, kl: 0, ku: 0 }), x, x] : [rows, x, x];
    const error = nag_set_error({ halt_level: 4 });
    fl90[name](...args.slice(0, fl90[name].length), { error });
    expect([error.code, error.level]).toEqual([320, 3]);
  });
});

describe("a singular matrix", () => {
  const singular = () => [
    [1, 2],
    [2, 4],
  ];
  const FACTORS = [
    [2, 4],
    [0.5, 0],
  ];

  test("is factored by nag_gen_lin_sol, which gives 201 and no solution", () => {
    const [a, x, error] = [singular(), [1, 1], nag_set_error({ halt_level: 3 })];
    const outputs = { rcond: [1], pivot: [], fwd_err: [7] };
    nag_gen_lin_sol(a, x, { ...outputs, error });
    expect([error.code, error.level, a, x, outputs]).toEqual([
      201,
      2,
      FACTORS,
      [1, 1],
      { rcond: [0], pivot: [2, 2], fwd_err: [7] },
    ]);
  });

  test("is factored by nag_gen_lin_fac, which gives 201 and zeros", () => {
    const [a, error] = [singular(), nag_set_error({ halt_level: 3 })];
    const outputs = { rcond_1: [1], rcond_inf: [1], det_frac: [1], det_exp: [1] };
    nag_gen_lin_fac(a, [], { ...outputs, error });
    expect([error.code, a, Object.values(outputs).flat()]).toEqual([201, FACTORS, [0, 0, 0, 0]]);
  });

  test("is no error for the condition number or the determinant of a triangle", () => {
    const det_frac = [];
    nag_tri_mat_det("U", diagonal(0), det_frac, []);
    expect([det_frac, nag_tri_lin_cond("U", diagonal(0)), printed]).toEqual([[0], 0, []]);
  });
});

test.each([
  [2 ** -50, 0],
  [2 ** -51, 101],
  [Number.NaN, 101],
])("diag(2, %d) gives code %i, with or without rcond", (last, code) => {
  const [x, error] = [[2, last], nag_set_error()];
  nag_gen_lin_sol(diagonal(last), x, { error });
  expect([error.code, error.level, printed.length > 0]).toEqual([code, code ? 1 : 0, code > 0]);
  if (last > 0) expect(x).toEqual([1, 1]);
});

test.each([1, 2, 3, 4])("level %i and above halt, or print, as nag_set_error says", (level) => {
  [diagonal(1e-20), diagonal(0), WIDE].forEach((a, k) => {
    const run = (levels) => nag_gen_lin_sol(structuredClone(a), [1, 1], { error: nag_set_error(levels) });
    printed.length = 0;
    if (k + 1 >= level)
      expect(isLinsysError(thrownBy(() => run({ halt_level: level, print_level: 4 })))).toBe(true);
    else run({ halt_level: level, print_level: 4 });
    expect(printed).toEqual([]);
    run({ halt_level: 4, print_level: level });
    expect(printed.length > 0).toBe(k + 1 >= level);
  });
});

test("by default a warning prints and returns, a failure throws, and success clears the error", () => {
  nag_gen_lin_sol(diagonal(1e-20), [1, 1]);
  expect(printed[0]).toBe(" ** Warning 101 in nag_gen_lin_sol");
  const error = nag_set_error();
  expect(thrownBy(() => nag_gen_lin_sol(diagonal(0), [1, 1], { error }))).toMatchObject({
    code: "singular",
    index: 1,
  });
  expect(error.code).toBe(201);
  nag_gen_lin_sol(diagonal(1), [1, 1], { error });
  expect(error).toMatchObject({ code: 0, level: 0, msg: [] });
});

test("a call that would not compile always throws", () => {
  const error = nag_set_error({ halt_level: 4 });
  expect(() => nag_tri_lin_cond("U", A, { onenorm: true, error })).toThrow(/unknown option "onenorm"/);
  expect(() => nag_tri_lin_cond("U", A, { error: {} })).toThrow(/must come from nag_set_error/);
  expect(() => nag_set_error({ halt: 4 })).toThrow(/unknown option "halt"/);
});

test("a packed matrix must hold the triangle that uplo names", () => {
  const error = nag_set_error({ halt_level: 4 });
  expect([
    nag_tri_lin_cond("U", packed(Float64Array.of(1, 2, 3), { uplo: "lower" }), { error }),
    error.code,
  ]).toEqual([Number.NaN, 301]);
});

describe("arguments that share entries", () => {
  const rows = () => [
    [4, 1],
    [2, 3],
  ];
  const wrap = (data) => matrix(data, { rows: 2, cols: 2, order: "row-major" });

  test("a and b are refused, and left as they are", () => {
    const [a, data] = [rows(), Float64Array.of(4, 1, 2, 3)];
    const typedRows = [data.subarray(0, 2), data.subarray(2)];
    for (const pair of [
      [a, [...a]],
      [a, a[1]],
      [wrap(data), wrap(data)],
      [typedRows, data.subarray(1, 3)],
    ])
      expect(() => nag_gen_lin_sol(...pair)).toThrow(/301.*a and b share entries/);
    expect([a, [...data]]).toEqual([rows(), rows().flat()]);
  });

  test("a and b may lie side by side in one buffer", () => {
    const data = Float64Array.of(4, 1, 2, 3, 6, 8);
    nag_gen_lin_sol(wrap(data.subarray(0, 4)), data.subarray(4));
    expect([...data.subarray(4)]).toEqual([1, 2]);
  });

  test("the factors are not taken for the original matrix", () => {
    const [plain, data] = [rows(), Float64Array.of(4, 1, 2, 3)];
    for (const [a_fac, a] of [
      [plain, [...plain]],
      [wrap(data), wrap(data)],
    ]) {
      const pivot = [];
      nag_gen_lin_fac(a_fac, pivot);
      expect(() => fl90.nag_gen_lin_sol_fac(a_fac, pivot, [6, 8], { a, fwd_err: [] })).toThrow(
        /a shares its entries/,
      );
    }
  });
});

test.each([{ format: "I5" }, { row_labels: ["one"] }, { col_labels: [1, 2] }, { rec_len: "80" }])(
  "nag_write_gen_mat names the faulty keyword in %j",
  (keywords) => {
    const { code, msg } = thrownBy(() => fl90.nag_write_gen_mat(A, keywords)).error;
    expect([code, msg[1].split(" ")[0]]).toEqual([301, Object.keys(keywords)[0]]);
  },
);
