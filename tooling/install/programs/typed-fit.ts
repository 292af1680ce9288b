// The counterpart of typed.ts for @linsys/rectangular, which has no `solve`.

import type { Complex, DenseMatrix, LeastSquaresResult, Qr } from "linsys";
import { isLinsysError, leastSquares, matrix, nullSpace, pseudoInverse, qr } from "linsys";

const a = matrix(Float64Array.of(1, 0, 1, 1, 1, 2, 1, 3), { rows: 4, cols: 2, order: "row-major" });
const b = [2, 2, 4, 8];

export const fit: LeastSquaresResult<number[], number> = leastSquares(a, b);
export const many = leastSquares(a, [[2], [2], [4], [8]]);
export const norms: number[] = many.residualNorm;
export const complex: Complex[] = leastSquares([[{ re: 0, im: 1 }]], [1]).x;
export const factors: Qr<false> = qr(a, { pivot: true });
export const typed: Float64Array = factors.solve(Float64Array.from(b));
export const inverse: DenseMatrix<false> = pseudoInverse(a);
export const basis = nullSpace([[1, 1]]);

const found = [fit.x, norms, complex[0]?.im, typed, inverse.rows, basis.cols].join(" ");
if (found !== "1,2 2 -1 1,2 2 1") throw new Error(`The results are ${found}`);

export let code = "";
try {
  leastSquares(a, [1]);
} catch (error) {
  if (isLinsysError(error)) code = error.code;
}
if (code !== "shape") throw new Error(`The code is "${code}"`);
