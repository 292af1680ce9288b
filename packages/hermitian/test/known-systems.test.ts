import { readFileSync } from "node:fs";
import * as general from "@linsys/general";
import { factor, solve, solveWithBounds } from "@linsys/hermitian";
import { factorLdl } from "@linsys/hermitian/internal";
import { readMatrix } from "@linsys/io";
import { alone, oracle, publicMatrices, TYPES, withComplex, workedExamples } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { inputOf, store, triangleOf } from "./helpers.ts";

const distance = (x, y) => oracle.normMax(oracle.subtract(oracle.rowsOf(x), oracle.rowsOf(y)));

describe.each([
  { id: "f04bhf", structure: "symmetric", upper: true },
  { id: "f07mnc", structure: "hermitian", upper: false },
  { id: "f07ns", structure: "symmetric", upper: false },
  { id: "f07pn", structure: "hermitian", upper: true },
  { id: "f07psf", structure: "hermitian", upper: false },
] as const)("the worked example $id", ({ id, structure, upper }) => {
  const [{ complex, inputs, results, computed }] = workedExamples().filter((example) => example.id === id);
  const type = TYPES[complex ? 2 : 0];
  const read = (value) => oracle.rowsOf(complex ? withComplex(value) : value);

  test.each([false, true])("gives the printed solution, pivots and factors; packed: %s", (packed) => {
    const layout = { name: id, upper, packed };
    const { input, options } = inputOf(type, read(inputs.A), layout);
    expect(distance(solve(input, read(inputs.B), { ...options, structure }), read(results.X))).toBeLessThan(
      5e-5,
    );

    const [factors, pivots] = [store(type, read(inputs.A), layout), new Int32Array(4)];
    expect(alone(factorLdl)(factors, upper, pivots, structure === "hermitian")).toBe(0);
    expect([...pivots]).toEqual(results.ipiv ?? computed?.ipiv);
    expect(distance(triangleOf(factors, upper), read(computed?.factor))).toBeLessThan(1e-10);
  });
});

const symmetric = publicMatrices().filter(
  ({ symmetry }) => symmetry === "symmetric" || symmetry === "hermitian",
);

test.skipIf(symmetric.length === 0).each(symmetric)(
  "$file has the solution and determinant that LU gives",
  ({ path, n, det }) => {
    const a = readMatrix(readFileSync(path));
    const b = Array.from({ length: n }, (_, i) => Math.cos(i));
    const [ours, theirs] = [factor(a), general.factor(a)];
    const [x, y] = [
      solveWithBounds(a, b, { factors: ours }),
      general.solveWithBounds(a, b, { factors: theirs }),
    ];
    expect(x.forwardError).toBeLessThan(1e-6);
    expect(distance(x.x, y.x) / oracle.normMax(oracle.rowsOf(y.x))).toBeLessThanOrEqual(
      x.forwardError + y.forwardError,
    );
    for (const other of [theirs.det(), { sign: det.sign, logAbs: det.lnAbs }]) {
      expect(ours.det().logAbs).toBeCloseTo(other.logAbs, 6);
      expect(distance([ours.det().sign], [other.sign])).toBeLessThan(1e-8);
    }
  },
);
