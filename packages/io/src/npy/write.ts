import { checkRoom, eachEntry, type Stored } from "@linsys/core/internal";
import { writeHeader } from "./header.ts";

/** A little-endian array in C order, in the precision of A. A vector has one dimension. */
export function writeNpy(a: Stored, isVector: boolean): Uint8Array {
  const { rows, cols, complex, single } = a;
  const size = single ? 4 : 8;
  const itemSize = complex ? 2 * size : size;
  const descr = `<${complex ? "c" : "f"}${itemSize}`;
  const header = writeHeader({ descr, fortranOrder: false, shape: isVector ? [rows] : [rows, cols] });

  checkRoom(rows * cols * (complex ? 2 : 1), size);
  const bytes = new Uint8Array(header.length + rows * cols * itemSize);
  bytes.set(header);
  const view = new DataView(bytes.buffer, header.length);
  const put = (at: number, value: number): void =>
    single ? view.setFloat32(at, value, true) : view.setFloat64(at, value, true);
  eachEntry(a, (i, j, re, im) => {
    const at = (i * cols + j) * itemSize;
    put(at, re);
    if (complex) put(at + size, im);
  });
  return bytes;
}
