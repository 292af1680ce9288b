import {
  columnOf,
  copyView,
  type ElementType,
  exponentOf,
  largestModulus,
  powerOfTwo,
  type Transpose,
  type View,
  vectorView,
  type Workspace,
} from "@linsys/core/internal";
import type { Factors, Method } from "../method.ts";
import { conjugate, weigh, weightedSize } from "../vectors.ts";
import { estimateNorm } from "./norm-estimate.ts";

/** Anything that can solve with a square matrix of order n, for the length of one call. */
export interface Solver extends ElementType {
  readonly n: number;
  /** B ← op(A)⁻¹B. B has this element type and contiguous columns. */
  solve(b: View, transpose: Transpose): void;
  /** As `boundInverse` of a method. */
  bound?: ((v: Float64Array, transpose: boolean) => "exact" | "bound" | undefined) | undefined;
}

export function solverOf<F extends Factors>(
  space: Workspace,
  method: Pick<Method<F>, "solve" | "boundInverse">,
  f: F,
): Solver {
  return {
    n: f.n,
    complex: f.complex,
    single: f.single,
    solve: (b, transpose) => method.solve(space, f, b, transpose),
    bound: method.boundInverse && ((v, transpose) => method.boundInverse?.(space, f, v, transpose)),
  };
}

/** Parts of a vector below 2⁻⁶⁶ of its largest are near the 2⁻¹²⁶ at which singles underflow, and are solved for apart. */
const SINGLE_SPAN = 1e-20;

/** diag(left) op(A)⁻¹ diag(right). Weights should be at most about 1. */
export interface Weighted {
  readonly transpose?: Transpose;
  readonly left?: Float64Array | undefined;
  readonly right?: Float64Array | undefined;
}

/** A⁻¹ as an operator on double-precision vectors, whatever the precision of the factors. */
export class Inverse {
  readonly n: number;
  readonly complex: boolean;
  /** About √‖A‖. A right-hand side of this size keeps itself and its solution far from overflow and underflow. */
  private readonly balance: number;

  constructor(
    private readonly space: Workspace,
    readonly solver: Solver,
    norm = 1,
  ) {
    this.n = solver.n;
    this.complex = solver.complex;
    this.balance = norm > 1e-9 && norm < 1e9 ? 1 : powerOfTwo(exponentOf(norm || 1) >> 1);
  }

  /** B ← op(A)⁻¹B, for contiguous columns. */
  solveAll(b: View, transpose: Transpose): void {
    const { space, solver } = this;
    if (!solver.single) {
      solver.solve(b, transpose);
      return;
    }
    const mark = space.mark();
    const singles = space.matrix(solver, this.n, b.cols);
    const factors: number[] = [];
    const remainders: (Float64Array | undefined)[] = [];
    for (let j = 0; j < b.cols; j++) {
      const size = largestModulus(columnOf(b, j));
      remainders.push(
        size < Number.POSITIVE_INFINITY ? this.takeSmall(columnOf(b, j), size * SINGLE_SPAN) : undefined,
      );
      factors.push(powerOfTwo(exponentOf(this.balance) - exponentOf(size || 1)));
      weigh(columnOf(b, j), undefined, factors[j]);
    }
    copyView(singles, b);
    solver.solve(singles, transpose);
    copyView(b, singles);
    remainders.forEach((remainder, j) => {
      const x = columnOf(b, j);
      weigh(x, undefined, 1 / factors[j]);
      if (!remainder) return;
      this.solve(remainder, transpose);
      for (let p = 0; p < x.length; p++) x[p] += remainder[p];
    });
    space.release(mark);
  }

  /** x ← op(A)⁻¹x, or op(A)⁻ᴴx if `adjoint`. */
  solve(x: Float64Array, transpose: Transpose, adjoint = false): void {
    // The adjoint of Aᵀ is conj(A), and conj(A)⁻¹x = conj(A⁻¹ conj(x)).
    const mirror = adjoint && transpose === true && this.complex;
    if (mirror) conjugate(x);
    this.solveAll(vectorView(x, this.complex, this.n), adjoint ? !transpose && "conjugate" : transpose);
    if (mirror) conjugate(x);
  }

  /**
   * Estimates `factor` times the 1-norm or the ∞-norm of the weighted inverse. An upper bound that the solver gives
   * cheaply is returned instead, if it is exact or at most `enough`. Overflow gives Infinity.
   */
  norm(
    kind: "one" | "inf",
    factor: number,
    { transpose = false, left, right }: Weighted = {},
    enough = 0,
  ): number {
    const { space, solver, n } = this;
    const flipped = kind === "one";
    const mark = space.mark();
    const x = space.doubles(n, this.complex);
    let result = Number.NaN;
    if (solver.bound) {
      const v = x.subarray(0, n).fill(this.balance);
      weigh(v, flipped ? left : right);
      const quality = solver.bound(v, !!transpose !== flipped);
      const bound = weightedSize(v, false, flipped ? right : left) * (factor / this.balance);
      if (quality === "exact" || (quality && bound <= enough)) result = bound;
    }
    if (Number.isNaN(result)) {
      const apply = (v: Float64Array, back: boolean): void => {
        const adjoint = back === flipped;
        weigh(v, adjoint ? left : right, this.balance);
        this.solve(v, transpose, adjoint);
        weigh(v, adjoint ? right : left);
      };
      result = estimateNorm(x, this.complex ? undefined : space.integers(n), apply) * (factor / this.balance);
    }
    space.release(mark);
    return result;
  }

  /** Moves the entries of x below `limit` to a new vector, if there are any. */
  private takeSmall(x: Float64Array, limit: number): Float64Array | undefined {
    let small: Float64Array | undefined;
    for (let p = 0; p < x.length; p++) {
      if (x[p] === 0 || Math.abs(x[p]) >= limit) continue;
      small ??= this.space.zeros(x.length);
      small[p] = x[p];
      x[p] = 0;
    }
    return small;
  }
}

/** 1 ÷ (‖A‖ ‖A⁻¹‖) from `norm` = ‖A‖ and non-singular factors. It is 0 where ‖A⁻¹‖ overflows. */
export function reciprocalCondition(
  space: Workspace,
  solver: Solver,
  norm: number,
  kind: "one" | "inf" = "one",
): number {
  if (solver.n === 0) return 1;
  if (norm === 0 || !Number.isFinite(norm)) return Number.isNaN(norm) ? norm : 0;
  const condition = new Inverse(space, solver, norm).norm(kind, norm);
  return condition > 0 ? 1 / condition : 0;
}
