import { oracle } from "@linsys/testing";
import { expect, test } from "vitest";
import { regress } from "../examples/gaussian-process.ts";
import { update } from "../examples/kalman-filter.ts";
import { minimise } from "../examples/kkt-inertia.ts";

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 10));

test("regression on Brownian motion gives the Brownian bridge, and the density of independent steps", () => {
  const points = Array.from({ length: 100 }, (_, i) => (i + 1) / 2);
  const values = points.map(Math.sin);
  const { logEvidence, predict } = regress(Math.min, points, values, 0);
  const { mean, variance } = predict(10.1);
  expect([mean, variance]).toEqual(near([0.8 * Math.sin(10) + 0.2 * Math.sin(10.5), (0.1 * 0.4) / 0.5]));
  const steps = values.map((value, i) => value - (values[i - 1] ?? 0));
  expect(logEvidence).toBeCloseTo(
    steps.reduce((sum, step) => sum - step * step - Math.log(Math.PI) / 2, 0),
    9,
  );
});

test("a Kalman filter on a fixed state ends at the weighted least-squares estimate", () => {
  const r = [
    [2, 0.5],
    [0.5, 1],
  ];
  let estimate = {
    x: [0, 0, 0],
    p: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
  };
  // [I + Σ HᵀR⁻¹H, Σ HᵀR⁻¹z]
  let normal = oracle.build(3, 4, (i, j) => +(i === j));
  for (let t = 0; t < 50; t++) {
    const h = [
      [1, Math.sin(t), t / 50],
      [Math.cos(2 * t), 0.3, -1],
    ];
    const z = [Math.cos(t), t / 10];
    estimate = update(estimate, h, r, z);
    const weighted = oracle.eliminate(oracle.rowsOf(r), oracle.rowsOf(h.map((row, i) => [...row, z[i]]))).x;
    const term = oracle.product(oracle.op(oracle.rowsOf(h)), weighted);
    normal = oracle.mapEntries(normal, (value, i, j) => oracle.plus(value, term[i][j]));
  }
  const information = normal.map((row) => row.slice(0, 3));
  const reals = (a) => a.flat().map(({ re }) => re);
  expect(estimate.x).toEqual(
    near(
      reals(
        oracle.eliminate(
          information,
          normal.map((row) => row.slice(3)),
        ).x,
      ),
    ),
  );
  expect(estimate.p.flat()).toEqual(near(reals(oracle.inverse(information))));
});

test("the inertia of a KKT matrix tells a constrained minimum from a maximum", () => {
  // ½(2x² − y²) is ½x² + x − ½ along x + y = 1, and −3.5x² + 3x − ½ along 3x + y = 1.
  const saddle = [
    [2, 0],
    [0, -1],
  ];
  expect(minimise(saddle, [0, 0], [[1, 1]], [1])).toEqual(near([-1, 2]));
  expect(minimise(saddle, [0, 0], [[3, 1]], [1])).toBeUndefined();
});
