import { LinsysError } from "@linsys/core";
import { checkRoom, type FloatArray } from "@linsys/core/internal";
import {
  type ArrayOf,
  arrayFor,
  asCodes,
  type FieldType,
  HEAD,
  isLittleEndian,
  largestSize,
  padded,
  reverseEach,
  seal,
  TAIL,
  viewOf,
} from "./frame.ts";

interface Field {
  readonly name: string;
  readonly type: FieldType;
  readonly count: number;
  fill(target: ArrayOf<FieldType>): void;
}

/** Collects named fields, and then copies each once, into bytes of exactly the right length. */
export class Writer {
  private readonly fields: Field[] = [];
  private largest = 0;

  /** `count` numbers, which `fill` writes when the bytes are made. */
  field<T extends FieldType>(name: string, type: T, count: number, fill: (target: ArrayOf<T>) => void): void {
    this.fields.push({ name, type, count, fill });
  }

  /** ASCII only. Here and below, `undefined` writes nothing. */
  text(name: string, value: string | undefined): void {
    this.list(name, "t", value === undefined ? value : asCodes(value));
  }

  number(name: string, value: number | undefined): void {
    this.list(name, "d", value === undefined ? value : [value]);
  }

  /** A number of rows or columns. */
  size(name: string, value: number): void {
    this.largest = Math.max(this.largest, value);
    this.number(name, value);
  }

  flag(name: string, value: boolean | undefined): void {
    this.number(name, value === undefined ? value : +value);
  }

  integers(name: string, values: ArrayLike<number> | undefined): void {
    this.list(name, "i", values);
  }

  /** The first `slots` numbers of an array, in its own precision. */
  floats(name: string, values: FloatArray | undefined, slots?: number): void {
    this.list(name, values?.BYTES_PER_ELEMENT === 4 ? "f" : "d", values?.subarray(0, slots));
  }

  finish(): Uint8Array<ArrayBuffer> {
    const sizeOf = ({ type, count }: Field): number => count * arrayFor(type).BYTES_PER_ELEMENT;
    let length = HEAD + TAIL;
    for (const field of this.fields) length += 8 + padded(field.name.length) + padded(sizeOf(field));
    if (this.largest > largestSize(length))
      throw new LinsysError(
        "too-large",
        `serialize: a matrix of ${this.largest} empty lines cannot be saved.`,
      );
    const bytes = newBytes(length);
    const view = viewOf(bytes);
    let at = HEAD;
    for (const field of this.fields) {
      const { name, type, count } = field;
      view.setUint8(at, type.charCodeAt(0));
      view.setUint8(at + 1, name.length);
      view.setUint32(at + 4, count, true);
      bytes.set(asCodes(name), at + 8);
      at += 8 + padded(name.length);
      const target = new (arrayFor(type))(bytes.buffer, at, count);
      field.fill(target);
      if (!isLittleEndian()) reverseEach(bytes.subarray(at, at + sizeOf(field)), target.BYTES_PER_ELEMENT);
      at += padded(sizeOf(field));
    }
    seal(bytes, this.fields.length);
    return bytes;
  }

  private list(name: string, type: FieldType, values: ArrayLike<number> | undefined): void {
    if (values) this.field(name, type, values.length, (target) => target.set(values));
  }
}

export function newBytes(length: number): Uint8Array<ArrayBuffer> {
  try {
    checkRoom(length / 8);
    return new Uint8Array(length);
  } catch {
    throw new LinsysError(
      "too-large",
      `This factorization takes ${length} bytes, which do not fit in one array.`,
    );
  }
}
