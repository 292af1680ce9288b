// Damping for a matrix A₁G of lower rank. It acts on x = G⁺y, and so y is fitted by A₁ with the rows damping · G⁺ below.
import {
  copyView,
  doubles,
  doubleType,
  fillMatrix,
  fillView,
  modulus,
  type Storage,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import type { Problem } from "../augmented/system.ts";
import type { Dependence } from "./dependence.ts";
import type { DenseFullRank, Doubt } from "./full-rank.ts";

/** A copy with rows of zeros below, to make this many in all. */
export function padded(storage: Storage, a: View, rows: number): View {
  const copy = storage.matrix(doubleType(a.complex), rows, a.cols);
  copyView(copy.block(0, 0, a.rows), a);
  fillView(copy.block(a.rows, 0), 0);
  return copy;
}

function moduli(space: Workspace, a: View): View {
  const sizes = space.matrix(doubleType(false), a.rows, a.cols);
  for (let j = 0; j < a.cols; j++)
    for (let i = 0; i < a.rows; i++) sizes.set(i, j, modulus(a.re(i, j), a.im(i, j)));
  return sizes;
}

/**
 * Adds `factor` times a bound on the errors in P, a computed G⁺, to `errors`. To first order that is |P| (|I − G P| + |ΔG||P|),
 * where ΔG holds the errors of G and the rounding of the product. Errors in the null space of G do not change ‖P y‖ to that order.
 */
function addInverseErrors(
  space: Workspace,
  errors: View,
  { g, doubts }: Dependence,
  p: View,
  factor: number,
): void {
  const { kernels } = space;
  const mark = space.mark();
  const residual = space.matrix(g, g.rows, g.rows);
  fillMatrix(residual, 0, 1);
  kernels.addProduct(residual, g, p, -1);
  const [misses, sizes] = [moduli(space, residual), moduli(space, p)];
  kernels.addProduct(misses, doubts, sizes, 1);
  kernels.addProduct(misses, moduli(space, g), sizes, Math.sqrt(g.cols) * Number.EPSILON);
  kernels.addProduct(errors, sizes, misses, factor);
  space.release(mark);
}

/** The problem that y solves, and the errors in its matrix. `coefficients` has the factors of G. */
export function withDampingRows(
  space: Workspace,
  storage: Storage,
  independent: View,
  { weights, damping = 0 }: Problem,
  dependence: Dependence,
  coefficients: DenseFullRank,
): { problem: Problem; doubt: Doubt } {
  const rows = independent.rows + dependence.g.cols;
  const a = padded(storage, independent, rows);
  const errors = storage.matrix(doubleType(false), rows, a.cols);
  fillView(errors, 0);
  const mark = space.mark();
  const inverse = coefficients.pseudoInverse(space);
  addInverseErrors(space, errors.block(independent.rows, 0), dependence, inverse, damping);
  space.kernels.scale(inverse, damping, 0);
  copyView(a.block(independent.rows, 0), inverse);
  space.release(mark);
  const allWeights = weights && doubles(rows).fill(1);
  if (weights) allWeights?.set(weights);
  return { problem: { a, weights: allWeights }, doubt: { a: errors, b: () => doubles(rows) } };
}
