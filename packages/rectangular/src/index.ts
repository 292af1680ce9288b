import type { LeastSquares } from "./api.ts";
import { makeLeastSquares } from "./fit/least-squares.ts";

export { LinsysError } from "@linsys/core";
export type * from "./api.ts";
export { nullSpace, pseudoInverse } from "./fit/subspaces.ts";
export { qr } from "./qr/object.ts";

/**
 * Finds the shortest x that minimises Σ wᵢ |(A x − b)ᵢ|² + damping² ‖x‖², for a matrix of any shape and rank.
 * @function
 */
export const leastSquares: LeastSquares = /* @__PURE__ */ makeLeastSquares();
