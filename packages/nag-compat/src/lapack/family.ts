// What the drivers need to know about a kind of matrix. The two halves are apart so that a bundle with a
// simple driver leaves out what only the expert routines use.
import type { Columns, Entries, Transpose, View } from "@linsys/core/internal";
import type { Solver } from "@linsys/refine/internal";
import type { Floats } from "../runtime/routine.ts";
import { elementType, fullView, type Sized } from "../runtime/views.ts";

/** A factorization, on the arguments that hold its factors. */
export interface Factorization<Args> {
  /** Overwrites A, which lies where the factors go. @returns INFO. */
  factor(args: Args): number;
  /** B ← op(A)⁻¹B. */
  solve(args: Args, b: View, transpose: Transpose): void;
  /** Factors and, if INFO is 0, solves, where one step is faster than two. */
  factorAndSolve?(args: Args, b: View): number;
  /** v ← |A⁻¹| v, where the factors give that exactly. */
  inverseSizes?(args: Args, v: Float64Array): void;
}

/** The matrix itself, for the routines that take it beside its factors. */
export interface Coefficients<Args, FactorArgs> {
  /** All of A, whichever part is stored. */
  entries(args: Args): Entries;
  /** Copies A to where its factors go. */
  copyToFactors(args: Args & FactorArgs): void;
  /** The part that is stored, if the matrix can be equilibrated. */
  stored?(args: Args): Columns;
  /** The reciprocal pivot growth in the leading columns, if the expert driver reports it. */
  growth?(args: Args & FactorArgs, columns: number): number;
}

export interface WithFactors {
  af: Floats;
  ldaf?: number;
}

export interface RightHandSides extends Sized {
  nrhs: number;
  b: Floats;
  ldb: number;
  trans?: string;
}

export interface Solutions extends RightHandSides {
  x: Floats;
  ldx: number;
}

export function viewOfB(args: RightHandSides): View {
  return fullView(args, args.b, args.n, args.nrhs, args.ldb);
}

export function viewOfX(args: Solutions): View {
  return fullView(args, args.x, args.n, args.nrhs, args.ldx);
}

export function solverOf<Args>(
  args: Args & Sized,
  { solve, inverseSizes }: Pick<Factorization<Args>, "solve" | "inverseSizes">,
): Solver {
  return {
    ...elementType(args),
    n: args.n,
    solve: (b, transpose) => solve(args, b, transpose),
    bound:
      inverseSizes &&
      ((v) => {
        inverseSizes(args, v);
        return "exact";
      }),
  };
}
