import { escalating, inMixedUnits } from "../contenders/awkward.ts";
import { openBlasDrivers, openBlasSubstitution, ourDriver } from "../contenders/lapack.ts";
import { compactSolve, denseSolve, type Form, keptSolve } from "../contenders/linsys.ts";
import type { Shape } from "../problem.ts";
import type { Group, Row } from "../row.ts";
import { shapeFor } from "./routine-rows.ts";
import { sizeName, timedRow } from "./timed-row.ts";

const DENSE = { n: 1000 };

/** The systems on which the cost of checking is measured. */
const COMPACT: [name: string, shape: Shape][] = [
  ["tridiagonal, n = 10⁶", { n: 1e6, bandwidth: 1, dominant: true }],
  ["band, n = 10⁵, bandwidth 5", { n: 1e5, bandwidth: 5, dominant: true }],
];

function formRow(form: Form): Row {
  return timedRow({
    name: `unchecked solve, n = 1000, ${form}`,
    against: "OpenBLAS dgesv",
    shape: DENSE,
    ours: (problem) => denseSolve(problem, { check: false }, form),
    references: (problem) => openBlasDrivers("dgesv", problem),
  });
}

function bandRow(routine: "dgbsv" | "dpbsv", n: number, bandwidth: number): Row {
  const definite = routine === "dpbsv";
  return timedRow({
    name: `unchecked ${definite ? "definite " : ""}band solve, n = ${sizeName(n)}, bandwidth ${bandwidth}`,
    against: `linsys's ${routine}`,
    shape: { ...shapeFor(routine, n), bandwidth },
    ours: (problem) => compactSolve(problem, { check: false, definite }),
    references: async (problem) => [await ourDriver(routine, problem)],
  });
}

export const solve: Group = {
  name: "public",
  title: "The public solve",
  rows: [
    ...(["column-major", "row-major", "rows"] as const).map(formRow),
    timedRow({
      name: "f.solve, one vector, n = 1000",
      against: "OpenBLAS dgetrs",
      shape: DENSE,
      ours: keptSolve,
      references: openBlasSubstitution,
    }),
    timedRow({
      name: "checked mixed Cholesky solve, n = 1000",
      against: "the same in double",
      target: 1,
      shape: shapeFor("dposv", 1000),
      ours: (problem) => denseSolve(problem, { definite: true, precision: "mixed" }),
      references: async (problem) => [await denseSolve(problem, { definite: true })],
    }),
    ...(["dgbsv", "dpbsv"] as const).flatMap((routine) => [
      bandRow(routine, 1e5, 2),
      bandRow(routine, 1e5, 10),
      bandRow(routine, 2e4, 100),
    ]),
  ],
};

function awkwardRows([name, shape]: [string, Shape]): Row[] {
  return Object.entries({ "in mixed units": inMixedUnits, "that escalates": escalating }).map(
    ([kind, ours]) =>
      timedRow({
        name: `checked solve ${kind}, ${name}`,
        against: "a plain checked solve",
        target: 4,
        slowdown: null,
        shape,
        ours: () => ours(shape),
        references: async (problem) => [await compactSolve(problem)],
      }),
  );
}

function boundsRow([name, shape]: [string, Shape]): Row {
  const contender = shape.bandwidth ? compactSolve : denseSolve;
  return timedRow({
    name: `solveWithBounds, ${name}`,
    against: "a checked solve",
    slowdown: 2,
    shape,
    ours: (problem) => contender(problem, { bounds: true }),
    references: async (problem) => [await contender(problem)],
  });
}

export const checks: Group = {
  name: "checks",
  title: "What checking costs",
  rows: [
    timedRow({
      name: "checked solve, dense, n = 1000",
      against: "an unchecked solve",
      shape: DENSE,
      ours: denseSolve,
      references: async (problem) => [await denseSolve(problem, { check: false })],
    }),
    ...COMPACT.flatMap(awkwardRows),
    boundsRow(["dense, n = 64", { n: 64 }]),
    boundsRow(["dense, n = 1000", DENSE]),
    ...COMPACT.map(boundsRow),
  ],
};
