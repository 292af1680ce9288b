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

/** The spacing of numbers at 1: 2⁻⁵², or 2⁻²³ in single precision. */
export function epsilon(single: boolean): number {
  return single ? 1.1920928955078125e-7 : Number.EPSILON;
}

/** The smallest normal number: 2⁻¹⁰²², or 2⁻¹²⁶ in single precision. */
export function smallestNormal(single: boolean): number {
  return single ? 1.1754943508222875e-38 : 2.2250738585072014e-308;
}

/** `count` zero elements, or a `too-large` error. */
export function allocate(type: ElementType, count: number): FloatArray {
  const slots = type.complex ? 2 * count : count;
  checkRoom(slots, type.single ? 4 : 8);
  try {
    return type.single ? new Float32Array(slots) : new Float64Array(slots);
  } catch {
    throw tooLarge(slots, slots / 2);
  }
}

/** `count` zero elements in double precision. */
export function doubles(count: number, complex = false): Float64Array {
  return allocate({ complex, single: false }, count) as Float64Array;
}

/** "Float64Array" and so on for a typed array of any realm, and `undefined` for anything else. */
export function typedArrayName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Float64Array)[Symbol.toStringTag] : undefined;
}
