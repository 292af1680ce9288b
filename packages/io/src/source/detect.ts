import { parseError } from "../errors.ts";
import type { Text } from "./decode.ts";
import { Lines } from "./lines.ts";

const AS_TEXT = "save the matrix as CSV, Matrix Market or .npy";
const UNPACK = "unpack it first";

/** Files that people try and that cannot be read: where the signature is, what it means and the way out. */
const FOREIGN: readonly (readonly [offset: number, signature: string, what: string, advice: string])[] = [
  [0, "PK\x03\x04", "a zip archive, such as .xlsx, .ods or .npz", AS_TEXT],
  [0, "\xd0\xcf\x11\xe0", "an Excel .xls workbook", AS_TEXT],
  [0, "MATLAB 5.0 MAT", "a MATLAB .mat file", "save the matrix with writematrix"],
  [0, "MATLAB 7.3 MAT", "a MATLAB .mat file", "save the matrix with writematrix"],
  [0, "\x89HDF", "an HDF5 file", AS_TEXT],
  [0, "\x1f\x8b", "gzipped twice", UNPACK],
  [4, "1AY&SY", "compressed with bzip2", UNPACK],
  [0, "\xfd7zXZ", "compressed with xz", UNPACK],
  [0, "\x28\xb5\x2f\xfd", "compressed with zstd", UNPACK],
  [257, "ustar", "a tar archive", UNPACK],
];

/** Also a banner with a slip in it: read as a table, the entries of that file might pass for a matrix. */
const MARKET_BANNER =
  /%%MatrixMarket|^%+\s*Matrix\s?Market(?:\s+(?:matrix|vector)\b|\s*$)|\bmatrix (?:coordinate|array) (?:real|integer|complex|pattern)\b/i;

export const NPY_SIGNATURE = "\x93NUMPY";

export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return [...signature].every((char, i) => bytes[offset + i] === char.charCodeAt(0));
}

export function refuseForeign(bytes: Uint8Array): void {
  for (const [offset, signature, what, advice] of FOREIGN) {
    if (hasSignature(bytes, signature, offset)) throw parseError(`the file is ${what}; ${advice}`);
  }
}

/** Tells the text formats apart by the first line that is not a comment. */
export function textFormatOf(text: Text): "matrix-market" | "json" | "delimited" {
  const lines = new Lines(text);
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    const start = line.trimStart().slice(0, 200);
    if (MARKET_BANNER.test(start)) return "matrix-market";
    if (/^(?:[%#]|\/\/)/.test(start)) continue;
    if (/^(?:\[\s*(?:[-+\d.[\]{"]|\/\/|NaN|Inf|null|$)|\{\s*(?:"|\}|$))/.test(start)) return "json";
    if (start.includes("\0")) throw parseError(`the file is binary and not .npy; ${AS_TEXT}`);
    break;
  }
  return "delimited";
}
