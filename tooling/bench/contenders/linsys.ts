// The public solvers of each structure, on input that is already in its form.
import type { SolveOptions } from "@linsys/refine";
import { load } from "../packages.ts";
import type { Problem } from "../problem.ts";
import type { Contender } from "../race.ts";
import { numbersOf, returning } from "./javascript.ts";

export type Form = "column-major" | "row-major" | "rows";

export interface Job extends Pick<SolveOptions, "check" | "precision"> {
  /** Cholesky in place of LU. */
  definite?: boolean;
  /** `solveWithBounds` in place of `solve`. */
  bounds?: boolean;
}

type Solver = () => Float64Array;

function solver(structure: object, a: unknown, b: Float64Array, { definite, bounds, ...rest }: Job): Solver {
  const { solve, solveWithBounds } = structure as typeof import("linsys");
  const options = { ...rest, ...(definite && { structure: "positive-definite" as const }) };
  const matrix = a as number[][];
  return bounds ? () => solveWithBounds(matrix, b, options).x : () => solve(matrix, b, options);
}

export async function denseInput(problem: Problem, form: Form = "column-major") {
  const { m, n } = problem;
  if (form === "rows") return problem.rows();
  const data = form === "row-major" ? problem.store(m * n, (i, j) => i * n + j) : problem.a;
  return (await load("core")).matrix(data, { rows: m, cols: n, order: form });
}

export async function denseSolve(problem: Problem, job: Job = {}, form?: Form): Promise<Contender> {
  const structure = await load(job.definite ? "hermitian" : "general");
  return returning(problem, solver(structure, await denseInput(problem, form), problem.b, job), numbersOf);
}

export async function denseFit(problem: Problem): Promise<Contender> {
  const [{ leastSquares }, a] = [await load("rectangular"), await denseInput(problem)];
  return returning(problem, () => leastSquares(a, problem.b).x, numbersOf);
}

/** `f.solve`, with factors that are found beforehand. */
export async function keptSolve(problem: Problem): Promise<Contender> {
  const factors = (await load("general")).factor(await denseInput(problem));
  const options = { out: new Float64Array(problem.n) };
  return returning(problem, () => factors.solve(problem.b, options), numbersOf);
}

/** The solver of @linsys/tridiag for three diagonals, and of @linsys/band for more. */
export async function compactSolver(problem: Problem, job: Job = {}): Promise<Solver> {
  const { n, bandwidth, b } = problem;
  const { band, tridiagonal } = await load("core");
  if (bandwidth === 1) {
    const [lower, diagonal, upper] = [-1, 0, 1].map((k) => problem.diagonal(k));
    return solver(await load("tridiag"), tridiagonal({ lower, diagonal, upper }), b, job);
  }
  const offsets = Array.from({ length: 2 * bandwidth + 1 }, (_, i) => i - bandwidth);
  const a = band({ n, diagonals: Object.fromEntries(offsets.map((k) => [k, problem.diagonal(k)])) });
  return solver(await load("band"), a, b, job);
}

export async function compactSolve(problem: Problem, job: Job = {}): Promise<Contender> {
  return returning(problem, await compactSolver(problem, job), numbersOf);
}
