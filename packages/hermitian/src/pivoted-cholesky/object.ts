import {
  type DenseMatrix,
  type IsComplex,
  LinsysError,
  type MatrixInput,
  type Output,
  type RightHandSide,
  type Solution,
} from "@linsys/core";
import {
  BOOLEAN,
  type Columns,
  checkOptions,
  columnsData,
  columnsOf,
  describeValue,
  doubles,
  doubleType,
  type Entries,
  epsilon,
  fillView,
  fullColumns,
  inWorkspace,
  largestEntry,
  loadEntries,
  newView,
  packedColumns,
  toDense,
  toMatrix,
  UPLO,
  type Workspace,
} from "@linsys/core/internal";
import type { FactorOptions, SubstituteOptions } from "@linsys/refine";
import { checkFinite, declare, heldInSingle } from "@linsys/refine/internal";
import { triangleWork } from "../storage.ts";
import { factorPivotedCholesky, largestOnDiagonal } from "./factor.ts";
import { type PivotedFactors, solverOf } from "./method.ts";

export interface PivotedCholeskyOptions extends Pick<FactorOptions, "uplo" | "onProgress"> {
  /** A pivot of this size or less, in the units of A, counts as zero. The default is n · ε · max aᵢᵢ. */
  tolerance?: number;
}

/** A[p[i]][p[j]] = (L Lᴴ)[i][j] for p = `permutation`, but for entries of about the tolerance. */
export interface PivotedCholesky<C extends boolean = boolean> {
  /** The number of pivots above the tolerance. */
  readonly rank: number;
  readonly permutation: number[];
  /** L as a fresh n×rank matrix, zero above a diagonal that is positive and does not increase. */
  lower(): DenseMatrix<C>;
  /** Solves A x = b into `out`. */
  solve<O extends Output>(b: RightHandSide, options: PivotedSolveOptions & { out: O }): O;
  /**
   * The shortest x with A x = b. It throws `singular` if b is not in the range of A, unless `check` is false: x is then
   * the shortest that minimises the residual.
   */
  solve<B extends RightHandSide, X extends Solution<C, B> = Solution<C, B>>(
    b: B,
    options?: PivotedSolveOptions,
  ): X;
}

type PivotedSolveOptions = Pick<SubstituteOptions, "out" | "check">;

/** The public object. Its functions need no `this`. */
export function pivotedObject(factors: PivotedFactors): PivotedCholesky {
  const solver = solverOf(factors);
  const object = {
    rank: factors.lower.cols,
    permutation: Array.from(factors.order),
    lower: () => toMatrix(columnsOf(factors.lower)),
    solve(b: unknown, options?: PivotedSolveOptions): unknown {
      checkOptions("solve", options, { out: "any", check: BOOLEAN });
      return solver(b, options ?? {});
    },
  };
  return Object.defineProperties(object, {
    linsysKind: { value: "pivotedCholesky" },
    linsysPivoted: { value: factors },
  }) as PivotedCholesky;
}

/** The packed upper triangle of A in these rows and columns. */
function principal(space: Workspace, a: Entries, lines: Int32Array): Columns {
  const { rows: n, complex } = a;
  const [whole, rank] = [space.matrix(doubleType(complex), n, n), lines.length];
  if (!a.solid || a.below < n - 1) fillView(whole, 0);
  loadEntries(space, whole, a);
  const data = doubles((rank * (rank + 1)) / 2, complex);
  for (let j = 0, q = 0; j < rank; j++) {
    for (let i = 0; i <= j; i++) {
      const p = whole.at(lines[i], lines[j]);
      data[q++] = whole.data[p];
      if (complex) data[q++] = whole.data[p + 1];
    }
  }
  return packedColumns(data, complex, rank, true);
}

/**
 * The rank and a factor of a positive semidefinite matrix, by Cholesky with the largest diagonal entry as each pivot.
 * It works in double precision, and throws `not-positive-definite` for a matrix that is clearly indefinite.
 */
export function pivotedCholesky<A extends MatrixInput>(
  a: A,
  options?: PivotedCholeskyOptions,
): PivotedCholesky<IsComplex<A>> {
  checkOptions("pivotedCholesky", options, { uplo: UPLO, tolerance: "any", onProgress: "function" });
  const { uplo, tolerance, onProgress } = options ?? {};
  if (tolerance !== undefined && !(Number.isFinite(tolerance) && tolerance >= 0)) {
    throw new LinsysError(
      "argument",
      `pivotedCholesky: tolerance must be a finite number, 0 or more, not ${describeValue(tolerance)}.`,
    );
  }
  return inWorkspace((space) => {
    const { stored, entries } = declare(space, a, "hermitian", { uplo });
    checkFinite("a", entries);
    const n = entries.rows;
    // The entries are known no better than their own type holds them.
    const rounded = heldInSingle(a, stored);
    const roundoff = epsilon(rounded);
    const size = largestOnDiagonal(stored);
    const limit = tolerance ?? n * roundoff * size;
    const l = newView({ complex: entries.complex, single: false }, n, n);
    const order = new Int32Array(n);
    space.watch(onProgress);
    space.expect(triangleWork(n));
    const rank = factorPivotedCholesky(space, fullColumns(l), false, order, limit, entries);
    // No entry of a semidefinite matrix exceeds its diagonal, and what is left has none above the limit.
    if (!(largestEntry(l.block(rank, rank)) <= limit + Math.sqrt(roundoff) * size)) {
      throw new LinsysError(
        "not-positive-definite",
        `a is not positive semidefinite: no pivot is left after ${rank}, but the rest is not negligible. Use ldl for an indefinite matrix.`,
        { index: rank },
      );
    }
    const pivots = order.map((i) => i - 1);
    const lower = fullColumns(rank === n ? l : toDense(l.block(0, 0, n, rank), l));
    const leading = principal(space, entries, pivots.subarray(0, rank));
    space.finish();
    const factors = {
      order: pivots,
      lower: columnsData(lower),
      leading: columnsData(leading),
      tolerance: limit,
      rounded,
    };
    return pivotedObject(factors) as PivotedCholesky<IsComplex<A>>;
  });
}
