import { returning } from "../contenders/javascript.ts";
import { denseInput } from "../contenders/linsys.ts";
import { load } from "../packages.ts";
import type { Problem } from "../problem.ts";
import type { Group, Row } from "../row.ts";
import { timedRow } from "./timed-row.ts";

const DEFINITE = { hermitian: true, dominant: true };

function restoreRow(kind: "factor" | "cholesky"): Row {
  let bytes: Uint8Array;
  return timedRow({
    name: `restore of ${kind}, n = 3000`,
    against: "a copy of the bytes",
    target: 3,
    slowdown: null,
    shape: { n: 3000, ...(kind === "cholesky" && DEFINITE) },
    async ours(problem) {
      const linsys = await load("linsys");
      const a = await denseInput(problem);
      bytes = linsys.serialize(kind === "factor" ? linsys.factor(a) : linsys.cholesky(a));
      return returning(
        problem,
        () => linsys.restore(bytes),
        (f) => f.solve(problem.b) as Float64Array,
      );
    },
    references() {
      let copy: Uint8Array;
      const check = (): void => {
        if (Buffer.compare(copy, bytes) !== 0) throw new Error("wrong answer: the copy differs");
      };
      const run = (): void => {
        copy = bytes.slice();
      };
      return [{ run, check }];
    },
  });
}

async function factored(problem: Problem) {
  const [{ cholesky }, a] = [await load("linsys"), await denseInput(problem)];
  return () => cholesky(a);
}

const append = timedRow({
  name: "append, n = 2000",
  against: "a Cholesky factorization",
  target: 0.1,
  slowdown: null,
  shape: { n: 2000, ...DEFINITE },
  async ours(problem) {
    const { n, a, b } = problem;
    const [f, column] = [(await factored(problem))(), a.subarray(n * (n - 1))];
    const run = () => f.append(column);
    return { ...returning(problem, run, () => f.solve(b) as Float64Array), reset: () => f.remove(n - 1) };
  },
  references: async (problem) => [
    returning(problem, await factored(problem), (f) => f.solve(problem.b) as Float64Array),
  ],
});

export const kept: Group = {
  name: "kept",
  title: "Factors that are kept",
  rows: [restoreRow("factor"), restoreRow("cholesky"), append],
};
