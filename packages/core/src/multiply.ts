import { engage } from "./backends/choose.ts";
import { multiplyMatrices } from "./blas/level3.ts";
import { MANY_SIDES } from "./blas/substitute.ts";
import { copyView, fillView, loadEntries } from "./entries/copy.ts";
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
import { doubleType } from "./storage/element.ts";
import { type View, vectorView } from "./storage/view.ts";
import { inWorkspace, type Workspace } from "./workspace/workspace.ts";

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

/** One column at a time, for any storage. The result may be x. */
function multiplyColumns(space: Workspace, result: View, a: Entries, x: View, complex: boolean): void {
  const [column, product] = [space.doubles(a.cols, complex), space.doubles(a.rows, complex)];
  for (let j = 0; j < x.cols; j++) {
    copyView(vectorView(column, complex, a.cols), x.column(j));
    addTimesVector(a, column, product.fill(0), 1, complex);
    copyView(result.column(j), vectorView(product, complex, a.rows));
  }
}

/** On the kernels, in double precision, for an A that is mostly stored. */
function multiplyWhole(
  space: Workspace,
  result: View,
  a: Entries,
  x: View,
  complex: boolean,
  fresh: boolean,
): void {
  const kernels = engage(space, a.rows * a.cols * x.cols);
  const suits = (m: Entries): m is View => "rowStride" in m && m.complex === complex && !(m as View).single;
  const asView = (m: Entries): View => {
    if (suits(m)) return m;
    const copy = space.matrix(doubleType(complex), m.rows, m.cols);
    if (!("rowStride" in m)) fillView(copy, 0);
    loadEntries(space, copy, m);
    return copy;
  };
  // A fresh result holds zeros and is not x.
  const direct = fresh && suits(result);
  const product = direct ? result : space.matrix(doubleType(complex), result.rows, result.cols);
  multiplyMatrices(space, product, asView(a), asView(x), 1, direct ? 1 : 0);
  if (!direct) kernels.copy(result, product);
}

/** `multiply` for a matrix that has been read from `input`, and options that have been checked. */
export function multiplyEntries(
  entries: Entries,
  name: string,
  operand: unknown,
  options?: MultiplyOptions,
  input?: unknown,
): unknown {
  const a = transposed(entries, options?.transpose ?? false);
  const x = readOperand(name, operand);
  if (x.view.rows !== a.cols) {
    throw new LinsysError(
      "shape",
      `${name} has ${x.view.rows} rows, but a ${a.rows}×${a.cols} matrix needs ${a.cols}.`,
    );
  }
  const complex = a.complex || x.view.complex;
  const result = prepareResult(x, a.rows, x.view.cols, complex, options?.out);
  checkOutApart(options?.out, input, a);

  // Written out in full, a triangle at most doubles the work, which the kernels repay many times.
  const whole = x.view.cols >= MANY_SIDES && a.solid && a.below + a.above >= Math.min(a.rows, a.cols) - 1;
  inWorkspace((space) =>
    whole
      ? multiplyWhole(space, result.view, a, x.view, complex, options?.out === undefined)
      : multiplyColumns(space, result.view, a, x.view, complex),
  );
  return result.finish();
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
  return multiplyEntries(readWhole(input, options?.structure), "x", operand, options, input);
}
