// Views as BLAS takes them. Each function gives `undefined` for strides that BLAS cannot express.
import type { ElementType, FloatArray, View } from "@linsys/core/internal";

export interface MatrixOperand {
  /** The stored array, from the first entry on, and its leading dimension. */
  readonly array: [data: FloatArray, leading: number];
  /** What turns the stored matrix into the view. */
  readonly op: "N" | "T" | "C";
}

const widthOf = (type: ElementType): number => (type.complex ? 2 : 1);

/** The name of a routine in the type's precision. */
export function named({ complex, single }: ElementType, routine: string): string {
  return (complex ? (single ? "c" : "z") : single ? "s" : "d") + routine;
}

export function scalar({ single }: ElementType, re: number): FloatArray {
  return single ? Float32Array.of(re, 0) : Float64Array.of(re, 0);
}

/** The array under a view whose columns are contiguous, in order and apart. */
export function byColumns(a: View): MatrixOperand["array"] | undefined {
  const width = widthOf(a);
  const leading = a.cols === 1 ? a.rows : a.colStride / width;
  if ((a.rows > 1 && a.rowStride !== width) || leading < a.rows || !Number.isInteger(leading))
    return undefined;
  return [a.data.subarray(a.offset), leading];
}

/** BLAS conjugates only what it also transposes. */
export function matrixOperand(a: View): MatrixOperand | undefined {
  const direct = a.conjugate ? undefined : byColumns(a);
  if (direct) return { array: direct, op: "N" };
  const array = byColumns(a.transposed());
  return array && { array, op: a.conjugate ? "C" : "T" };
}

/** A vector that runs backwards is passed by its lowest address. */
export function vectorOperand(x: View): [data: FloatArray, increment: number] | undefined {
  const increment = x.rows === 1 ? 1 : x.rowStride / widthOf(x);
  if (x.conjugate || increment === 0 || !Number.isInteger(increment)) return undefined;
  return [x.data.subarray(x.at(increment < 0 ? x.rows - 1 : 0, 0)), increment];
}

/** The letter for the stored triangle that holds the `upper` or lower one of a view. */
export function storedHalf({ op }: MatrixOperand, upper: boolean): "U" | "L" {
  return upper === (op === "N") ? "U" : "L";
}

/**
 * Whether the pivots look far enough from underflow and overflow. Vendor libraries multiply by a pivot's reciprocal,
 * which there is infinite or inexact. Where the diagonal is zero, the nearest entry in its column stands for it.
 */
export function hasModeratePivots(a: View): boolean {
  const edge = a.single ? 1e30 : 1e290;
  for (let j = 0; j < a.cols; j++) {
    let size = 0;
    for (let i = j; size === 0 && i < a.rows; i++) size = Math.abs(a.re(i, j)) + Math.abs(a.im(i, j));
    if (!(size <= edge) || (size > 0 && size < 1 / edge)) return false;
  }
  return true;
}
