// C = A B for the matrix and the right-hand sides of a problem. B then solves A X = C, which the problem can check.
import { load } from "../packages.ts";
import type { Problem } from "../problem.ts";
import type { Contender } from "../race.ts";
import { routineOf } from "./lapack.ts";
import { type Argument, openBlas } from "./openblas.ts";

function gemm(name: string, problem: Problem, bind: (args: Argument[]) => () => unknown): Contender {
  const { n, nrhs } = problem;
  const single = /^[sc]/.test(name);
  const [a, b, c, one, zero] = [problem.a, problem.b, problem.b, [1, 0], [0, 0]].map((x) =>
    single ? new Float32Array(x) : new Float64Array(x),
  );
  return {
    reset: () => c.fill(0),
    run: bind(["N", "N", n, nrhs, n, one, a, n, b, n, zero, c, n]),
    check: () => problem.check(b, c, single ? 2 ** -23 : Number.EPSILON),
  };
}

export async function ourGemm(name: string, problem: Problem): Promise<Contender> {
  const routine = await routineOf(name);
  const scalar = (re: number): unknown => (problem.complex ? { re, im: 0 } : re);
  return gemm(name, problem, (args) => {
    const ours = Object.assign([...args], { 5: scalar(1), 10: scalar(0) });
    return () => routine(...ours);
  });
}

export function openBlasGemm(name: string, problem: Problem): Contender[] {
  const library = openBlas();
  return library ? [gemm(name, problem, (args) => library.bind(name, args, false))] : [];
}

/** The public `multiply`, which also allocates its result. */
export async function ourMultiply(problem: Problem): Promise<Contender> {
  const { matrix, multiply } = await load("core");
  const { n, nrhs } = problem;
  const a = matrix(problem.a, { rows: n, cols: n, order: "column-major" });
  const b = matrix(problem.b, { rows: n, cols: nrhs, order: "column-major" });
  let c: ArrayLike<number>;
  return {
    run() {
      c = multiply(a, b).data;
    },
    check: () => problem.check(problem.b, c),
  };
}
