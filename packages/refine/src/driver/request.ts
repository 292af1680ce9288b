// One call's right-hand side and result: checks their shapes, and turns every variant into op(A) X = B.
import { LinsysError } from "@linsys/core";
import {
  copyView,
  type doubles,
  type Entries,
  type newView,
  type Operand,
  prepareResult,
  type Result,
  readOperand,
  type Transpose,
  View,
} from "@linsys/core/internal";
import type { SubstituteOptions } from "../api.ts";
import type { Method } from "../method.ts";
import { checkFinite } from "../scaling/survey.ts";
import { type Outcome, solveColumns, substitute } from "./solve-columns.ts";
import { needsResiduals, type System } from "./system.ts";

/** How much a solve checks. */
export type Level = "unchecked" | "checked" | "bounds";

/** Storage to work in: column-major matrices, and vectors of zeros. */
export interface Scratch {
  matrix: typeof newView;
  zeros: typeof doubles;
}

/** The real (0) or imaginary (1) parts of a complex view. */
function partOf({ data, offset, rows, cols, rowStride, colStride }: View, part: number): View {
  return new View(data, false, offset + part, rows, cols, rowStride, colStride);
}

/** The errors of re + i·im, from those of its parts. */
function combine(re: Outcome, im: Outcome): Outcome {
  const size = Math.max(re.size, im.size);
  return {
    size,
    converged: re.converged && im.converged,
    forward:
      size &&
      Math.min(
        re.forward * re.size + im.forward * im.size,
        Math.SQRT2 * Math.max(re.forward * re.size, im.forward * im.size),
      ) / size,
    backward: Math.max(re.backward, im.backward),
  };
}

export class Request {
  readonly operand: Operand;
  /** B, with one right-hand side in each column. */
  readonly b: View;
  readonly transpose: Transpose;
  private readonly result: Result;
  /** Where X goes, laid out as `b` is. */
  private readonly target: View;
  private readonly conjugate: boolean;
  /** X, once it is computed. */
  private x?: View;

  constructor(
    input: unknown,
    n: number,
    complex: boolean,
    private readonly options: SubstituteOptions,
  ) {
    this.operand = readOperand("b", input);
    const { view, isVector } = this.operand;
    const { transpose = false, side, out } = options;
    // X A = B is Aᵀ Xᵀ = Bᵀ, and X Aᴴ = B is A Xᴴ = Bᴴ.
    const right = side === "right";
    const flip = right && !isVector;
    this.transpose = right ? !transpose : transpose;
    this.conjugate = right && complex && transpose === "conjugate";
    this.b = this.conjugate ? view.transposed(flip).conjugated() : view.transposed(flip);
    if (this.b.rows !== n) {
      const size = isVector ? `has length ${view.rows}` : `is ${view.rows}×${view.cols}`;
      const advice = isVector ? "" : ` Give one right-hand side in each ${flip ? "row" : "column"}.`;
      throw new LinsysError("shape", `b ${size}, but a is ${n}×${n}.${advice}`);
    }
    this.result = prepareResult(this.operand, view.rows, view.cols, complex || view.complex, out);
    this.target = this.result.view.transposed(flip);
  }

  /** Throws `non-finite` if b holds a NaN or Infinity. */
  checkFinite(): void {
    checkFinite("b", this.operand.view, this.operand.isVector);
  }

  /** Computes X by the method's `sweep`, if it has one that suits. */
  sweep(method: Method, a: Entries): boolean {
    const { b, target: x } = this;
    // A failure spoils x, so it may not be the caller's.
    if (!method.sweep || this.options.out || this.transpose || this.conjugate) return false;
    if (x.rows === 0 || x.cols !== 1 || x.single || x.complex !== a.complex) return false;
    copyView(x, b);
    return method.sweep(a, x);
  }

  /** Computes X, and returns what became of each column: nothing for an unchecked solve. The caller's `out` is not yet safe to read. */
  solve(system: System, level: Level, scratch: Scratch): Outcome[] {
    const { b, target, transpose, options } = this;
    const { complex, single } = system.factors;
    const bare = level === "unchecked" && !system.scaling && !needsResiduals(system.precision);
    const type = { complex, single: bare && single };
    const solve = (from: View, to: View): Outcome[] => {
      if (!bare) return solveColumns(system, from, to, transpose, level === "bounds", scratch.zeros);
      substitute(system, from, to, transpose);
      return [];
    };

    if (b.complex && !complex) {
      // Real factors take the real and imaginary parts one after the other.
      const x = scratch.matrix({ complex: true, single: false }, b.rows, b.cols);
      const half = scratch.matrix(type, b.rows, b.cols);
      const [re, im] = [0, 1].map((part) => {
        const outcomes = solve(partOf(b, part), half);
        copyView(partOf(x, part), half);
        return outcomes;
      });
      this.x = x;
      return re.map((outcome, j) => combine(outcome, im[j]));
    }
    const suits =
      target.complex === complex && target.single === type.single && target.rowStride === (complex ? 2 : 1);
    const cannotFail = bare && !options.onProgress;
    this.x =
      suits && !this.conjugate && (cannotFail || !options.out || Array.isArray(options.out))
        ? target
        : scratch.matrix(type, b.rows, b.cols);
    return solve(b, this.x);
  }

  /** Throws `non-finite` if b is not finite or x does not fit, and adds to the errors what storing x costs. */
  checkRange(outcomes: Outcome[]): void {
    const { single } = this.target;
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
  }

  /** Hands X to the caller, in the form of b or in `out`. */
  finish(): unknown {
    const { x, target } = this;
    if (x && x !== target) copyView(target, this.conjugate ? x.conjugated() : x);
    return this.result.finish();
  }
}
