import { type DenseMatrix, matrix } from "@linsys/core";
import { allocate } from "@linsys/core/internal";
import { parseError, quote } from "../errors.ts";
import { checkFullSize } from "../limits.ts";
import { readHeader } from "./header.ts";

type Getter = (view: DataView, at: number, littleEndian: boolean) => number;

/** By NumPy's kind and size in bytes. A complex number is two floats. */
const GETTERS: Record<string, Getter | undefined> = {
  b1: (view, at) => Math.sign(view.getUint8(at)),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  f2: (view, at, little) => halfToNumber(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
};

function halfToNumber(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31) return Number.NaN;
  const size = (exponent === 0 ? fraction : (1024 + fraction) * (1 << (exponent - 1))) / (1 << 24);
  return bits & 0x8000 ? -size : size;
}

/** Reads an array of up to two dimensions; a vector is one column. Single precision stays single. */
export function readNpy(bytes: Uint8Array): DenseMatrix {
  const { descr, fortranOrder, shape, offset } = readHeader(bytes);
  const [, byteOrder, kind, itemSize] = /^([<>|=]?)([a-z])(\d{1,2})$/.exec(descr) ?? [];
  const complex = kind === "c";
  const size = Number(itemSize) / (complex ? 2 : 1);
  const type = `${complex ? "f" : kind}${size}`;
  const get = GETTERS[type];
  if (get === undefined) {
    throw parseError(
      `the element type ${quote(descr)} cannot be read; save it with astype(float) or astype(complex)`,
    );
  }
  if (shape.length > 2) throw parseError(`the array has ${shape.length} dimensions, and a matrix has 2`);

  const [rows = 1, cols = 1] = shape;
  checkFullSize(rows, cols, complex);
  const count = rows * cols * (complex ? 2 : 1);
  const available = bytes.length - offset;
  if (available !== count * size) {
    const fault = available < count * size ? "the file ends after" : "the file goes on and has";
    throw parseError(
      `expected ${count * size} bytes of data for ${rows} × ${cols}, but ${fault} ${available}`,
    );
  }

  const view = new DataView(bytes.buffer, bytes.byteOffset + offset, available);
  const data = allocate({ complex, single: type === "f4" }, rows * cols);
  const little = byteOrder !== ">";
  for (let k = 0; k < count; k++) {
    const value = get(view, k * size, little);
    if (!Number.isFinite(value)) {
      const at = complex ? Math.floor(k / 2) : k;
      const [row, col] = fortranOrder
        ? [at % rows, Math.floor(at / rows)]
        : [Math.floor(at / cols), at % cols];
      throw parseError(`row ${row + 1}, column ${col + 1} is NaN or infinite, not a finite number`);
    }
    data[k] = value;
  }
  return matrix(data, { rows, cols, complex, order: fortranOrder ? "column-major" : "row-major" });
}
