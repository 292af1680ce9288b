// Matrices and vectors as plain data, which can go to another thread and be used there as the originals would be.
import type { DenseMatrix, MatrixInput } from "@linsys/core";
import {
  type Columns,
  type ColumnsData,
  CompressedColumns,
  columnsData,
  columnsOf,
  construct,
  Diagonals,
  hasStorage,
  isCompressed,
  type Stored,
  type TypedArrayOf,
  typedArrayName,
  View,
} from "@linsys/core/internal";

type ViewData = Pick<
  View,
  "data" | "complex" | "offset" | "rows" | "cols" | "rowStride" | "colStride" | "conjugate"
>;

type StoredData =
  | { view: ViewData }
  | { columns: ColumnsData }
  | {
      compressed: Pick<
        CompressedColumns,
        "rows" | "cols" | "colStarts" | "rowIndices" | "values" | "complex"
      >;
    }
  | { diagonals: Pick<Diagonals, "rows" | "complex" | "below" | "above">; vectors: [number, ViewData][] };

/** What the solvers read of a core matrix or vector, beside its storage. */
export interface Form {
  storage: string;
  order?: DenseMatrix["order"] | undefined;
  uplo?: string | undefined;
  cyclic?: boolean | undefined;
  /** Whether rows in single precision were read into doubles. */
  wasSingle?: boolean;
}

export interface Parcel {
  form: Form;
  stored: StoredData;
}

/** A copy of a typed array of any realm, in a buffer of its own. */
function copyOf<A extends ArrayBufferView & ArrayLike<number>>(array: A): A {
  const type = Reflect.get(globalThis, typedArrayName(array) as string) as TypedArrayOf<Float64Array>;
  const copy = construct(type, array.length);
  copy.set(array);
  return copy as unknown as A;
}

/** The form of a core matrix. */
export function formOf(input: unknown): Form | undefined {
  if (!hasStorage(input)) return undefined;
  const { storage, order, uplo, cyclic } = input as Form;
  return { storage, order, uplo, cyclic };
}

/** With `shared`, the arrays are the caller's, and are copied. */
export function pack(a: Stored, form: Form, shared: boolean): Parcel {
  // The diagonals of a band may all lie in one array.
  const copies = new Map<unknown, unknown>();
  const own = <A extends ArrayBufferView & ArrayLike<number>>(array: A): A => {
    if (!copies.has(array)) copies.set(array, shared ? copyOf(array) : array);
    return copies.get(array) as A;
  };
  const viewData = (view: View): ViewData => ({ ...view, data: own(view.data) });
  const { rows, cols, complex, below, above } = a;
  if (isCompressed(a)) {
    const [colStarts, rowIndices, values] = [own(a.colStarts), own(a.rowIndices), own(a.values)];
    return { form, stored: { compressed: { rows, cols, complex, colStarts, rowIndices, values } } };
  }
  if ("vectors" in a) {
    const vectors = Array.from((a as Diagonals).vectors, ([k, view]): [number, ViewData] => [
      k,
      viewData(view),
    ]);
    return { form, stored: { diagonals: { rows, complex, below, above }, vectors } };
  }
  if ("rowStride" in a) return { form, stored: { view: viewData(a as View) } };
  return { form, stored: { columns: { ...columnsData(a as Columns), data: own((a as Columns).data) } } };
}

function viewOf({ data, complex, offset, rows, cols, rowStride, colStride, conjugate }: ViewData): View {
  return new View(data, complex, offset, rows, cols, rowStride, colStride, conjugate);
}

export function storedIn({ stored }: Parcel): Stored {
  if ("view" in stored) return viewOf(stored.view);
  if ("columns" in stored) return columnsOf(stored.columns);
  if ("compressed" in stored)
    return new CompressedColumns(stored.compressed, stored.compressed.values, stored.compressed.complex);
  const { rows, complex, below, above } = stored.diagonals;
  return new Diagonals(
    rows,
    complex,
    below,
    above,
    new Map(stored.vectors.map(([k, view]) => [k, viewOf(view)])),
  );
}

/** The parcel as a solver takes it. It has none of the methods of a public matrix. */
export function unpack(parcel: Parcel): MatrixInput {
  const stored = storedIn(parcel);
  return { ...parcel.form, linsysStorage: () => stored } as unknown as MatrixInput;
}
