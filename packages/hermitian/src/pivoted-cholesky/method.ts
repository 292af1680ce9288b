// What `pivotedCholesky` keeps, and the checked solve with it.
import { isLinsysError, LinsysError } from "@linsys/core";
import {
  asInput,
  type ColumnsData,
  columnOf,
  columnsOf,
  copyView,
  epsilon,
  inWorkspace,
  largestEntry,
  largestModulus,
  newView,
  type Stored,
  sumOfMagnitudes,
  type View,
  type Workspace,
  wrapMatrix,
} from "@linsys/core/internal";
import type { SubstituteOptions } from "@linsys/refine";
import { Factored, Request } from "@linsys/refine/internal";
import { choleskyFamily } from "../cholesky/object.ts";
import { dependenceOf, gramOf, solveShortest } from "./solve.ts";

/** A[p[i]][p[j]] = (L Lᴴ)[i][j] for p = `order`, as plain data. */
export interface PivotedFactors {
  readonly order: Int32Array;
  /** n×rank, in full storage with zeros above the diagonal. */
  readonly lower: ColumnsData;
  /** A₁₁, the rows and columns of A that gave the pivots, as a packed upper triangle. */
  readonly leading: ColumnsData;
  /** The size of the pivots that counted as zero. */
  readonly tolerance: number;
  /** Whether A was given in single precision. */
  readonly rounded: boolean;
}

/** A function that overwrites C, which fills its array, with A⁻¹C. A is factored on the first call. */
function inverseOf(matrix: () => Stored, uplo: "lower" | "upper"): (c: View, check: boolean) => void {
  let f: Factored | undefined;
  return (c, check) => {
    f ??= new Factored("solve", choleskyFamily, { uplo }).refactor(asInput(matrix()));
    const out = wrapMatrix(c.data, c.complex, c.rows, c.cols, "column-major");
    f.solve(out, { out, check });
  };
}

/** Throws unless what is left of each b could come from the entries that were dropped, or from rounding. */
function checkConsistent(
  { tolerance, rounded, lower }: PivotedFactors,
  request: Request,
  left: View,
  x: View,
): void {
  const slack = Math.sqrt(epsilon(rounded || request.operand.view.single));
  const size = largestEntry(request.b);
  for (let j = 0; j < x.cols; j++) {
    const outside = largestModulus(columnOf(left, j));
    // The parts of a complex b are as large as the whole.
    const scale = x.cols > request.operand.view.cols ? size : largestEntry(request.b.column(j));
    if (outside <= slack * scale + tolerance * sumOfMagnitudes(x.column(j))) continue;
    throw new LinsysError(
      "singular",
      `a has rank ${lower.cols} of ${lower.rows}, and b is not in its range, so there is no solution. With check: false, solve gives the x of least squares.`,
      { index: lower.cols },
    );
  }
}

/** The `solve` of these factors. It goes through the driver on A₁₁, and so at full rank keeps the promise. */
export function solverOf(
  f: PivotedFactors,
): (b: unknown, options: Pick<SubstituteOptions, "out" | "check">) => unknown {
  const { order, lower } = f;
  const { rows: n, cols: rank, complex } = lower;
  let dependence: View | undefined;
  const withLeading = inverseOf(() => columnsOf(f.leading), "upper");
  const withGram = inverseOf(() => inWorkspace((space) => gramOf(space, dependence as View)), "lower");

  const solvePermuted = (space: Workspace, request: Request, y: View, check: boolean): View => {
    if (rank === n) {
      withLeading(y, check);
      return y;
    }
    dependence ??= dependenceOf(space, columnsOf(lower).view());
    const x = newView(y, n, y.cols);
    solveShortest(
      space,
      dependence,
      y,
      x,
      (c) => withGram(c, check),
      (c) => withLeading(c, check),
    );
    if (check) checkConsistent(f, request, y, x);
    return x;
  };

  return (b, { out, check = true }) =>
    inWorkspace((space) => {
      const request = new Request(space, b, n, complex, { out });
      if (check) request.checkFinite();
      const [y, x] = [
        newView({ complex, single: false }, n, request.b.cols),
        request.room({ complex, single: false }, false),
      ];
      order.forEach((from, i) => {
        copyView(y.row(i), request.b.row(from));
      });
      try {
        const permuted = solvePermuted(space, request, y, check);
        order.forEach((to, i) => {
          copyView(x.row(to), permuted.row(i));
        });
      } catch (error) {
        if (!isLinsysError(error) || !["ill-conditioned", "not-positive-definite"].includes(error.code))
          throw error;
        const unknowns = (error.unknowns ?? [error.index as number])
          .map((i) => order[i])
          .sort((i, j) => i - j);
        throw new LinsysError(
          "ill-conditioned",
          `a is too ill-conditioned to solve at rank ${rank}. Least determined: ${unknowns.map((i) => `x[${i}]`).join(", ")}. Give pivotedCholesky a larger tolerance.`,
          { rcond: error.rcond ?? 0, unknowns },
        );
      }
      if (check)
        request.conclude(
          Array.from({ length: x.cols }, (_, j) => ({
            size: largestModulus(columnOf(x, j)),
            trusted: true,
            forward: 0,
            backward: 0,
            condition: 1,
          })),
        );
      return request.finish(x);
    });
}
