import { engage } from "./backends/choose.ts";
import { multiplyMatrices } from "./blas/level3.ts";
import { MANY_SIDES } from "./blas/substitute.ts";
import { copyView, fillView, loadEntries } from "./entries/copy.ts";
import { type Entries, mirrored, type Transpose, transposed } from "./entries/entries.ts";
import { addTimesVector } from "./entries/products.ts";
import { LinsysError } from "./errors.ts";
import { adoptSparse } from "./input/foreign-sparse.ts";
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
  TridiagonalMatrix,
} from "./matrices/types.ts";
import { BOOLEAN, checkOptions, TRANSPOSE, UPLO } from "./options.ts";
import { doubleType } from "./storage/element.ts";
import { type View, vectorView } from "./storage/view.ts";
import { BY_TRIANGLE, declare, requireBand, STRUCTURES } from "./structure/declare.ts";
import type { StructureOptions } from "./structure/types.ts";
import { inWorkspace, type Workspace } from "./workspace/workspace.ts";

/** Options of {@link multiply}. A is read as `solve` reads it, but a packed one needs no `structure` to be triangular. */
export interface MultiplyOptions extends StructureOptions {
  /** `true` multiplies by Aᵀ, and `"conjugate"` by Aᴴ. */
  transpose?: Transpose | undefined;
  /** Receives the product and is returned. It may be x. */
  out?: Output | undefined;
}

const RULES = {
  transpose: TRANSPOSE,
  out: "any",
  structure: STRUCTURES,
  uplo: UPLO,
  unitDiagonal: BOOLEAN,
  kl: "count",
  ku: "count",
} as const;

/** The whole matrix that the input and the options define. */
function readWhole(space: Workspace, input: MatrixInput, options: StructureOptions = {}): Entries {
  const {
    storage,
    uplo: packs,
    cyclic,
  } = (input ?? {}) as Partial<PackedMatrix & Pick<TridiagonalMatrix, "cyclic">>;
  const { structure = storage === "packed" ? "triangular" : "auto", uplo, unitDiagonal, kl, ku } = options;
  const plain = !unitDiagonal && (kl ?? ku) === undefined;
  if (plain && storage === "packed" && BY_TRIANGLE.includes(structure) && (uplo ?? packs) === packs) {
    // The imaginary parts of a Hermitian diagonal are passed over, as in BLAS.
    const a = readMatrix("a", input);
    return structure === "triangular" ? a : mirrored(a, packs === "upper", structure !== "symmetric");
  }
  // These claim nothing, so A need not be square.
  if (plain && storage !== "packed" && !uplo && ["auto", "general", "band"].includes(structure))
    return readMatrix("a", input);
  const { entries } = declare(space, input, structure, options);
  return structure === "tridiagonal" && !cyclic
    ? requireBand(entries, 1, 1, "so a is not tridiagonal")
    : entries;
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
  space: Workspace,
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
  if (whole) multiplyWhole(space, result.view, a, x.view, complex, options?.out === undefined);
  else multiplyColumns(space, result.view, a, x.view, complex);
  return result.finish();
}

/** A x, written into `out`. */
export function multiply<O extends Output>(
  a: MatrixInput,
  x: RightHandSide,
  options: MultiplyOptions & { out: O },
): O;
/** A x for any form of matrix, and a vector or a matrix x. The result has the form of x. */
export function multiply<
  A extends MatrixInput,
  X extends RightHandSide,
  Y extends Solution<IsComplex<A>, X> = Solution<IsComplex<A>, X>,
>(a: A, x: X, options?: MultiplyOptions): Y;
export function multiply(input: MatrixInput, operand: RightHandSide, options?: MultiplyOptions): unknown {
  checkOptions("multiply", options, RULES);
  return inWorkspace((space) =>
    multiplyEntries(
      space,
      readWhole(space, adoptSparse("a", input) as MatrixInput, options),
      "x",
      operand,
      options,
      input,
    ),
  );
}
