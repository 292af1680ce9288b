import { isLinsysError } from "@linsys/core";
import { readMatrix } from "@linsys/io";

export const rowsOf = (source, options?) => readMatrix(source, options).toArray();

export const z = (re, im) => ({ re, im });

/** The error that reading `source` throws, as "code: message". */
export function failure(source, options?) {
  try {
    return `read ${JSON.stringify(rowsOf(source, options))}`;
  } catch (error) {
    if (!isLinsysError(error)) throw error;
    return `${error.code}: ${error.message}`;
  }
}

/** A .npy file, built without the writer under test. */
export function npy(descr, shape, data, { fortran = false, version = 1 } = {}) {
  const text = `{'descr': '${descr}', 'fortran_order': ${fortran ? "True" : "False"}, 'shape': ${shape}, }\n`;
  const length = Buffer.alloc(version === 1 ? 2 : 4);
  length.writeUInt16LE(text.length);
  return Buffer.concat([
    Buffer.from("\x93NUMPY", "latin1"),
    Buffer.of(version, 0),
    length,
    Buffer.from(text),
    data,
  ]);
}
