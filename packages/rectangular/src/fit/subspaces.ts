import { type DenseMatrix, type IsComplex, LinsysError, type MatrixInput } from "@linsys/core";
import { inWorkspace, largestEntry, toMatrix, type View, type Workspace } from "@linsys/core/internal";
import type { RankOptions } from "../api.ts";
import { qrWork } from "../householder/factor.ts";
import { criterionOf, decide } from "./decide.ts";
import { checkRankOptions, inFull, readRectangle } from "./read.ts";

/** Ends a call with a matrix as its result. Throws `non-finite` if that has overflowed. */
export function finishWith(space: Workspace, name: string, result: View): DenseMatrix {
  const matrix = toMatrix(result);
  if (!Number.isFinite(largestEntry(result)))
    throw new LinsysError("non-finite", `${name} overflows the range of numbers. Scale a nearer to 1.`);
  space.finish();
  return matrix;
}

function derive(
  caller: "nullSpace" | "pseudoInverse",
  input: unknown,
  options: RankOptions = {},
): DenseMatrix {
  return inWorkspace((space) => {
    checkRankOptions(caller, options);
    const a = inFull(readRectangle(space, input));
    space.watch(options.onProgress);
    space.expect(3 * qrWork(a.rows, a.cols));
    const solver = decide(space, space, { a }, criterionOf(a, options));
    return finishWith(space, `The result of ${caller}`, solver[caller](space));
  });
}

/** Orthonormal columns that span the x with A x = 0. There are cols − rank of them, and so none for independent columns. */
export function nullSpace<A extends MatrixInput>(a: A, options?: RankOptions): DenseMatrix<IsComplex<A>> {
  return derive("nullSpace", a, options) as DenseMatrix<IsComplex<A>>;
}

/** The Moore-Penrose inverse, for any shape and rank. To apply it to a b, `leastSquares` is faster and more accurate. */
export function pseudoInverse<A extends MatrixInput>(a: A, options?: RankOptions): DenseMatrix<IsComplex<A>> {
  return derive("pseudoInverse", a, options) as DenseMatrix<IsComplex<A>>;
}
