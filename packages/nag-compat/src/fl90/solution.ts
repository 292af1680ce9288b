// The right-hand sides of a procedure, which become its solutions, and their error bounds.
import {
  type Entries,
  inWorkspace,
  norm,
  type Operand,
  readOperand,
  type Transpose,
  type Workspace,
} from "@linsys/core/internal";
import { refineWithBounds, type Solver } from "@linsys/refine/internal";
import { checkOutput, overwriter, type RealOutput, readTranspose, workingCopy } from "./arguments.ts";
import { type ErrorKeyword, stop } from "./error.ts";

/** The keywords of every procedure that solves. */
export interface SolutionKeywords extends ErrorKeyword {
  /** "N" for A X = B, the default; "T" for Aᵀ X = B; "C" for Aᴴ X = B. */
  trans?: string;
  /** Receives the componentwise backward error of each solution. */
  bwd_err?: RealOutput;
  /** Receives a bound on max|x − x*| / max|x| for each solution. */
  fwd_err?: RealOutput;
}

export const SOLUTION_KEYWORDS = ["trans", "bwd_err", "fwd_err"];

export function wantsBounds({ bwd_err, fwd_err }: SolutionKeywords): boolean {
  return bwd_err !== undefined || fwd_err !== undefined;
}

export interface Solution {
  b: Operand;
  transpose: Transpose;
  /** Whether A or B is. */
  complex: boolean;
  /** Overwrites B with X. Given A, it also refines X and stores the bounds. */
  compute(solverIn: (space: Workspace) => Solver, a: Entries | undefined): void;
}

/** Checks `b` and the keywords against a matrix of order n. Nothing is written yet. */
export function prepareSolution(
  input: unknown,
  keywords: SolutionKeywords,
  n: number,
  complexMatrix: boolean,
): Solution {
  const { bwd_err, fwd_err } = keywords;
  const transpose = readTranspose(keywords.trans);
  const b = readOperand("b", input);
  if (b.view.rows !== n)
    stop(303, `b has ${b.view.rows} ${b.isVector ? "entries" : "rows"}, but the matrix has order ${n}`);
  const complex = complexMatrix || b.view.complex;
  const store = overwriter("b", input, b, complex);
  checkOutput("bwd_err", bwd_err, b.view.cols, 303);
  checkOutput("fwd_err", fwd_err, b.view.cols, 303);

  const compute: Solution["compute"] = (solverIn, a) =>
    inWorkspace((space) => {
      const [solver, x] = [solverIn(space), workingCopy(b.view, complex)];
      solver.solve(x, transpose);
      // fl90 takes ε as 2⁻⁵² in its forward bound, where LAPACK takes 2⁻⁵³.
      const errors = a
        ? refineWithBounds(
            space,
            a.complex === complex ? a : workingCopy(a, complex),
            solver,
            transpose,
            b.view,
            x,
            norm(a, "max"),
            { roundoff: Number.EPSILON },
          )
        : [];
      store(x);
      errors.forEach(({ backward, forward }, j) => {
        if (bwd_err) bwd_err[j] = backward;
        if (fwd_err) fwd_err[j] = forward;
      });
    });
  return { b, transpose, complex, compute };
}

/** Fails with code 201 for a zero in the given row, counted from 1, of the diagonal of `name`. */
export function failSingular(name: string, row: number): never {
  return stop(201, `diagonal entry ${row} of ${name} is exactly zero, so the matrix is singular`, {
    index: row - 1,
  });
}
