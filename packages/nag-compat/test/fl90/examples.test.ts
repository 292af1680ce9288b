// The worked examples of modules 5.1 and 5.3: the same calls in the same order, and the published results.
import * as fl90 from "@linsys/nag-compat/fl90";
import { expect, test } from "vitest";
import { capturePrinted, example, toDigits } from "../helpers/printed.ts";

const printed = capturePrinted();
const close = (rows, digits = 10) =>
  rows.map((row) => (Array.isArray(row) ? close(row, digits) : expect.closeTo(row, digits)));
const numbersIn = (lines) => lines.map((line) => line.trim().split(/ +/).map(Number));

/** The bounds depend on rounding, but fwd_err is close enough to tell fl90's ε from LAPACK's. */
function expectBounds(bwd_err, fwd_err, published) {
  [published.fwd_err].flat().forEach((bound, j) => {
    expect(Math.abs(fwd_err[j] / bound - 1)).toBeLessThan(0.15);
    expect(bwd_err[j]).toBeLessThan(Number.EPSILON);
  });
}

test("nag_gen_lin_sys_ex01", () => {
  const { inputs, results } = example("nag_gen_lin_sys_ex01");
  const { A: a, b, trans } = inputs;
  const [bwd_err, fwd_err, rcond] = [[0], [0], [0]];
  fl90.nag_gen_lin_sol(a, b, { trans, bwd_err, fwd_err, rcond });
  expect([b, toDigits(1 / rcond[0], 3), printed]).toEqual([close(results.x), results.cond, []]);
  expectBounds(bwd_err, fwd_err, results);
});

test("nag_gen_lin_sys_ex02", () => {
  const { inputs, results } = example("nag_gen_lin_sys_ex02");
  const { A: a, B: b, trans, n, nrhs } = inputs;
  const [a_fac, pivot, rcond_inf, det_frac, det_exp] = [structuredClone(a), new Int32Array(n), [0], [0], [0]];
  fl90.nag_gen_lin_fac(a_fac, pivot, { rcond_inf, det_frac, det_exp });
  fl90.nag_write_gen_mat(a_fac, { title: "Factors" });
  const [bwd_err, fwd_err] = [new Float64Array(nrhs), new Float64Array(nrhs)];
  fl90.nag_gen_lin_sol_fac(a_fac, pivot, b, { trans, a, bwd_err, fwd_err });
  fl90.nag_write_gen_mat(b, { int_col_labels: true, title: "Solutions" });

  expect([[...pivot], toDigits(det_frac[0] * 2 ** det_exp[0], 4), toDigits(1 / rcond_inf[0], 3), b]).toEqual([
    results.pivot,
    results.determinant,
    results.cond,
    close(results.X),
  ]);
  expect(numbersIn(printed.slice(1, 5))).toEqual(results.factor);
  expect(numbersIn(printed.slice(6))).toEqual([[1, 2], ...results.X]);
  expectBounds(bwd_err, fwd_err, results);
});

test("nag_tri_lin_sys_ex01", () => {
  const { inputs, results } = example("nag_tri_lin_sys_ex01");
  const { A: a, B: b, uplo } = inputs;
  const [det_frac, det_exp, bwd_err, fwd_err] = [[0], [0], [0, 0], [0, 0]];
  fl90.nag_tri_mat_det(uplo, a, det_frac, det_exp);
  const rcond = fl90.nag_tri_lin_cond(uplo, a);
  fl90.nag_tri_lin_sol(uplo, a, b, { bwd_err, fwd_err });
  fl90.nag_write_gen_mat(b, { int_col_labels: true, title: "Solutions" });

  expect([toDigits(det_frac[0] * 2 ** det_exp[0], 4), toDigits(1 / rcond, 3), b]).toEqual([
    results.determinant,
    results.cond,
    close(results.X),
  ]);
  expect(numbersIn(printed.slice(1))).toEqual([[1, 2], ...results.X]);
  expectBounds(bwd_err, fwd_err, results);
});
