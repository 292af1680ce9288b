// The arrays and matrices of other libraries, recognised by their members.
import { LinsysError } from "../errors.ts";
import { hasStorage } from "../matrices/base.ts";
import { typedArrayName } from "../storage/element.ts";

export type List = ArrayLike<unknown>;

export function isList(value: unknown): value is List {
  return Array.isArray(value) || typedArrayName(value) !== undefined;
}

/** An object of ml-matrix, mathjs, ndarray, stdlib or numpy-ts as plain arrays; anything else as it is. */
export function unwrapForeign(value: unknown): unknown {
  if (typeof value !== "object" || value === null || isList(value) || hasStorage(value)) return value;
  const { to2DArray, toArray, size, shape, get } = value as Record<string, unknown>;
  if (typeof to2DArray === "function") return to2DArray.call(value);
  if (typeof toArray === "function" && typeof size === "function") {
    // A sparse one can stand for more entries than the heap holds as arrays, and running out of that ends the process.
    const [rows, cols] = Array.from<number>(size.call(value) ?? []);
    if (rows * cols > 3e8) {
      throw new LinsysError(
        "too-large",
        `A ${rows}×${cols} matrix is too large to read in full. solve and factor of linsys keep it sparse.`,
      );
    }
    return toArray.call(value);
  }
  // Its numbers may be on a GPU, so the caller decides how to wait for them.
  if ("arraySync" in value) {
    throw new LinsysError(
      "argument",
      "A tensor is not read. Give tensor.arraySync(), or await tensor.array().",
    );
  }
  if (typeof get !== "function" || !Array.isArray(shape) || !("stride" in value || "strides" in value))
    return value;

  const gather = (index: number[]): unknown => {
    if (index.length < shape.length)
      return Array.from({ length: shape[index.length] }, (_, i) => gather([...index, i]));
    // numpy-ts takes the indices as one array, and gives 64-bit integers as BigInt.
    const entry = get.apply(value, "tolist" in value ? [index] : index);
    return typeof entry === "bigint" ? Number(entry) : entry;
  };
  return gather([]);
}
