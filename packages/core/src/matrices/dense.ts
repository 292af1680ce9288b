import { LinsysError, receiver } from "../errors.ts";
import { readFlat } from "../input/read.ts";
import { BOOLEAN, checkOptions } from "../options.ts";
import { type Complex, doubles } from "../storage/element.ts";
import { matrixView, type View } from "../storage/view.ts";
import { toList } from "./base.ts";
import { CheckedEntries, FixedMatrix, putInView } from "./checked.ts";
import type { DenseMatrix, Either, EntryArray, IsComplex, Vector, VectorInput } from "./types.ts";

class WrappedVector extends CheckedEntries<View> {
  readonly storage = "vector";
  readonly length = this.stored.rows;
  readonly data = this.stored.data as EntryArray;

  protected put(i: number, _j: number, re: number, im: number, add: boolean): void {
    putInView(this.stored, i, re, im, add);
  }

  get(i: number): number | Complex {
    return receiver(this, WrappedVector).read(i, 0);
  }

  set(i: number, value: number | Complex): void {
    receiver(this, WrappedVector).write(i, 0, value, false);
  }

  add(i: number, value: number | Complex): void {
    receiver(this, WrappedVector).write(i, 0, value, true);
  }

  toArray(): (number | Complex)[] {
    return toList(receiver(this, WrappedVector).linsysStorage());
  }
}

class Dense extends FixedMatrix<View> {
  readonly storage = "dense";
  readonly data = this.stored.data as EntryArray;

  constructor(
    view: View,
    readonly order: DenseMatrix["order"],
  ) {
    super(view);
  }

  protected cell(i: number, j: number): View {
    return this.stored.block(i, j);
  }

  protected parts(): View[] {
    return [readFlat("data", this.data, this.complex)];
  }
}

/** The public vector over a view that fills its array. */
export function wrapVector(view: View): Vector {
  return new WrappedVector(view);
}

/** The public matrix over an array that holds exactly its entries. */
export function wrapMatrix(
  data: View["data"],
  complex: boolean,
  rows: number,
  cols: number,
  order: DenseMatrix["order"],
): DenseMatrix {
  const view =
    order === "row-major"
      ? matrixView(data, complex, cols, rows).transposed()
      : matrixView(data, complex, rows, cols);
  return new Dense(view, order);
}

/**
 * A vector over `data`. A `Float64Array` or `Float32Array` is shared, anything else is copied.
 * With `complex: true` the numbers are real part, imaginary part, and so on.
 */
export function vector<D extends VectorInput, C extends boolean = false>(
  data: D,
  options?: { complex?: C },
): Vector<Either<NoInfer<C>, IsComplex<D>>>;
export function vector(data: VectorInput, options?: { complex?: boolean }): Vector {
  checkOptions("vector", options, { complex: BOOLEAN });
  return wrapVector(readFlat("data", data, options?.complex));
}

/** How {@link matrix} reads its array. */
export interface MatrixLayout<C extends boolean = boolean> {
  rows: number;
  cols: number;
  /** Required: a wrong guess would solve with the transpose in silence. */
  order: "row-major" | "column-major";
  /** The numbers are real part, imaginary part, and so on. */
  complex?: C;
}

/** A dense matrix over `data`. A `Float64Array` or `Float32Array` is shared, anything else is copied. */
export function matrix<D extends VectorInput, C extends boolean = false>(
  data: D,
  layout: MatrixLayout<C>,
): DenseMatrix<Either<NoInfer<C>, IsComplex<D>>>;
export function matrix(data: VectorInput, layout: MatrixLayout): DenseMatrix {
  const rules = {
    rows: "count",
    cols: "count",
    order: ["row-major", "column-major"],
    complex: BOOLEAN,
  } as const;
  checkOptions("matrix", layout, rules, ["rows", "cols", "order"]);
  const { rows, cols, order } = layout;
  const flat = readFlat("data", data, layout.complex);
  if (flat.rows !== rows * cols) {
    throw new LinsysError(
      "shape",
      `matrix: data has ${flat.rows} entries, but ${rows}×${cols} needs ${rows * cols}.`,
    );
  }
  return wrapMatrix(flat.data, flat.complex, rows, cols, order);
}

/** A dense matrix of zeros in double precision, column by column, for assembly with `add` and `addBlock`. */
export function zeros<C extends boolean = false>(
  rows: number,
  cols: number,
  options?: { complex?: C },
): DenseMatrix<NoInfer<C>>;
export function zeros(rows: number, cols: number, options?: { complex?: boolean }): DenseMatrix {
  checkOptions("zeros", { rows, cols }, { rows: "count", cols: "count" }, ["rows", "cols"]);
  checkOptions("zeros", options, { complex: BOOLEAN });
  const complex = options?.complex ?? false;
  return wrapMatrix(doubles(rows * cols, complex), complex, rows, cols, "column-major");
}
