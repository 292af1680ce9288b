// One call's right-hand side and result: checks their shapes, and turns every variant into op(A) X = B.
import { LinsysError } from "@linsys/core";
import {
  checkFinite,
  copyView,
  type ElementType,
  matrixView,
  type Operand,
  prepareResult,
  type Result,
  readOperand,
  type Transpose,
  View,
  type Workspace,
} from "@linsys/core/internal";
import type { SubstituteOptions } from "../api.ts";
import type { Plan } from "../structure/family.ts";
import type { Outcome } from "./solve-columns.ts";

/** The real (0) or imaginary (1) parts of a complex view. */
export function partOf({ data, offset, rows, cols, rowStride, colStride }: View, part: number): View {
  return new View(data, false, offset + part, rows, cols, rowStride, colStride);
}

/** The errors of re + i·im, from those of its parts. */
function combine(re: Outcome, im: Outcome): Outcome {
  const size = Math.max(re.size, im.size);
  const joined = (field: "forward" | "condition"): number => {
    const [first, second] = [re, im].map((part) => part[field] * (part.size / size || +(part[field] > 1)));
    return Math.min(first + second, Math.SQRT2 * Math.max(first, second));
  };
  const forward = size === 0 ? Math.max(re.forward, im.forward) : joined("forward");
  return {
    size,
    forward: Number.isNaN(forward) ? Number.POSITIVE_INFINITY : forward,
    trusted: re.trusted && im.trusted,
    backward: Math.max(re.backward, im.backward),
    condition: Math.max(1, joined("condition")),
  };
}

export class Request {
  readonly operand: Operand;
  /** B, with one right-hand side in each column. For a real A, a complex B is its real parts and then its imaginary ones. */
  readonly b: View;
  readonly transpose: Transpose;
  private readonly result: Result;
  /** Where X goes, with one solution in each column. */
  private readonly target: View;
  private readonly conjugate: boolean;
  private readonly split: boolean;

  /** A is n × `unknowns`. One that is not square is neither transposed nor on the right. */
  constructor(
    private readonly space: Workspace,
    input: unknown,
    n: number,
    complex: boolean,
    private readonly options: SubstituteOptions,
    unknowns = n,
  ) {
    this.operand = readOperand("b", input);
    const { view, isVector } = this.operand;
    const { transpose = false, side, out } = options;
    // X A = B is Aᵀ Xᵀ = Bᵀ, and X Aᴴ = B is A Xᴴ = Bᴴ.
    const right = side === "right";
    const flip = right && !isVector;
    this.transpose = right ? !transpose : transpose;
    this.conjugate = right && complex && transpose === "conjugate";
    const b = this.conjugate ? view.transposed(flip).conjugated() : view.transposed(flip);
    if (b.rows !== n) {
      const size = isVector ? `has length ${view.rows}` : `is ${view.rows}×${view.cols}`;
      const advice = isVector ? "" : ` Give one right-hand side in each ${flip ? "row" : "column"}.`;
      throw new LinsysError("shape", `b ${size}, but a is ${n}×${unknowns}.${advice}`);
    }
    const rows = flip ? view.rows : unknowns;
    this.result = prepareResult(this.operand, rows, view.cols, complex || view.complex, out);
    this.target = this.result.view.transposed(flip);
    this.split = b.complex && !complex;
    this.b = this.split ? this.scratch({ complex, single: false }, n, 2 * b.cols) : b;
    for (let part = 0; this.split && part < 2; part++)
      copyView(this.b.block(0, part * b.cols, n, b.cols), partOf(b, part));
  }

  /** Throws `non-finite` if b holds a NaN or Infinity. */
  checkFinite(): void {
    checkFinite("b", this.operand.view, this.operand.isVector);
  }

  /** X by the first method's `sweep`, if it has one that suits. */
  sweep({ a, methods: [method] }: Plan): View | undefined {
    const { b, target: x } = this;
    // A failure spoils x, so it may not be the caller's.
    if (!method.sweep || this.options.out || this.transpose || this.conjugate) return undefined;
    if (x.rows === 0 || x.cols !== 1 || x.single || x.complex !== a.entries.complex) return undefined;
    copyView(x, b);
    return method.sweep(this.space, a, x) ? x : undefined;
  }

  /** Storage of this type for X, with contiguous columns. It is the caller's `out` only if nothing can fail any more. */
  room(type: ElementType, cannotFail: boolean): View {
    const { b, target, options } = this;
    const suits =
      target.complex === type.complex &&
      target.single === type.single &&
      target.rowStride === (type.complex ? 2 : 1);
    const own = !options.out || Array.isArray(options.out);
    return suits && !this.conjugate && (own || cannotFail) ? target : this.scratch(type, b.rows, b.cols);
  }

  scratch(type: ElementType, rows: number, cols: number): View {
    return matrixView(this.space.array(type, rows * cols), type.complex, rows, cols);
  }

  /** The outcomes of the caller's columns. Throws `non-finite` if b is not finite or x does not fit, and adds what storing x costs. */
  conclude(columns: Outcome[]): Outcome[] {
    const { single, cols } = this.target;
    const outcomes = this.split
      ? columns.slice(0, cols).map((re, j) => combine(re, columns[cols + j]))
      : columns;
    for (const outcome of outcomes) {
      if (!Number.isFinite(single ? Math.fround(outcome.size) : outcome.size)) {
        this.checkFinite();
        throw new LinsysError(
          "non-finite",
          `x overflows the range of a ${single ? "Float32Array" : "double"}. Use larger units for x, by scaling b down or a up.`,
        );
      }
      // An x of exact zeros has no error. Subnormal numbers have fewer digits, and an x that underflows to zero has none.
      if (outcome.forward === 0) continue;
      const underflow = (single ? 1.5e-45 : Number.MIN_VALUE) / outcome.size;
      const stored = (single ? 6e-8 : 0) + (underflow > 1e-20 ? underflow : 0);
      outcome.forward += stored;
      outcome.backward = Math.min(1, outcome.backward + stored);
    }
    return outcomes;
  }

  /** Ends the call, and hands X to the caller in the form of b or in `out`. */
  finish(x: View): unknown {
    const { target } = this;
    this.space.finish();
    for (let part = 0; this.split && part < 2; part++)
      copyView(partOf(target, part), x.block(0, part * target.cols, x.rows, target.cols));
    if (!this.split && x !== target) copyView(target, this.conjugate ? x.conjugated() : x);
    return this.result.finish();
  }
}
