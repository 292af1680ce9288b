// Each procedure with each optional argument, in every type, rank and storage, against the oracle.
import { matrix, packed, vector } from "@linsys/core";
import * as fl90 from "@linsys/nag-compat/fl90";
import {
  backwardErrors,
  conditionRatio,
  factorRatio,
  forwardErrors,
  oracle,
  plain,
  randomRows,
  solveRatio,
  THRESHOLD,
  TYPES,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { rebuildLu } from "../helpers/rebuild.ts";

const [REAL, COMPLEX] = TYPES.filter(({ single }) => !single);
const TRANSPOSES = Object.entries({ n: false, T: true, c: "conjugate" });
const numbers = (type, entries) =>
  Float64Array.from(entries.flatMap(({ re, im }) => (type.complex ? [re, im] : re)));
const dense = (order) => (type, rows) =>
  matrix(numbers(type, (order === "row-major" ? rows : oracle.op(rows)).flat()), {
    rows: rows.length,
    cols: rows[0].length,
    order,
    complex: type.complex,
  });

const MATRICES = [plain, dense("row-major"), dense("column-major")];
const VECTORS = [
  (type, rows) => plain(type, rows).flat(),
  (type, rows) =>
    type.complex ? vector(numbers(type, rows.flat()), { complex: true }) : numbers(type, rows.flat()),
];
const RIGHT_HAND_SIDES = [...MATRICES.map((form) => [form, 3]), ...VECTORS.map((form) => [form, 1])];

function expectSolved(system, x, b, { bwd_err, fwd_err }) {
  expect(solveRatio(system, x, b, Number.EPSILON)).toBeLessThan(THRESHOLD);
  if (!fwd_err) return;
  expect([bwd_err.length, fwd_err.length]).toEqual([b[0].length, b[0].length]);
  expect(Math.max(...bwd_err, ...backwardErrors(system, x, b))).toBeLessThan(THRESHOLD * Number.EPSILON);
  forwardErrors(x, oracle.eliminate(system, b).x).forEach((error, j) => {
    expect(error).toBeLessThan(fwd_err[j]);
    expect(fwd_err[j]).toBeLessThan(1e-9);
  });
}

function expectDeterminant(a, [fraction], [exponent], complex) {
  const { sign, logAbs } = oracle.eliminate(
    a,
    a.map(() => []),
  );
  const f = oracle.z(fraction);
  expect(typeof fraction).toBe(complex ? "object" : "number");
  expect(Math.floor(2 * Math.max(Math.abs(f.re), Math.abs(f.im)))).toBe(1);
  expect(Math.log(oracle.abs(f)) + exponent * Math.LN2).toBeCloseTo(logAbs, 9);
  expect(oracle.abs(oracle.minus(oracle.over(f, oracle.z(oracle.abs(f))), sign))).toBeLessThan(1e-10);
}

describe.each([REAL, COMPLEX].flatMap((type) => [1, 6, 37].map((n) => ({ type, n }))))(
  "$type.name, n = $n",
  ({ type, n }) => {
    const a = randomRows(type, n, n, n);

    test.each(TRANSPOSES)("module 5.1 with trans = %s", (trans, transpose) => {
      const system = oracle.op(a, transpose);
      RIGHT_HAND_SIDES.forEach(([shape, r], k) => {
        const [b, form] = [randomRows(type, n, r, k), MATRICES[k % 3]];
        for (const bounds of [() => ({}), () => ({ bwd_err: [], fwd_err: new Float64Array(r) })]) {
          const [lu, x, rcond, pivot, errors] = [form(type, a), shape(type, b), [], [], bounds()];
          fl90.nag_gen_lin_sol(lu, x, { trans, rcond, pivot, ...errors });
          expectSolved(system, x, b, errors);
          expect(factorRatio(a, rebuildLu(oracle.rowsOf(lu), pivot), type.epsilon)).toBeLessThan(THRESHOLD);
          expect(conditionRatio(system, rcond[0], "inf")).toBeLessThan(3);

          const [again, more] = [shape(type, b), bounds()];
          fl90.nag_gen_lin_sol_fac(lu, pivot, again, { trans, a: form(type, a), ...more });
          expectSolved(system, again, b, more);
        }
      });
    });

    test("nag_gen_lin_fac", () => {
      for (const form of MATRICES) {
        const [lu, pivot, rcond_inf, rcond_1, det_frac, det_exp] = [
          form(type, a),
          new Int32Array(n),
          [],
          [],
          [],
          new Int32Array(1),
        ];
        fl90.nag_gen_lin_fac(lu, pivot, { rcond_inf, rcond_1, det_frac, det_exp });
        expect(factorRatio(a, rebuildLu(oracle.rowsOf(lu), pivot), type.epsilon)).toBeLessThan(THRESHOLD);
        expect(Math.max(conditionRatio(a, rcond_inf[0], "inf"), conditionRatio(a, rcond_1[0]))).toBeLessThan(
          3,
        );
        expectDeterminant(a, det_frac, det_exp, type.complex);
      }
    });

    test.each([
      ["u", false],
      ["U", true],
      ["L", false],
      ["l", true],
    ])("module 5.3 with uplo = %s, unit_diag = %s", (uplo, unit_diag) => {
      const upper = uplo.toUpperCase() === "U";
      const inside = (i, j) => (upper ? i <= j : i >= j);
      const t = oracle.mapEntries(a, (value, i, j) =>
        i === j
          ? unit_diag
            ? 1
            : oracle.plus(value, oracle.z(2))
          : inside(i, j)
            ? oracle.times(value, oracle.z(0.25))
            : 0,
      );
      const isRead = (i, j) => inside(i, j) && !(unit_diag && i === j);
      const poisoned = oracle.mapEntries(t, (value, i, j) => (isRead(i, j) ? value : Number.NaN));
      const unset = plain(type, t).map((row, i) => row.map((value, j) => (isRead(i, j) ? value : undefined)));
      const pack = (rows) =>
        rows.flatMap((_, j) => rows.map((row) => row[j]).filter((_entry, i) => inside(i, j)));
      const storages = [
        unset,
        ...MATRICES.map((form) => form(type, poisoned)),
        pack(unset),
        VECTORS[1](type, [pack(poisoned)]),
        packed(numbers(type, pack(poisoned)), { uplo: upper ? "upper" : "lower", complex: type.complex }),
      ];
      storages.forEach((stored, k) => {
        for (const [trans, transpose] of TRANSPOSES) {
          const [shape, r] = RIGHT_HAND_SIDES[k % 5];
          const b = randomRows(type, n, r, k);
          const [x, errors] = [shape(type, b), { bwd_err: [], fwd_err: [] }];
          fl90.nag_tri_lin_sol(uplo, stored, x, { unit_diag, trans, ...errors });
          expectSolved(oracle.op(t, transpose), x, b, errors);
        }
        expect(conditionRatio(t, fl90.nag_tri_lin_cond(uplo, stored, { unit_diag }), "inf")).toBeLessThan(3);
        expect(
          conditionRatio(t, fl90.nag_tri_lin_cond(uplo, stored, { unit_diag, one_norm: true })),
        ).toBeLessThan(3);
        const [det_frac, det_exp] = [[], []];
        fl90.nag_tri_mat_det(uplo, stored, det_frac, det_exp, { unit_diag });
        // A 1 × 1 unit triangle has no entry that could show it to be complex.
        if (n > 1 || !unit_diag) expectDeterminant(t, det_frac, det_exp, type.complex);
      });
    });
  },
);

test("the condition numbers are in the documented norms", () => {
  const a = () => [
    [1, 9, 9],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const [direct, transposed, rcond_inf, rcond_1] = [[], [], [], []];
  fl90.nag_gen_lin_sol(a(), [1, 1, 1], { rcond: direct });
  fl90.nag_gen_lin_sol(a(), [1, 1, 1], { rcond: transposed, trans: "T" });
  fl90.nag_gen_lin_fac(a(), [], { rcond_inf, rcond_1 });
  const inInfinityNorm = [...direct, ...rcond_inf, fl90.nag_tri_lin_cond("U", a())];
  const inOneNorm = [...transposed, ...rcond_1, fl90.nag_tri_lin_cond("U", a(), { one_norm: true })];
  expect([...inInfinityNorm, ...inOneNorm].map((rcond) => Math.round(1 / rcond))).toEqual([
    361, 361, 361, 100, 100, 100,
  ]);
});

test("a real matrix with a complex right-hand side stays real", () => {
  const [a, b] = [randomRows(REAL, 5, 5, 1, { ku: 0, dominant: true }), randomRows(COMPLEX, 5, 2, 2)];
  const lu = plain(REAL, a);
  for (const solve of [
    (...rest) => fl90.nag_tri_lin_sol("L", lu, ...rest),
    (...rest) => fl90.nag_gen_lin_sol(lu, ...rest),
  ]) {
    const [x, errors] = [plain(COMPLEX, b), { bwd_err: [], fwd_err: [] }];
    solve(x, errors);
    expectSolved(a, x, b, errors);
  }
  expect(lu.flat().every((entry) => typeof entry === "number")).toBe(true);
});

test("a complex matrix turns plain real right-hand sides complex", () => {
  const b = [2];
  fl90.nag_gen_lin_sol([[{ re: 0, im: 2 }]], b);
  expect(b).toEqual([{ re: 0, im: -1 }]);
});

test("a determinant neither overflows nor underflows", () => {
  for (const [entry, expected] of [
    [2 ** 1000, 3001],
    [-(2 ** -1070), -3209],
  ]) {
    const [det_frac, det_exp] = [[], []];
    fl90.nag_tri_mat_det("U", [entry, 0, entry, 0, 0, entry], det_frac, det_exp);
    expect([det_frac, det_exp]).toEqual([[Math.sign(entry) / 2], [expected]]);
  }
});

test("an empty system is solved", () => {
  const [rcond, det_frac, det_exp] = [[], [], []];
  fl90.nag_gen_lin_sol([], [], { rcond, fwd_err: [] });
  fl90.nag_tri_lin_sol("U", [], []);
  fl90.nag_gen_lin_fac([], [], { det_frac, det_exp });
  expect([rcond[0], det_frac[0] * 2 ** det_exp[0], fl90.nag_tri_lin_cond("L", [])]).toEqual([1, 1, 1]);
});
