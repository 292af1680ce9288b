import { readFileSync } from "node:fs";
import { band, factor, solve, solveWithBounds } from "@linsys/band";
import * as general from "@linsys/general";
import { readMatrix } from "@linsys/io";
import {
  errorOf,
  forwardErrors,
  hardSystems,
  oracle,
  publicMatrices,
  withComplex,
  workedExamples,
} from "@linsys/testing";
import { expect, test } from "vitest";

test("a cantilever assembled from beam elements bends as theory says", () => {
  // Each node has a deflection and a slope. Node 0 is clamped, and a unit load pulls at the tip.
  const elements = 50;
  const h = 1 / elements;
  const element = [
    [12, 6 * h, -12, 6 * h],
    [6 * h, 4 * h * h, -6 * h, 2 * h * h],
    [-12, -6 * h, 12, -6 * h],
    [6 * h, 2 * h * h, -6 * h, 4 * h * h],
  ];
  const n = 2 * elements;
  const stiffness = band({ n, kl: 3, ku: 3 });
  for (let first = -2; first < n - 2; first += 2) {
    for (let i = Math.max(0, first); i < first + 4; i++) {
      for (let j = Math.max(0, first); j < first + 4; j++)
        stiffness.add(i, j, element[i - first][j - first] / h ** 3);
    }
  }
  const load = new Float64Array(n);
  load[n - 2] = 1;

  const { x, method, forwardError, condition } = solveWithBounds(stiffness, load, {
    structure: "positive-definite",
  });

  expect(method).toBe("band-cholesky");
  expect(forwardError).toBeLessThan(1e-15);
  // Theory is for the entries before they were rounded.
  const allowed = condition * Number.EPSILON;
  expect(allowed).toBeLessThan(1e-6);
  for (let node = 1; node <= elements; node++) {
    const s = node * h;
    expect(Math.abs(x[2 * node - 2] - (s * s * (3 - s)) / 6)).toBeLessThan(allowed);
    expect(Math.abs(x[2 * node - 1] - (s * (2 - s)) / 2)).toBeLessThan(allowed);
  }
});

test.each(workedExamples().filter(({ inputs }) => "kl" in inputs))(
  "worked example $id",
  ({ inputs, results }) => {
    const { kl, ku } = inputs as { kl: number; ku: number };
    const x = solve(withComplex(inputs.A) as oracle.Rows, withComplex(inputs.B) as oracle.Rows, { kl, ku });
    // The document prints four decimals.
    expect(oracle.normMax(oracle.subtract(x, withComplex(results.X) as oracle.Rows))).toBeLessThan(1e-4);
  },
);

test.each(
  hardSystems().filter(({ structure }) =>
    ["general", "band", "tridiagonal", "positive-definite"].includes(structure),
  ),
)("hard system $id", ({ a, b, structure, options, expect: wanted }) => {
  const call = () =>
    solve(a, b as never, { ...options, structure: structure === "positive-definite" ? structure : "band" });
  if (wanted.x) expect(Math.max(0, ...forwardErrors(call(), wanted.x))).toBeLessThanOrEqual(wanted.rtol);
  else if (wanted.det) expect(factor(a).det().logAbs / Math.LN10).toBeCloseTo(wanted.det.log10Abs, 6);
  else expect(errorOf(call).code).toBe(wanted.error ?? "ill-conditioned");
});

for (const { file, path, n, ...known } of publicMatrices()) {
  const structures = (known as { positiveDefinite?: boolean }).positiveDefinite
    ? ["band", "positive-definite"]
    : ["band"];
  test.each(structures as "band"[])(`${file} as %s agrees with the general solver`, (structure) => {
    const a = readMatrix(readFileSync(path));
    const b = Array.from({ length: n }, (_, i) => 1 + (i % 7));
    const [f, reference] = [factor(a, { structure }), general.factor(a)];
    const [ours, theirs] = [
      solveWithBounds(a, b, { structure }),
      general.solveWithBounds(a, b, { factors: reference }),
    ];
    expect(forwardErrors(ours.x, theirs.x)[0]).toBeLessThanOrEqual(ours.forwardError + theirs.forwardError);
    expect(f.det().logAbs).toBeCloseTo(reference.det().logAbs, 6);
    expect(oracle.abs(oracle.minus(oracle.z(f.det().sign), oracle.z(reference.det().sign)))).toBeLessThan(
      1e-6,
    );
  });
}
