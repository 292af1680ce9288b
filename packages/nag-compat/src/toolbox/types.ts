import type { Complex } from "../runtime/types.ts";

/** A flat vector, or an array of rows. */
export type RealInput = ArrayLike<number> | readonly ArrayLike<number>[];

/** A flat vector, or an array of rows. A plain number has no imaginary part. */
export type ComplexInput = ArrayLike<number | Complex> | readonly ArrayLike<number | Complex>[];

/** An array of `Entry`: flat if `Input` is, and otherwise an array of rows. */
export type Like<Input, Entry> = [Input] extends [readonly never[]]
  ? Entry[]
  : Input extends readonly ArrayLike<unknown>[]
    ? Entry[][]
    : Entry[];

/** Names and values in turn: `"n", 3, "nrhs_p", 1`. */
export type Pairs<Name extends string> = (Name | number)[];
