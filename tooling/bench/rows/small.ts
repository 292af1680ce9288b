import { dgesvLoop } from "../contenders/dgesv-loop.ts";
import { numbersOf, type RowSolver, returning, rowSolvers } from "../contenders/javascript.ts";
import { load } from "../packages.ts";
import type { Problem } from "../problem.ts";
import type { Contender } from "../race.ts";
import type { Group, Row } from "../row.ts";
import { inTable, timedRow } from "./timed-row.ts";

/** One solve is too short for the clock, so a run solves this many different systems. */
const SYSTEMS = 200;

function onEachBlock(problem: Problem, solver: RowSolver): Contender {
  const n = problem.n / SYSTEMS;
  const systems = Array.from({ length: SYSTEMS }, (_, i) => ({
    a: problem.rows(i * n, n),
    b: [...problem.b.subarray(i * n, (i + 1) * n)],
  }));
  return returning(
    problem,
    () => systems.map(({ a, b }) => solver(a, b)),
    (solutions) => solutions.flat(),
  );
}

/** numeric is the faster of the peers. */
function fromRows(n: number, check: boolean): Row {
  return timedRow({
    name: `${check ? "checked" : "unchecked"} solve from rows, n = ${n}`,
    against: "numeric",
    shape: { n: n * SYSTEMS, block: n },
    calls: SYSTEMS,
    async ours(problem) {
      const { solve } = await load("general");
      return onEachBlock(problem, check ? (a, b) => solve(a, b) : (a, b) => solve(a, b, { check: false }));
    },
    references: async (problem) => [onEachBlock(problem, (await rowSolvers()).numeric)],
    peers: async (problem) => ({ "ml-matrix": onEachBlock(problem, (await rowSolvers())["ml-matrix"]) }),
  });
}

function batchRow(check: boolean): Row {
  return timedRow({
    name: `${check ? "checked" : "unchecked"} solveBatch, 10⁵ systems, n = 4`,
    against: "OpenBLAS dgesv in a C loop",
    shape: { n: 4e5, block: 4 },
    async ours(problem) {
      const { solveBatch } = await load("general");
      const a = problem.blocks(4, "row-major");
      return returning(problem, () => solveBatch(a, problem.b, { n: 4, check }).x, numbersOf);
    },
    references: (problem) => dgesvLoop(problem, 4),
  });
}

export const small: Group = {
  name: "small",
  title: "Small systems",
  rows: [
    ...[4, 16].flatMap((n) => [fromRows(n, false), inTable("small", fromRows(n, true))]),
    batchRow(false),
    inTable("small", batchRow(true)),
  ],
};
