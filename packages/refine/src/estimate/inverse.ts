import {
  copyView,
  doubles,
  exponentOf,
  largestModulus,
  newView,
  powerOfTwo,
  type Transpose,
  type View,
  vectorView,
} from "@linsys/core/internal";
import type { Solver } from "../method.ts";
import { columnOf, conjugate, weigh } from "../vectors.ts";
import { estimateNorm } from "./norm-estimate.ts";

/** Parts of a vector that are this far below its largest could underflow in single precision, and are solved for apart. */
const SINGLE_SPAN = 1e-20;

/** Moves the entries of x below `limit` to a new vector, if there are any. */
function takeSmall(x: Float64Array, limit: number): Float64Array | undefined {
  let small: Float64Array | undefined;
  for (let p = 0; p < x.length; p++) {
    if (x[p] === 0 || Math.abs(x[p]) >= limit) continue;
    small ??= doubles(x.length);
    small[p] = x[p];
    x[p] = 0;
  }
  return small;
}

/** A⁻¹ as an operator on double-precision vectors, whatever the precision of the factors. */
export class Inverse {
  readonly n: number;
  readonly complex: boolean;
  /** About √‖A‖. A right-hand side of this size keeps itself and its solution far from overflow and underflow. */
  private readonly balance: number;
  private singles?: View;
  /** The estimator's work space, kept so that a solve with kept factors can estimate without allocating. */
  private signs?: Int8Array;

  constructor(
    readonly solver: Solver,
    norm = 1,
  ) {
    this.n = solver.n;
    this.complex = solver.complex;
    this.balance = norm > 1e-9 && norm < 1e9 ? 1 : powerOfTwo(exponentOf(norm || 1) >> 1);
  }

  /** B ← op(A)⁻¹B, for contiguous columns. */
  solveAll(b: View, transpose: Transpose): void {
    if (!this.solver.single) {
      this.solver.solve(b, transpose);
      return;
    }
    if (!this.singles || this.singles.cols < b.cols) this.singles = newView(this.solver, this.n, b.cols);
    const singles = this.singles.block(0, 0, this.n, b.cols);
    const factors: number[] = [];
    const remainders: (Float64Array | undefined)[] = [];
    for (let j = 0; j < b.cols; j++) {
      const size = largestModulus(columnOf(b, j));
      remainders.push(
        size < Number.POSITIVE_INFINITY ? takeSmall(columnOf(b, j), size * SINGLE_SPAN) : undefined,
      );
      factors.push(powerOfTwo(exponentOf(this.balance) - exponentOf(size || 1)));
      weigh(columnOf(b, j), undefined, factors[j]);
    }
    copyView(singles, b);
    this.solver.solve(singles, transpose);
    copyView(b, singles);
    remainders.forEach((remainder, j) => {
      const x = columnOf(b, j);
      weigh(x, undefined, 1 / factors[j]);
      if (!remainder) return;
      this.solve(remainder, transpose);
      for (let p = 0; p < x.length; p++) x[p] += remainder[p];
    });
  }

  /** x ← op(A)⁻¹x, or op(A)⁻ᴴx if `adjoint`. */
  solve(x: Float64Array, transpose: Transpose, adjoint = false): void {
    // The adjoint of Aᵀ is conj(A), and conj(A)⁻¹x = conj(A⁻¹ conj(x)).
    const mirror = adjoint && transpose === true && this.complex;
    if (mirror) conjugate(x);
    this.solveAll(vectorView(x, this.complex, this.n), adjoint ? !transpose && "conjugate" : transpose);
    if (mirror) conjugate(x);
  }

  /** Estimates factor · ‖diag(left) op(A)⁻¹ diag(right)‖, in the 1-norm or the ∞-norm. Weights should be at most about 1. */
  norm(
    kind: "one" | "inf",
    factor: number,
    transpose: Transpose = false,
    left?: Float64Array,
    right?: Float64Array,
    scratch?: Float64Array,
  ): number {
    if (!left && !right && this.solver.inverseNorm) return factor * this.solver.inverseNorm();
    const apply = (x: Float64Array, flipped: boolean): void => {
      const adjoint = flipped !== (kind === "inf");
      weigh(x, adjoint ? left : right, this.balance);
      this.solve(x, transpose, adjoint);
      weigh(x, adjoint ? right : left);
    };
    if (!this.complex) this.signs ??= new Int8Array(this.n);
    return estimateNorm(this.n, this.complex, apply, scratch, this.signs) * (factor / this.balance);
  }
}

/** 1 ÷ (‖A‖ ‖A⁻¹‖) from `norm` = ‖A‖ and non-singular factors. It is 0 where ‖A⁻¹‖ overflows. */
export function reciprocalCondition(
  solver: Solver,
  norm: number,
  kind: "one" | "inf" = "one",
  scratch?: Float64Array,
): number {
  if (solver.n === 0) return 1;
  if (norm === 0 || !Number.isFinite(norm)) return Number.isNaN(norm) ? norm : 0;
  const condition = new Inverse(solver, norm).norm(kind, norm, false, undefined, undefined, scratch);
  return condition > 0 ? 1 / condition : 0;
}
