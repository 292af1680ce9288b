import type { LeastSquares } from "@linsys/rectangular";
import { makeLeastSquares, makeRegression } from "@linsys/rectangular/internal";

/**
 * Finds the shortest x that minimises Σ wᵢ |(A x − b)ᵢ|² + damping² ‖x‖², for a matrix of any shape and rank.
 * @function
 */
export const leastSquares: LeastSquares = /* @__PURE__ */ makeLeastSquares();

/** `leastSquares`, with standard errors and residuals for each right-hand side. */
export const regression = /* @__PURE__ */ makeRegression();
