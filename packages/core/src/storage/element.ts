import { LinsysError } from "../errors.ts";
import { checkRoom, tooLarge } from "../limits.ts";

/** A complex number. */
export interface Complex {
  re: number;
  im: number;
}

/** Storage for any element type. A complex element is two slots, real part first. */
export type FloatArray = Float32Array | Float64Array;

/** One of the four element types. Views and stored matrices can stand in for their type. */
export interface ElementType {
  readonly complex: boolean;
  readonly single: boolean;
}

/** Double precision, real or complex. */
export function doubleType(complex: boolean): ElementType {
  return { complex, single: false };
}

/** The spacing of numbers at 1: 2⁻⁵², or 2⁻²³ in single precision. */
export function epsilon(single: boolean): number {
  return single ? 1.1920928955078125e-7 : Number.EPSILON;
}

/** The smallest normal number: 2⁻¹⁰²², or 2⁻¹²⁶ in single precision. */
export function smallestNormal(single: boolean): number {
  return single ? 1.1754943508222875e-38 : 2.2250738585072014e-308;
}

export interface TypedArrayOf<A> {
  new (length: number): A;
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
}

/** A typed array of zeros, or a `too-large` error. */
export function construct<A>(type: TypedArrayOf<A>, length: number): A {
  checkRoom(length, type.BYTES_PER_ELEMENT);
  try {
    return new type(length);
  } catch {
    throw tooLarge(length, length / 2);
  }
}

/** `count` zero elements. */
export function allocate({ complex, single }: ElementType, count: number): FloatArray {
  return construct<FloatArray>(single ? Float32Array : Float64Array, complex ? 2 * count : count);
}

export function elementBytes({ complex, single }: ElementType): number {
  return (single ? 4 : 8) * (complex ? 2 : 1);
}

/** `count` zero elements in double precision. */
export function doubles(count: number, complex = false): Float64Array {
  return allocate({ complex, single: false }, count) as Float64Array;
}

/** "Float64Array" and so on for a typed array of any realm, and `undefined` for anything else, a DataView too. */
export function typedArrayName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) && "length" in value
    ? (value as Float64Array)[Symbol.toStringTag]
    : undefined;
}

export function detached(name: string): LinsysError {
  return new LinsysError(
    "argument",
    `${name} has lost its numbers: its buffer was transferred or shrunk. Give a copy of it.`,
  );
}

/** Throws `argument` for a typed array whose buffer was transferred, which would otherwise pass for an empty one. */
export function checkAttached(name: string, list: ArrayLike<unknown>): void {
  try {
    if (list.length === 0) (list as Float64Array).values();
  } catch {
    throw detached(name);
  }
}
