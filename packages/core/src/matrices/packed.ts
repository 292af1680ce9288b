import { LinsysError } from "../errors.ts";
import { readFlat } from "../input/read.ts";
import { BOOLEAN, checkOptions, UPLO } from "../options.ts";
import { type Columns, packedColumns } from "../storage/columns.ts";
import type { View } from "../storage/view.ts";
import { FixedMatrix } from "./checked.ts";
import type { Either, EntryArray, IsComplex, PackedMatrix, VectorInput } from "./types.ts";

class Packed extends FixedMatrix<Columns> {
  readonly storage = "packed";
  readonly data = this.stored.data as EntryArray;

  constructor(
    stored: Columns,
    readonly uplo: "lower" | "upper",
  ) {
    super(stored);
  }

  protected cell(i: number, j: number): View | undefined {
    return this.stored.holds(i, j) ? this.stored.column(j, i) : undefined;
  }

  protected parts(): View[] {
    return [readFlat("data", this.data, this.complex)];
  }
}

/**
 * One triangle of a matrix, column by column: n(n + 1)/2 entries. A `Float64Array` or `Float32Array` is shared.
 * On its own it is a triangular matrix; a solve's `structure` can make it a symmetric or Hermitian one.
 */
export function packed<D extends VectorInput, C extends boolean = false>(
  data: D,
  layout: { uplo: "lower" | "upper"; complex?: C },
): PackedMatrix<Either<NoInfer<C>, IsComplex<D>>>;
export function packed(
  data: VectorInput,
  layout: { uplo: "lower" | "upper"; complex?: boolean },
): PackedMatrix {
  checkOptions("packed", layout, { uplo: UPLO, complex: BOOLEAN }, ["uplo"]);
  const flat = readFlat("data", data, layout.complex);
  const n = Math.floor((Math.sqrt(8 * flat.rows + 1) - 1) / 2);
  const count = (n * (n + 1)) / 2;
  if (count !== flat.rows) {
    throw new LinsysError(
      "shape",
      `packed: data has ${flat.rows} entries, but a triangle has n(n + 1)/2, such as ${count} or ${count + n + 1}.`,
    );
  }
  return new Packed(packedColumns(flat.data, flat.complex, n, layout.uplo === "upper"), layout.uplo);
}
