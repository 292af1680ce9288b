// Checks the arrays that describe a sparse matrix, and copies them into compressed columns.
import { describeValue, LinsysError } from "../errors.ts";
import { checkIndices } from "../matrices/checked.ts";
import type { IndexList, VectorInput } from "../matrices/types.ts";
import { BOOLEAN, checkOptions } from "../options.ts";
import type { CompressedColumns } from "../storage/compressed.ts";
import { groupKeys } from "../storage/pattern.ts";
import { compressTriplets } from "../storage/triplets.ts";
import { isList } from "./foreign.ts";
import { readFlat } from "./read.ts";

/**
 * A sparse matrix as triplets (`rowIndices`, `colIndices`, `values`), as compressed columns (`colStarts`, `rowIndices`,
 * `values`), as compressed rows (`rowStarts`, `colIndices`, `values`), or with no entries yet.
 */
export interface SparseParts<C extends boolean = boolean, V = VectorInput> {
  rows: number;
  cols: number;
  /** The row of each value. */
  rowIndices?: IndexList;
  /** The column of each value. */
  colIndices?: IndexList;
  /** Where each column starts in `values`, and last the number of values: cols + 1 numbers. */
  colStarts?: IndexList;
  /** Where each row starts in `values`, and last the number of values: rows + 1 numbers. */
  rowStarts?: IndexList;
  /** Values for the same entry are summed. */
  values?: V;
  /** The matrix is complex, and `values` that are numbers are real part, imaginary part, and so on. */
  complex?: C;
}

const ARRAYS = ["colStarts", "rowStarts", "rowIndices", "colIndices", "values"] as const;
const FORMS = [
  "rowIndices, colIndices, values",
  "colStarts, rowIndices, values",
  "rowStarts, colIndices, values",
];

const misfit = (problem: string): LinsysError => new LinsysError("shape", `sparse: ${problem}.`);

/** The row or the column of each of `count` values, from a list of them or from the starts of the rows or columns. */
function readIndices(parts: SparseParts, side: "row" | "col", count: number): Int32Array {
  const [size, indices, starts] = [parts[`${side}s`], parts[`${side}Indices`], parts[`${side}Starts`]];
  const values = `values has ${count} entries${parts.complex ? ", of two numbers each" : ""}`;
  if (starts === undefined) {
    const list = indices === undefined ? [] : indices;
    checkIndices(`${side}Indices`, list, size);
    if (list.length !== count) throw misfit(`${side}Indices has ${list.length} entries, but ${values}`);
    return new Int32Array(list);
  }
  const name = `${side}Starts`;
  if (!isList(starts))
    throw new LinsysError("argument", `${name} is ${describeValue(starts)}. Give an array of indices.`);
  if (starts.length !== size + 1)
    throw misfit(`${name} has ${starts.length} entries, but it needs ${side}s + 1 = ${size + 1}`);
  for (let k = 0; k <= size; k++) {
    if (k === 0 ? starts[0] === 0 : Number.isInteger(starts[k]) && starts[k] >= starts[k - 1]) continue;
    const rule = k === 0 ? "0" : `a whole number, no less than the ${starts[k - 1]} before it`;
    throw misfit(`${name}[${k}] is ${describeValue(starts[k])}, but it must be ${rule}`);
  }
  if (starts[size] !== count) throw misfit(`${name} ends with ${starts[size]}, but ${values}`);
  return groupKeys(starts);
}

export function readSparseParts(parts: SparseParts): CompressedColumns {
  const arrays = Object.fromEntries(ARRAYS.map((name) => [name, "any" as const]));
  checkOptions("sparse", parts, { rows: "count", cols: "count", ...arrays, complex: BOOLEAN }, [
    "rows",
    "cols",
  ]);
  const form = ARRAYS.filter((name) => parts[name] !== undefined).join(", ");
  if (form && !FORMS.includes(form))
    throw new LinsysError(
      "argument",
      `sparse: got { ${form} }. Give { ${FORMS.join(" } or { ")} }, or no arrays.`,
    );
  const { rows, cols } = parts;
  const { data: values, complex, rows: count } = readFlat("values", form ? parts.values : [], parts.complex);
  const rowIndices = readIndices(parts, "row", count);
  const colIndices = readIndices(parts, "col", count);
  return compressTriplets({ rows, cols, complex, rowIndices, colIndices, values });
}
