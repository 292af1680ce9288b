import type { EntryArray } from "@linsys/core";

/** A `Float64Array`, which may be the `data` of a vector or matrix. */
export type DoubleArray = EntryArray;

/** A complex number. */
export interface Complex {
  re: number;
  im: number;
}

/** A real number that a routine writes, as an array of one element: read it from index 0. */
export type RealCell = Float64Array | number[];

/** A single-precision number that a routine writes, as an array of one element: read it from index 0. */
export type SingleCell = Float32Array | Float64Array | number[];

/** An integer that a routine writes, as an array of one element: read it from index 0. */
export type IntegerCell = Int32Array | Float64Array | number[];

/** A complex number that a routine writes: `[{ re, im }]`, or its two parts side by side. */
export type ComplexCell = RealCell | Complex[];

/** A single-precision complex number that a routine writes: `[{ re, im }]`, or its two parts side by side. */
export type SingleComplexCell = SingleCell | Complex[];

/** An option that a routine writes, as an array of one string. */
export type LetterCell = string[];
