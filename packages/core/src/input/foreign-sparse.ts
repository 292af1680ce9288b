import { isComplexNumber, notANumber } from "../matrices/base.ts";
import type { CompressedColumns } from "../storage/compressed.ts";
import { readSparseParts } from "./sparse-parts.ts";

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
  return readSparseParts({
    rows: size[0],
    cols: size[1],
    colStarts: ptr,
    rowIndices: index,
    values: values as number[],
  });
}
