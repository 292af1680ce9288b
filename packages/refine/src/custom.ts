// The drivers and estimators for someone who brings their own factorization.
import {
  type IsComplex,
  LinsysError,
  type MatrixInput,
  type RightHandSide,
  type Solution,
} from "@linsys/core";
import { BOOLEAN, checkOptions, doubles, norm, TRANSPOSE } from "@linsys/core/internal";
import type { Bounded, PerRightHandSide, SubstituteOptions } from "./api.ts";
import { solveIn, surveyFinite } from "./driver/solve.ts";
import { solveWithBoundsIn } from "./driver/solve-with-bounds.ts";
import { reciprocalCondition } from "./estimate/inverse.ts";
import { estimateNorm } from "./estimate/norm-estimate.ts";
import type { Factors, Method } from "./method.ts";
import { equilibrate as balance } from "./scaling/equilibrate.ts";
import { declare, type Family } from "./structure/declare.ts";
import { columnOf, conjugate, weigh } from "./vectors.ts";

/**
 * Overwrites x with B x, or with Bᴴx if `adjoint`, for some n×n matrix B.
 * If B is complex, x holds real part, imaginary part, and so on.
 */
export type Operator = (x: Float64Array, adjoint: boolean) => void;

/** Options of the drivers. */
export interface CustomOptions extends Pick<SubstituteOptions, "transpose" | "side"> {
  /** `"extra"` refines to the last bit. */
  precision?: "double" | "extra";
}

function checkOperator(name: string, operator: unknown): void {
  if (typeof operator === "function") return;
  throw new LinsysError("argument", `${name} must be a function (x, adjoint) that overwrites x.`);
}

/** The user's A⁻¹ as factors of diag(rows) · A · diag(cols). */
function asFactors(
  n: number,
  complex: boolean,
  inverse: Operator,
  scaling?: Parameters<Method["factor"]>[3],
): Factors {
  const [rows, cols] = [scaling?.rows, scaling?.cols].map((scales) => scales?.map((scale) => 1 / scale));
  const solve: Factors["solve"] = (b, transpose) => {
    for (let j = 0; j < b.cols; j++) {
      const x = columnOf(b, j);
      // Aᵀx = b is Aᴴ conj(x) = conj(b).
      const mirror = complex && transpose === true;
      weigh(x, transpose ? cols : rows);
      if (mirror) conjugate(x);
      inverse(x, transpose !== false);
      if (mirror) conjugate(x);
      weigh(x, transpose ? rows : cols);
    }
  };
  return {
    n,
    complex,
    single: false,
    info: 0,
    solve,
    determinant: (product) => product.multiply(Number.NaN),
  };
}

function familyOf(caller: string, inverse: Operator, options: unknown): Family {
  checkOperator("inverse", inverse);
  checkOptions(caller, options, {
    transpose: TRANSPOSE,
    side: ["left", "right"],
    precision: ["double", "extra"],
  });
  const method: Method = {
    name: "custom",
    kind: "general",
    work: () => 0,
    factor: (a, _type, _storage, scaling) => asFactors(a.rows, a.complex, inverse, scaling),
  };
  return { structures: ["general"], plan: ({ entries }) => ({ method, entries }) };
}

/** Solves A x = b with your own `inverse`, which applies A⁻¹. Returns a trustworthy x, or throws as `solve` does. */
export function solveUsing<A extends MatrixInput, B extends RightHandSide>(
  inverse: Operator,
  a: A,
  b: B,
  options?: CustomOptions,
): Solution<IsComplex<A>, B> {
  return solveIn(familyOf("solveUsing", inverse, options), a, b, options) as Solution<IsComplex<A>, B>;
}

/** Solves A x = b with your own `inverse`, refines x, and bounds its errors as `solveWithBounds` does. */
export function solveWithBoundsUsing<A extends MatrixInput, B extends RightHandSide>(
  inverse: Operator,
  a: A,
  b: B,
  options?: CustomOptions,
): Bounded<Solution<IsComplex<A>, B>, PerRightHandSide<B>> {
  const result = solveWithBoundsIn(familyOf("solveWithBoundsUsing", inverse, options), a, b, options);
  return result as Bounded<Solution<IsComplex<A>, B>, PerRightHandSide<B>>;
}

/** Estimates 1 ÷ (‖A‖₁ ‖A⁻¹‖₁) with your own `inverse`. */
export function rcondUsing(inverse: Operator, a: MatrixInput): number {
  checkOperator("inverse", inverse);
  const { entries } = declare(a, "general", {});
  surveyFinite(entries);
  return Math.min(
    1,
    reciprocalCondition(asFactors(entries.rows, entries.complex, inverse), norm(entries, "one")),
  );
}

/** A lower bound on ‖B‖₁, nearly always within a factor of 3, from about five products with B and Bᴴ. */
export function estimateNorm1(operator: Operator, size: { n: number; complex?: boolean }): number {
  checkOperator("operator", operator);
  checkOptions("estimateNorm1", size, { n: "count", complex: BOOLEAN }, ["n"]);
  return estimateNorm(size.n, size.complex ?? false, operator);
}

/** Powers of two for which diag(rows) · A · diag(cols) has rows and columns of like size; all ones if A has already. */
export function equilibrate(a: MatrixInput): { rows: Float64Array; cols: Float64Array } {
  const { entries } = declare(a, "general", {});
  const ones = (): Float64Array => doubles(entries.rows).fill(1);
  return balance(entries, surveyFinite(entries), "general", false).scaling ?? { rows: ones(), cols: ones() };
}
