// The envelope of a saved factorization, which is the same in every version: docs/saved-format.md.
import { LinsysError } from "@linsys/core";
import { checksum } from "./checksum.ts";

const MAGIC = "\x89LINSYS\n";
const END = "END\n";
/** The version that is written, and the newest that is read. */
const VERSION = 1;

/** Bytes before the first field: the magic, the version, the number of fields and the length. */
export const HEAD = 24;
/** Bytes after the last field: the end mark and the checksum. */
export const TAIL = 8;

interface Arrays {
  t: Uint8Array;
  i: Int32Array;
  f: Float32Array;
  d: Float64Array;
}

/** The type of a field, which is stored as this letter. */
export type FieldType = keyof Arrays;
export type ArrayOf<T extends FieldType> = Arrays[T];

/** It is a function, since a bundler would keep a table that names globals. */
export const arrayFor = (type: FieldType) =>
  ({ t: Uint8Array, i: Int32Array, f: Float32Array, d: Float64Array })[type];

export const padded = (bytes: number): number => Math.ceil(bytes / 8) * 8;

/** The largest size that bytes of this length may state. Only a matrix with no entries needs more than its bytes. */
export const largestSize = (length: number): number => Math.min(0x7ffffffe, Math.max(length, 0x100000));

export const asCodes = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0));

export const viewOf = ({ buffer, byteOffset, byteLength }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, byteLength);

export const isLittleEndian = (): boolean => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Turns numbers of `size` bytes from one byte order into the other. */
export function reverseEach(bytes: Uint8Array, size: number): void {
  for (let p = 0; p < bytes.length; p += size) bytes.subarray(p, p + size).reverse();
}

export function unreadable(problem: string): LinsysError {
  return new LinsysError("parse", `restore: ${problem}.`);
}

export function changed(finding: string): LinsysError {
  return unreadable(`the bytes were changed after serialize wrote them: ${finding}`);
}

export function newer(finding: string): LinsysError {
  return unreadable(`the bytes are from a newer release, or were changed: ${finding}. Upgrade linsys`);
}

/** Fills in the envelope around fields that are in place. */
export function seal(bytes: Uint8Array, fields: number): void {
  const [view, { length }] = [viewOf(bytes), bytes];
  bytes.set(asCodes(MAGIC));
  view.setUint32(8, VERSION, true);
  view.setUint32(12, fields, true);
  view.setBigUint64(16, BigInt(length), true);
  bytes.set(asCodes(END), length - TAIL);
  view.setUint32(length - 4, checksum(bytes.subarray(0, -4)), true);
}

/** Throws `parse` unless the bytes are whole, unchanged and of a known version. Returns the number of fields. */
export function unseal(bytes: Uint8Array): number {
  const [view, { length }] = [viewOf(bytes), bytes];
  const has = (text: string, at: number): boolean =>
    asCodes(text).every((code, t) => at + t >= length || bytes[at + t] === code);
  const ends = length >= HEAD + TAIL && has(END, length - TAIL);
  if (!has(MAGIC, 0)) {
    throw ends
      ? changed("they do not start with the magic number")
      : unreadable("these bytes are not a saved factorization. Give what serialize returned, unchanged");
  }
  if (length < HEAD) throw unreadable(`the bytes are cut short: there are only ${length}`);
  const [version, stated] = [view.getUint32(8, true), Number(view.getBigUint64(16, true))];
  if (version > VERSION)
    throw newer(`their format has version ${version}, and this release reads ${VERSION}`);
  if (stated > length && !ends) throw unreadable(`the bytes are cut short: there are ${length} of ${stated}`);
  if (stated !== length) throw changed(`there are ${length}, and there should be ${stated}`);
  if (!ends || version === 0 || length % 8 !== 0) throw changed("their envelope is damaged");
  if (view.getUint32(length - 4, true) !== checksum(bytes.subarray(0, -4)))
    throw changed("the checksum does not match");
  return view.getUint32(12, true);
}
