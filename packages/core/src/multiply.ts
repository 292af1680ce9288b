import { copyView } from "./entries/copy.ts";
import { type Entries, mirrored, type Transpose, transposed } from "./entries/entries.ts";
import { addTimesVector } from "./entries/products.ts";
import { LinsysError } from "./errors.ts";
import { readOperand } from "./input/operand.ts";
import { checkOutApart } from "./input/out.ts";
import { readMatrix } from "./input/read.ts";
import { prepareResult } from "./input/result.ts";
import type {
  IsComplex,
  MatrixInput,
  Output,
  PackedMatrix,
  RightHandSide,
  Solution,
} from "./matrices/types.ts";
import { checkOptions, TRANSPOSE } from "./options.ts";
import { doubles } from "./storage/element.ts";
import { vectorView } from "./storage/view.ts";

/** Options of {@link multiply}. */
export interface MultiplyOptions {
  /** `true` multiplies by Aᵀ, and `"conjugate"` by Aᴴ. */
  transpose?: Transpose | undefined;
  /** Receives the product and is returned. It may be x. */
  out?: Output | undefined;
  /** What the other triangle of a packed matrix is. The default is `"triangular"`: zeros, as `toArray` has. */
  structure?: "triangular" | "hermitian" | "symmetric" | "positive-definite" | undefined;
}

const STRUCTURES = ["triangular", "hermitian", "symmetric", "positive-definite"];

function readWhole(input: MatrixInput, structure: MultiplyOptions["structure"]): Entries {
  const a = readMatrix("a", input);
  if (!structure) return a;
  const { storage, uplo } = input as PackedMatrix;
  if (storage !== "packed")
    throw new LinsysError(
      "argument",
      "multiply: structure is for a packed matrix. Leave it out: all of a is read.",
    );
  return structure === "triangular" ? a : mirrored(a, uplo === "upper", structure !== "symmetric");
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
  checkOptions("multiply", options, { transpose: TRANSPOSE, out: "any", structure: STRUCTURES });
  const a = transposed(readWhole(input, options?.structure), options?.transpose ?? false);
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
