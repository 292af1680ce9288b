// `leastSquares` with the sparse solver behind it.
import { doubleType } from "@linsys/core/internal";
import type { LeastSquares } from "@linsys/rectangular";
import { compactSolver, makeLeastSquares, makeRegression } from "@linsys/rectangular/internal";
import { SparseOperator, sparseLdlMethod } from "@linsys/sparse/internal";

const bySparseLdl = /* @__PURE__ */ compactSolver((space, k) => {
  const operator = new SparseOperator(k, "auto");
  const analysis = sparseLdlMethod.analyse?.(space, operator, undefined) as Parameters<
    typeof sparseLdlMethod.work
  >[1];
  // Refinement takes about as long again.
  space.expect(2 * sparseLdlMethod.work(operator, analysis));
  const factors = sparseLdlMethod.factor(space, operator, doubleType(k.complex), space, analysis);
  return factors.info ? undefined : (space, z) => sparseLdlMethod.solve(space, factors, z, false);
});

/**
 * Finds the shortest x that minimises Σ wᵢ |(A x − b)ᵢ|² + damping² ‖x‖², for a matrix of any shape and rank.
 * A sparse matrix of full rank is not expanded.
 * @function
 */
export const leastSquares: LeastSquares = /* @__PURE__ */ makeLeastSquares(bySparseLdl);

/** `leastSquares`, with standard errors and residuals for each right-hand side. */
export const regression = /* @__PURE__ */ makeRegression(bySparseLdl);
