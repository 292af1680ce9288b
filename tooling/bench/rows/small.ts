import { dgesvLoop } from "../contenders/dgesv-loop.ts";
import { numbersOf, type RowSolver, returning, rowSolvers } from "../contenders/javascript.ts";
import { load } from "../packages.ts";
import { Problem } from "../problem.ts";
import { type Contender, race } from "../race.ts";
import type { Group, Row } from "../row.ts";

/** One solve is too short for the clock, so a run solves this many different systems. */
const SYSTEMS = 200;
const BATCH = 100_000;

function fromRows(n: number, check: boolean, peer: "ml-matrix" | "numeric", target: number): Row {
  return {
    name: `${check ? "checked" : "unchecked"} solve from rows, n = ${n}`,
    against: peer,
    target,
    async measure() {
      const problem = new Problem({ n: n * SYSTEMS, block: n });
      const systems = Array.from({ length: SYSTEMS }, (_, i) => ({
        a: problem.rows(i * n, n),
        b: [...problem.b.subarray(i * n, (i + 1) * n)],
      }));
      const onEach = (solver: RowSolver): Contender =>
        returning(
          problem,
          () => systems.map(({ a, b }) => solver(a, b)),
          (solutions) => solutions.flat(),
        );
      const { solve } = await load("general");
      const ours = onEach(check ? (a, b) => solve(a, b) : (a, b) => solve(a, b, { check: false }));
      const { samples, seconds = 0 } = race({ ours, references: [onEach((await rowSolvers())[peer])] });
      return { samples, seconds: seconds / SYSTEMS };
    },
  };
}

export const small: Group = {
  name: "small",
  title: "Small systems",
  rows: [
    ...[4, 16].flatMap((n) => [fromRows(n, false, "ml-matrix", 1), fromRows(n, false, "numeric", 1)]),
    fromRows(4, true, "ml-matrix", 2),
    fromRows(16, true, "ml-matrix", 1),
    {
      name: "unchecked solveBatch, 10⁵ systems, n = 4",
      against: "OpenBLAS dgesv in a C loop",
      target: 0.7,
      async measure() {
        const { solveBatch } = await load("general");
        const problem = new Problem({ n: 4 * BATCH, block: 4 });
        const a = problem.blocks(4, "row-major");
        const ours = returning(problem, () => solveBatch(a, problem.b, { n: 4, check: false }).x, numbersOf);
        const measurement = race({ ours, references: dgesvLoop(problem, 4) });
        return { ...measurement, note: measurement.note && "needs OpenBLAS and a C compiler (cc)" };
      },
    },
  ],
};
