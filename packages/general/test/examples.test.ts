import { readFileSync } from "node:fs";
import { factor, multiply, solve, solveWithBounds } from "@linsys/general";
import { readMatrix } from "@linsys/io";
import {
  backwardErrors,
  forwardErrors,
  oracle,
  publicMatrices,
  withComplex,
  workedExamples,
} from "@linsys/testing";
import { expect, test } from "vitest";

const GENERAL = ["nag_gen_lin_sys_ex01", "nag_gen_lin_sys_ex02", "f07apf", "f07ae"];

test.each(workedExamples().filter(({ id }) => GENERAL.includes(id)))(
  "$id gives its printed solution",
  ({ complex, inputs, results }) => {
    const read = complex ? withComplex : (value) => value;
    const x = solve(read(inputs.A), read(inputs.B ?? inputs.b));
    expect(Math.max(...forwardErrors(x, read(results.X ?? results.x)))).toBeLessThan(1e-11);
  },
);

test("an AC sweep of an RC ladder refactors at each frequency", () => {
  // Two stages of R = 1 kΩ and C = 1 µF, by nodal analysis. The gain is 1 ÷ (1 − (ωRC)² + 3iωRC).
  const [g, c] = [1e-3, 1e-6];
  const admittance = (omega) => [
    [{ re: 2 * g, im: omega * c }, -g],
    [-g, { re: g, im: omega * c }],
  ];
  const f = factor(admittance(0));
  for (let omega = 1; omega < 1e7; omega *= 3) {
    const [, gain] = f.refactor(admittance(omega)).solve([g, 0]);
    const t = (omega * c) / g;
    expect(forwardErrors([gain], [oracle.over(oracle.z(1), { re: 1 - t * t, im: 3 * t })])[0]).toBeLessThan(
      1e-14,
    );
  }
});

test.for(publicMatrices())("$file", ({ file, path, n, det }) => {
  const a = readMatrix(readFileSync(path));
  const b = multiply(a, Array(n).fill(1));
  const factors = factor(a);
  const { x, forwardError, backwardError } = solveWithBounds(a, b, { factors });
  expect(Math.max(backwardError, ...backwardErrors(oracle.rowsOf(a), x, b))).toBeLessThan(1e-14);
  expect(forwardErrors(x, solveWithBounds(a, b, { factors, precision: "extra" }).x)[0]).toBeLessThanOrEqual(
    forwardError,
  );
  if (file === "west0479.mtx") expect(forwardError).toBeLessThan(1e-5);
  const { sign, logAbs } = factors.det();
  expect(Math.abs(logAbs - det.lnAbs)).toBeLessThan(1e-6);
  expect(
    oracle.abs(
      oracle.minus(oracle.z(sign), Array.isArray(det.sign) ? withComplex(det.sign) : oracle.z(det.sign)),
    ),
  ).toBeLessThan(1e-6);
});
