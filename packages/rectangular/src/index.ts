import type { Restore, Serialize } from "@linsys/refine";
import { makeRestore, makeSerialize } from "@linsys/refine/internal";
import type { LeastSquares, Qr } from "./api.ts";
import { makeLeastSquares } from "./fit/least-squares.ts";
import { rectangularObjects } from "./saved.ts";

export type { Complex, DenseMatrix, MatrixInput, RightHandSide, Vector } from "@linsys/core";
export { isLinsysError, LinsysError, matrix, multiply, vector, zeros } from "@linsys/core";
export type * from "./api.ts";
export { nullSpace, pseudoInverse } from "./fit/subspaces.ts";
export { qr } from "./qr/object.ts";

/**
 * Finds the shortest x that minimises Σ wᵢ |(A x − b)ᵢ|² + damping² ‖x‖², for a matrix of any shape and rank.
 * @function
 */
export const leastSquares: LeastSquares = /* @__PURE__ */ makeLeastSquares();

/**
 * The bytes of a factorization of this package, for a file, a cache or another thread.
 * @function
 */
export const serialize: Serialize = /* @__PURE__ */ makeSerialize(rectangularObjects);

/**
 * The factorization that `serialize` saved. Bytes that are cut, changed or from a newer release throw `parse`.
 * @function
 */
export const restore: Restore<Qr> = /* @__PURE__ */ makeRestore(rectangularObjects);
