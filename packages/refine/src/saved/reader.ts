import { LinsysError } from "@linsys/core";
import { allocate, describeValue, detached, type ElementType, type FloatArray } from "@linsys/core/internal";
import {
  type ArrayOf,
  arrayFor,
  changed,
  type FieldType,
  HEAD,
  isLittleEndian,
  largestSize,
  newer,
  padded,
  reverseEach,
  TAIL,
  unseal,
  viewOf,
} from "./frame.ts";
import { newBytes } from "./writer.ts";

/** No factorization has nearly so many fields, or a longer text. */
const MOST = 255;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** The caller's bytes, or a copy if numbers cannot be read where they lie, or another thread could change them. */
function bytesOf(given: unknown): Uint8Array {
  const isView = ArrayBuffer.isView(given);
  const buffer = (isView ? given.buffer : given) as ArrayBuffer;
  if (!tagOf(buffer).endsWith("ArrayBuffer")) {
    throw new LinsysError(
      "argument",
      `restore: bytes is ${describeValue(given)}. Give the Uint8Array that serialize returned, or its ArrayBuffer.`,
    );
  }
  let bytes: Uint8Array;
  try {
    bytes = isView ? new Uint8Array(buffer, given.byteOffset, given.byteLength) : new Uint8Array(buffer);
  } catch {
    throw detached("bytes");
  }
  if (bytes.byteOffset % 8 === 0 && tagOf(buffer) === "ArrayBuffer" && isLittleEndian()) return bytes;
  const copy = newBytes(bytes.length);
  copy.set(bytes);
  return copy;
}

/** The fields of untrusted bytes. Each is taken once, with its type, its length and its range checked. */
export class Reader {
  private readonly fields = new Map<string, { type: string; values: ArrayOf<FieldType> }>();
  private readonly largest: number;

  constructor(given: unknown) {
    const bytes = bytesOf(given);
    const [count, view, end] = [unseal(bytes), viewOf(bytes), bytes.length - TAIL];
    this.largest = largestSize(bytes.length);
    let at = HEAD;
    while (at < end && this.fields.size < MOST) {
      const [type, letters] = [String.fromCharCode(bytes[at]), bytes[at + 1]];
      if (!"tifd".includes(type) || view.getUint16(at + 2) !== 0) break;
      const [array, length] = [arrayFor(type as FieldType), view.getUint32(at + 4, true)];
      const [start, size] = [at + 8 + padded(letters), length * array.BYTES_PER_ELEMENT];
      const name = String.fromCharCode(...bytes.subarray(at + 8, at + 8 + letters));
      if (start + size > end || this.fields.has(name)) break;
      if (!isLittleEndian()) reverseEach(bytes.subarray(start, start + size), array.BYTES_PER_ELEMENT);
      this.fields.set(name, {
        type,
        values: new array(bytes.buffer as ArrayBuffer, bytes.byteOffset + start, length),
      });
      at = start + padded(size);
    }
    if (at !== end || this.fields.size !== count) throw changed(`the field at byte ${at} is damaged`);
  }

  has(name: string): boolean {
    return this.fields.has(name);
  }

  /** Throws unless something `holds` of a field. */
  check(name: string, holds: unknown, problem = "is out of range"): void {
    if (!holds) throw changed(`the field "${name}" ${problem}`);
  }

  /** The numbers where they lie in the caller's bytes, so they must be copied to be kept. */
  borrow<T extends FieldType>(name: string, type: T, count?: number): ArrayOf<T> {
    const field = this.fields.get(name);
    if (!field) throw changed(`the field "${name}" is missing`);
    this.check(name, field.type === type, "has the wrong type");
    const { length } = field.values;
    this.check(name, length === (count ?? length), `has ${length} numbers, and needs ${count}`);
    this.fields.delete(name);
    return field.values as ArrayOf<T>;
  }

  text(name: string): string {
    const codes = this.borrow(name, "t");
    this.check(name, codes.length <= MOST, "is too long");
    return String.fromCharCode(...codes);
  }

  choice<const T extends string>(name: string, choices: readonly T[]): T {
    const value = this.text(name) as T;
    this.check(name, choices.includes(value), `cannot be ${describeValue(value)}`);
    return value;
  }

  /** A number that is not below `least`. It may be NaN, as an estimate that overflowed is. */
  number(name: string, least = 0): number {
    const [value] = this.borrow(name, "d", 1);
    this.check(name, !(value < least));
    return value;
  }

  whole(name: string, least: number, most: number): number {
    const value = this.number(name, least);
    this.check(name, Number.isInteger(value) && value <= most);
    // As a small integer and not a boxed double, which would slow every loop that it bounds.
    return value === (value | 0) ? value | 0 : value;
  }

  /** A number of rows or columns. The length of the bytes bounds it, and so every loop and array of that length. */
  size(name: string): number {
    return this.whole(name, 0, this.largest);
  }

  flag(name: string): boolean {
    return this.whole(name, 0, 1) === 1;
  }

  /** What `read` gives, if the field is there. */
  optional<T>(name: string, read: (this: Reader, name: string) => T): T | undefined {
    return this.has(name) ? read.call(this, name) : undefined;
  }

  /** A copy of `count` integers, or of as many as there are. The caller checks them. */
  integers(name: string, count?: number): Int32Array {
    return this.borrow(name, "i", count).slice();
  }

  /** 1-based row swaps: step k took a row of the `rows`, from k itself to `reach` below it. */
  swaps(name: string, count: number, rows = count, reach = rows): Int32Array {
    const swaps = this.integers(name, count);
    let k = 0;
    while (k < count && swaps[k] > k && swaps[k] <= Math.min(rows, k + 1 + reach)) k++;
    this.check(name, k === count, `has a pivot out of range at ${k}`);
    return swaps;
  }

  /** Each of 0 to n − 1, once. */
  permutation(name: string, n: number): Int32Array {
    const order = this.integers(name, n);
    const seen = new Uint8Array(n);
    let k = 0;
    while (k < n && seen[order[k]] === 0) seen[order[k++]] = 1;
    this.check(name, k === n, "is not a permutation");
    return order;
  }

  /** `count` elements where they lie. */
  borrowElements(name: string, { complex, single }: ElementType, count: number): FloatArray {
    return this.borrow(name, single ? "f" : "d", complex ? 2 * count : count);
  }

  /** A copy of `count` elements, at the start of an array of `room`. */
  elements(name: string, type: ElementType, count: number, room = count): FloatArray {
    const values = this.borrowElements(name, type, count);
    if (room === count) return values.slice();
    const copy = allocate(type, room);
    copy.set(values);
    return copy;
  }

  /** Throws unless every number of a field, if it is there, is finite. It does not take the field. */
  checkFinite(name: string): void {
    const values = this.fields.get(name)?.values;
    for (let p = 0; values && p < values.length; p += SPAN)
      this.check(name, allFinite(values.subarray(p, p + SPAN)), "is not finite");
  }

  /** Throws if a field was not taken, since it may change what the others mean. */
  finish(): void {
    for (const name of this.fields.keys()) throw newer(`the field ${describeValue(name)} is not known`);
  }
}

/** Numbers in one call of `allFinite`, so that V8 compiles it as a whole. */
const SPAN = 0x2000;

function allFinite(values: ArrayLike<number>): boolean {
  for (let p = 0; p < values.length; p++) if (values[p] * 0 !== 0) return false;
  return true;
}
