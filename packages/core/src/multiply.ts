import { copyView } from "./entries/copy.ts";
import { type Transpose, transposed } from "./entries/entries.ts";
import { addTimesVector } from "./entries/products.ts";
import { LinsysError } from "./errors.ts";
import { checkOutApart, prepareResult, readOperand } from "./input/operand.ts";
import { readMatrix } from "./input/read.ts";
import type { IsComplex, MatrixInput, Output, RightHandSide, Solution } from "./matrices/types.ts";
import { checkOptions, TRANSPOSE } from "./options.ts";
import { doubles } from "./storage/element.ts";
import { vectorView } from "./storage/view.ts";

/** Options of {@link multiply}. */
export interface MultiplyOptions {
  /** `true` multiplies by Aᵀ, and `"conjugate"` by Aᴴ. */
  transpose?: Transpose;
  /** Receives the product and is returned. It may be x. */
  out?: Output;
}

/** Vectors up to this many slots share one buffer, so that a time step with `out` makes no garbage. */
const KEPT = 0x400000;
let kept: Float64Array | undefined;

function scratch(slots: number): Float64Array {
  if (slots > KEPT) return doubles(slots);
  if (!kept || kept.length < slots) kept = doubles(slots);
  return kept;
}

/** A x, written into `out`. */
export function multiply<O extends Output>(
  a: MatrixInput,
  x: RightHandSide,
  options: MultiplyOptions & { out: O },
): O;
/** A x for any form of matrix, and a vector or a matrix x. The result has the form of x. */
export function multiply<A extends MatrixInput, X extends RightHandSide>(
  a: A,
  x: X,
  options?: MultiplyOptions,
): Solution<IsComplex<A>, X>;
export function multiply(input: MatrixInput, operand: RightHandSide, options?: MultiplyOptions): unknown {
  checkOptions("multiply", options, { transpose: TRANSPOSE, out: "any" });
  const a = transposed(readMatrix("a", input), options?.transpose ?? false);
  const x = readOperand("x", operand);
  if (x.view.rows !== a.cols) {
    throw new LinsysError(
      "shape",
      `x has ${x.view.rows} rows, but a ${a.rows}×${a.cols} matrix needs ${a.cols}.`,
    );
  }
  const complex = a.complex || x.view.complex;
  const result = prepareResult(x, a.rows, x.view.cols, complex, options?.out);
  checkOutApart(options?.out, input, a);

  const width = complex ? 2 : 1;
  const both = scratch((a.cols + a.rows) * width);
  const column = both.subarray(0, a.cols * width);
  const product = both.subarray(a.cols * width, (a.cols + a.rows) * width);
  for (let j = 0; j < x.view.cols; j++) {
    copyView(vectorView(column, complex, a.cols), x.view.column(j));
    addTimesVector(a, column, product.fill(0), 1, complex);
    copyView(result.view.column(j), vectorView(product, complex, a.rows));
  }
  return result.finish();
}
