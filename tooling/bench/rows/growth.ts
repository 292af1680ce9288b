import { bandSolve, denseSolve, tridiagonalSolve } from "../contenders/linsys.ts";
import { Problem, type Shape } from "../problem.ts";
import { type Contender, race, rescaled } from "../race.ts";
import type { Group, Row } from "../row.ts";
import { driverRow, sizeName } from "./driver-row.ts";

type Solver = (problem: Problem) => Promise<Contender>;

/** The p for which the time grows as nᵖ between two sizes. */
function exponentRow(name: string, solver: Solver, shape: Shape, to: number, expected: number): Row {
  return {
    name: `${name}, n = ${sizeName(shape.n)} to ${sizeName(to)}`,
    against: `p in time ∝ nᵖ; ideally ${expected}`,
    async measure() {
      const [smaller, larger] = [new Problem(shape), new Problem({ ...shape, n: to })];
      const measurement = race({ ours: await solver(larger), references: [await solver(smaller)] });
      return rescaled(measurement, (ratio) => Math.log(ratio) / Math.log(to / shape.n));
    },
  };
}

export const growth: Group = {
  name: "growth",
  title: "Growth with n",
  rows: [
    driverRow("dgesv", 3000),
    driverRow("dgesv", 4000),
    exponentRow("checked dense solve", (problem) => denseSolve(problem, true), { n: 1000 }, 4000, 3),
    exponentRow(
      "checked tridiagonal solve",
      tridiagonalSolve,
      { n: 1e6, bandwidth: 1, dominant: true },
      1e7,
      1,
    ),
    exponentRow(
      "checked band solve, bandwidth 5",
      bandSolve,
      { n: 1e5, bandwidth: 5, dominant: true },
      1e6,
      1,
    ),
  ],
};
