// Solvers that return x: linsys's public API and the JavaScript peers.
import type { Problem } from "../problem.ts";
import type { Contender } from "../race.ts";

/** A contender that returns its result. `read` lists it column by column, outside the timing. */
export function returning<X>(problem: Problem, solve: () => X, read: (x: X) => ArrayLike<number>): Contender {
  let x: X;
  return {
    run() {
      x = solve();
    },
    check: () => problem.check(read(x)),
  };
}

/** The numbers of a typed array or of a core vector or matrix. */
export function numbersOf(x: unknown): Float64Array {
  return (x as { data?: Float64Array }).data ?? (x as Float64Array);
}

export type RowSolver = (a: number[][], b: number[]) => number[];

/** The peers that take arrays of rows. */
export async function rowSolvers(): Promise<Record<"ml-matrix" | "numeric", RowSolver>> {
  const { Matrix, solve } = await import("ml-matrix");
  // numeric has no types.
  const { default: numeric } = await import("numeric" as string);
  return {
    "ml-matrix": (a, b) => solve(new Matrix(a), Matrix.columnVector(b)).to1DArray(),
    numeric: numeric.solve,
  };
}

export async function numpy(problem: Problem): Promise<Contender> {
  const np = await import("numpy-ts");
  const [a, b] = [np.array(problem.rows()), np.array([...problem.b])];
  return returning(
    problem,
    () => np.linalg.solve(a, b),
    (x) => {
      const values = x.toArray() as number[];
      x.dispose();
      return values;
    },
  );
}

/** Past this order, the peers that take rows need many seconds for one solve. */
const LARGEST_FROM_ROWS = 1000;

/** The peers that can solve a real dense system with one right-hand side. */
export async function densePeers(problem: Problem): Promise<Record<string, Contender>> {
  const peers: Record<string, Contender> = { "numpy-ts": await numpy(problem) };
  if (problem.n > LARGEST_FROM_ROWS) return peers;
  const [a, b] = [problem.rows(), [...problem.b]];
  for (const [name, solve] of Object.entries(await rowSolvers())) {
    peers[name] = returning(problem, () => solve(a, b), numbersOf);
  }
  return peers;
}
