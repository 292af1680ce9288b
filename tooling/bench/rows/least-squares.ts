import { numbersOf, returning, rowSolvers } from "../contenders/javascript.ts";
import { openBlasDrivers } from "../contenders/lapack.ts";
import { denseFit } from "../contenders/linsys.ts";
import type { Group, Row } from "../row.ts";
import { driverRow } from "./routine-rows.ts";
import { inTable, sizeName, timedRow } from "./timed-row.ts";

const target = { avx512: 0.9, avx2: 1 };

function checkedRow(m: number, n: number, rest: Pick<Row, "target" | "table"> = {}): Row {
  return timedRow({
    name: `checked leastSquares, ${sizeName(m)} × ${n}`,
    against: "OpenBLAS dgelsd",
    ...rest,
    shape: { m, n },
    ours: denseFit,
    references: (problem) => openBlasDrivers("dgelsd", problem),
    async peers(problem) {
      const [a, b, { "ml-matrix": solve }] = [problem.rows(), [...problem.b], await rowSolvers()];
      return { "ml-matrix": returning(problem, () => solve(a, b), numbersOf) };
    },
  });
}

export const leastSquares: Group = {
  name: "fit",
  title: "Least squares",
  rows: [
    inTable("dense", driverRow("dgels", 500, { m: 4000, target })),
    driverRow("dgels", 20, { m: 1e5, target }),
    driverRow("dgelsy", 500, { m: 4000 }),
    checkedRow(4000, 500, { target: { avx512: 1, avx2: 1.1 }, table: "dense" }),
    checkedRow(1e5, 20),
  ],
};
