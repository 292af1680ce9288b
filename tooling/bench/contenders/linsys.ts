// The public `solve` of each structure, on input that is already in its form.
import { load } from "../packages.ts";
import type { Problem } from "../problem.ts";
import type { Contender } from "../race.ts";
import { numbersOf, returning } from "./javascript.ts";

export type Form = "column-major" | "row-major" | "rows";

export async function denseSolve(
  problem: Problem,
  check: boolean,
  form: Form = "column-major",
): Promise<Contender> {
  const { matrix, solve } = await load("general");
  const { n, b } = problem;
  const data = form === "row-major" ? problem.store(n * n, (i, j) => i * n + j) : problem.a;
  const a = form === "rows" ? problem.rows() : matrix(data, { rows: n, cols: n, order: form });
  return returning(problem, () => solve(a, b, { check }), numbersOf);
}

export async function tridiagonalSolve(problem: Problem): Promise<Contender> {
  const { solve, tridiagonal } = await load("tridiag");
  const [lower, diagonal, upper] = [-1, 0, 1].map((k) => problem.diagonal(k));
  const a = tridiagonal({ lower, diagonal, upper });
  return returning(problem, () => solve(a, problem.b), numbersOf);
}

export async function bandSolve(problem: Problem): Promise<Contender> {
  const { band, solve } = await load("band");
  const { n, bandwidth } = problem;
  const offsets = Array.from({ length: 2 * bandwidth + 1 }, (_, i) => i - bandwidth);
  const a = band({ n, diagonals: Object.fromEntries(offsets.map((k) => [k, problem.diagonal(k)])) });
  return returning(problem, () => solve(a, problem.b), numbersOf);
}
