import { compactSolve, denseSolve } from "../contenders/linsys.ts";
import { Problem, type Shape } from "../problem.ts";
import { rescaled } from "../race.ts";
import type { Group, Row } from "../row.ts";
import { driverRow } from "./routine-rows.ts";
import { sizeName, timedRow } from "./timed-row.ts";

/** The p for which the time grows as nᵖ between two sizes. */
function exponentRow(name: string, shape: Shape, to: number): Row {
  const solver = shape.bandwidth ? compactSolve : denseSolve;
  const row = timedRow({
    name: `${name}, n = ${sizeName(shape.n)} to ${sizeName(to)}`,
    against: `p in time ∝ nᵖ; ideally ${shape.bandwidth ? 1 : 3}`,
    shape: { ...shape, n: to },
    ours: solver,
    references: async () => [await solver(new Problem(shape))],
  });
  const exponent = (ratio: number): number => Math.log(ratio) / Math.log(to / shape.n);
  return { ...row, measure: async () => rescaled(await row.measure(), exponent) };
}

export const growth: Group = {
  name: "growth",
  title: "Growth with n",
  rows: [
    driverRow("dgesv", 3000),
    driverRow("dgesv", 4000),
    exponentRow("checked dense solve", { n: 1000 }, 4000),
    exponentRow("checked tridiagonal solve", { n: 1e6, bandwidth: 1, dominant: true }, 1e7),
    exponentRow("checked band solve, bandwidth 5", { n: 1e5, bandwidth: 5, dominant: true }, 1e6),
  ],
};
