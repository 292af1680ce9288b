import { numpy } from "../contenders/javascript.ts";
import { openBlasDrivers } from "../contenders/lapack.ts";
import { denseSolve, type Form, tridiagonalSolve } from "../contenders/linsys.ts";
import { Problem } from "../problem.ts";
import { type Contender, race } from "../race.ts";
import type { Group, Row } from "../row.ts";

const REFERENCES = {
  "OpenBLAS dgesv": async (problem) => openBlasDrivers("dgesv", problem),
  "numpy-ts": async (problem) => [await numpy(problem)],
  "unchecked solve": async (problem) => [await denseSolve(problem, false)],
} satisfies Record<string, (problem: Problem) => Promise<Contender[]>>;

function denseRow(check: boolean, form: Form, against: keyof typeof REFERENCES, target: number): Row {
  return {
    name: `${check ? "checked" : "unchecked"} solve, n = 1000, ${form}`,
    against,
    target,
    async measure() {
      const problem = new Problem({ n: 1000 });
      return race({
        ours: await denseSolve(problem, check, form),
        references: await REFERENCES[against](problem),
      });
    },
  };
}

export const solve: Group = {
  name: "public",
  title: "The public solve",
  rows: [
    denseRow(false, "column-major", "OpenBLAS dgesv", 2.6),
    denseRow(false, "row-major", "OpenBLAS dgesv", 2.6),
    denseRow(false, "rows", "OpenBLAS dgesv", 2.6),
    denseRow(false, "row-major", "numpy-ts", 0.5),
    denseRow(true, "column-major", "unchecked solve", 1.25),
    {
      name: "checked tridiagonal solve, n = 10⁶",
      against: "OpenBLAS dgtsvx",
      target: 0.5,
      async measure() {
        const problem = new Problem({ n: 1e6, bandwidth: 1, dominant: true });
        return race({
          ours: await tridiagonalSolve(problem),
          references: openBlasDrivers("dgtsvx", problem),
        });
      },
    },
  ],
};
