// Matrices are saved as the entries in their band, column after column. So the bytes hold no padding, nothing that an
// array held before, and no trace of how a release lays a matrix out in memory.
import {
  allocate,
  bandColumns,
  type Columns,
  type ElementType,
  type FloatArray,
  fullColumns,
  packedColumns,
} from "@linsys/core/internal";
import { KeptStorage } from "../factorization/storage.ts";
import type { Reader } from "./reader.ts";
import type { Writer } from "./writer.ts";

/** The entries of a rows×cols matrix with −below ≤ j − i ≤ above. */
export type Band = Pick<Columns, "rows" | "cols" | "below" | "above">;

/** From this many slots on, a column is copied faster by the engine than by a loop. */
const LONG = 48;

function countOf({ rows, cols, below, above }: Band): number {
  let count = 0;
  for (let j = 0; j < cols; j++) count += Math.max(0, Math.min(rows, j + below + 1) - Math.max(0, j - above));
  return count;
}

/** Copies `slots` numbers from slot p of one array to slot q of another. */
export function copySlots(to: FloatArray, q: number, from: FloatArray, p: number, slots: number): void {
  if (slots >= LONG) to.set(from.subarray(p, p + slots), q);
  else for (let s = 0; s < slots; s++) to[q + s] = from[p + s];
}

/** Copies between the columns and the list of their entries. */
function transfer(t: Columns, list: FloatArray, saving: boolean): void {
  // Band storage with no padding holds all its whole columns in one piece.
  const wholeEnd = t.curve === 0 && t.stride === t.below + t.above ? Math.min(t.cols, t.rows - t.below) : 0;
  for (let j = 0, listed = 0; j < t.cols; j++) {
    const held = t.at(t.first(j), j);
    if (j === t.above && j < wholeEnd) j = wholeEnd - 1;
    const slots = Math.max(0, t.at(t.end(j), j) - held);
    if (saving) copySlots(list, listed, t.data, held, slots);
    else copySlots(t.data, held, list, listed, slots);
    listed += slots;
  }
}

export function writeColumns(out: Writer, name: string, t: Columns): void {
  out.field(name, t.single ? "f" : "d", countOf(t) * (t.complex ? 2 : 1), (list) => transfer(t, list, true));
}

/** The storage that `room` makes, with the band filled in. It is made only once the entries are known to be there. */
export function readColumns(
  input: Reader,
  name: string,
  type: ElementType,
  band: Band,
  room = (): Columns => fullColumns(new KeptStorage().matrix(type, band.rows, band.cols)),
): Columns {
  const list = input.borrowElements(name, type, countOf(band));
  const t = room();
  transfer(t.withBand(band.below, band.above), list, false);
  return t;
}

export function readFull(input: Reader, name: string, type: ElementType, rows: number, cols = rows): Columns {
  return readColumns(input, name, type, { rows, cols, below: rows, above: cols });
}

/** A whole triangle in full or packed storage. Which it was is saved too, since they group sums differently. */
export function writeTriangle(out: Writer, name: string, t: Columns, upper: boolean): void {
  out.flag(`${name}.packed`, t.curve !== 0);
  writeColumns(out, name, upper ? t.withBand(0, t.above) : t.withBand(t.below, 0));
}

export function readTriangle(
  input: Reader,
  name: string,
  type: ElementType,
  n: number,
  upper: boolean,
  full?: () => Columns,
): Columns {
  const band = { rows: n, cols: n, below: upper ? 0 : n, above: upper ? n : 0 };
  const packed = (): Columns => packedColumns(allocate(type, (n * (n + 1)) / 2), type.complex, n, upper);
  return readColumns(input, name, type, band, input.flag(`${name}.packed`) ? packed : full);
}

export function writeWidths(
  out: Writer,
  name: string,
  { below, above }: Pick<Band, "below" | "above">,
): void {
  out.number(`${name}.below`, below);
  out.number(`${name}.above`, above);
}

/** The band of a square matrix. Room for fill-in may reach past its edge, but by no more than its order. */
export function readWidths(input: Reader, name: string, n: number): Band {
  const [below, above] = ["below", "above"].map((side) => input.whole(`${name}.${side}`, 0, 2 * n + 1));
  return { rows: n, cols: n, below, above };
}

export function writeBand(out: Writer, name: string, t: Columns): void {
  writeWidths(out, name, t);
  writeColumns(out, name, t);
}

/** The entries of a square band, in LAPACK's band storage. */
export function readBand(input: Reader, name: string, type: ElementType, band: Band): Columns {
  const { rows: n, below, above } = band;
  return readColumns(input, name, type, band, () =>
    bandColumns(new KeptStorage().matrix(type, below + above + 1, n), n, below, above),
  );
}
