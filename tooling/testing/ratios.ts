// LAPACK's test ratios. Each is an error over what rounding explains, so it should be below THRESHOLD; NaN fails too.
import {
  abs,
  accurateResidual,
  eliminate,
  identity,
  inverse,
  magnitudes,
  mapEntries,
  norm1,
  normInf,
  normMax,
  op,
  product,
  type Readable,
  type Rows,
  rowsOf,
  subtract,
} from "./oracle.ts";

export const THRESHOLD = 30;

const ratio = (error: number, allowed: number): number => (error === 0 ? 0 : error / allowed);
const columns = (a: Readable): Rows[] => op(rowsOf(a)).map((column) => op([column]));

/** ‖rebuilt − A‖₁ ÷ (n ‖A‖₁ ε). */
export function factorRatio(a: Rows, rebuilt: Readable, epsilon: number): number {
  return ratio(norm1(subtract(rowsOf(rebuilt), a)), a.length * norm1(a) * epsilon);
}

/** The worst column's ‖b − A x‖₁ ÷ (‖A‖₁ ‖x‖₁ ε). */
export function solveRatio(a: Rows, x: Readable, b: Readable, epsilon: number): number {
  const [size, solutions] = [norm1(a), columns(x)];
  const residuals = columns(subtract(rowsOf(b), product(a, rowsOf(x))));
  return Math.max(0, ...residuals.map((r, j) => ratio(norm1(r), size * norm1(solutions[j]) * epsilon)));
}

/** ‖I − X A‖₁ ÷ (n ‖A‖₁ ‖X‖₁ ε). */
export function inverseRatio(a: Rows, computed: Readable, epsilon: number): number {
  const x = rowsOf(computed);
  return ratio(norm1(subtract(identity(a.length), product(x, a))), a.length * norm1(a) * norm1(x) * epsilon);
}

/** The estimate over the true reciprocal condition number, or the other way round if that is larger. */
export function conditionRatio(a: Rows, rcond: number, norm: "one" | "inf" = "one"): number {
  const measure = norm === "one" ? norm1 : normInf;
  const truth = a.length === 0 ? 1 : 1 / (measure(a) * measure(inverse(a)));
  return Math.max(rcond / truth, truth / rcond);
}

/** max|x − exact| ÷ max|x| for each column. */
export function forwardErrors(x: Readable, exact: Readable): number[] {
  const truth = columns(exact);
  return columns(x).map((column, j) => ratio(normMax(subtract(column, truth[j])), normMax(column)));
}

/** The same against the exact solution of A X = B, to several digits: x − x* = A⁻¹(A x − b). */
export function trueErrors(a: Rows, x: Readable, b: Readable): number[] {
  const errors = columns(eliminate(a, accurateResidual(a, rowsOf(x), rowsOf(b))).x);
  return columns(x).map((column, j) => ratio(normMax(errors[j]), normMax(column)));
}

/** max |b − A x|ᵢ ÷ (|A||x| + |b|)ᵢ for each column. */
export function backwardErrors(a: Rows, x: Readable, b: Readable): number[] {
  const [solution, rhs] = [rowsOf(x), rowsOf(b)];
  const sizes = product(magnitudes(a), magnitudes(solution));
  const errors = mapEntries(subtract(rhs, product(a, solution)), (r, i, j) =>
    ratio(abs(r), sizes[i][j].re + abs(rhs[i][j])),
  );
  return columns(errors).map(normMax);
}
