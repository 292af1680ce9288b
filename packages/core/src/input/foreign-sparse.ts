import { LinsysError } from "../errors.ts";
import { isComplexNumber, notANumber } from "../matrices/base.ts";
import { checkIndices } from "../matrices/checked.ts";
import type { CompressedColumns } from "../storage/compressed.ts";
import { groupKeys } from "../storage/pattern.ts";
import { compressTriplets } from "../storage/triplets.ts";
import { readFlat } from "./read.ts";

/** A sparse matrix of mathjs gives its compressed columns as JSON, without copying them. A pattern has no values. */
interface MathjsSparse {
  storage(): string;
  toJSON(): { size: [number, number]; ptr: number[]; index: number[]; values?: unknown[] };
}

/** A copy of a sparse matrix of mathjs, in time linear in its entries; `undefined` for anything else. */
export function readForeignSparse(name: string, input: unknown): CompressedColumns | undefined {
  const foreign = input as MathjsSparse | null | undefined;
  if (typeof foreign?.storage !== "function" || foreign.storage() !== "sparse") return undefined;
  const { size, ptr, index, values = index.map(() => 1) } = foreign.toJSON();
  const bad = values.findIndex((value) => typeof value !== "number" && !isComplexNumber(value));
  if (bad >= 0)
    throw notANumber(`${name}[${index[bad]}][${ptr.findIndex((start) => start > bad) - 1}]`, values[bad]);
  const [rows, cols] = size;
  const { data, complex, rows: count } = readFlat(name, values);
  checkIndices(`${name}.index`, index, rows);
  const inOrder = ptr.every((start, j) => (j === 0 ? start === 0 : start >= ptr[j - 1]));
  if (!inOrder || ptr.length !== cols + 1 || ptr[cols] !== count || index.length !== count)
    throw new LinsysError("shape", `${name} is a sparse matrix whose ptr, index and values do not agree.`);
  const [rowIndices, colIndices] = [new Int32Array(index), groupKeys(ptr)];
  return compressTriplets({ rows, cols, complex, rowIndices, colIndices, values: data });
}

/** A sparse matrix of mathjs in the form in which solvers read one of linsys, and anything else as it is. */
export function adoptSparse(name: string, input: unknown): unknown {
  const stored = readForeignSparse(name, input);
  return stored ? { storage: "sparse", linsysStorage: () => stored } : input;
}
