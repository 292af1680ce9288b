import { type View, vectorView } from "@linsys/core/internal";
import { type Floats, isComplex } from "../runtime/routine.ts";
import type { Sized } from "../runtime/views.ts";

export interface WithX extends Sized {
  x: Floats;
  incx: number;
}

export interface WithXY extends WithX {
  y: Floats;
  incy: number;
}

/** In level 1, a negative n means an empty vector. */
export function vectorX({ precision, n, x, incx }: WithX, length = Math.max(0, n)): View {
  return vectorView(x, isComplex(precision), length, incx);
}

export function vectorY({ precision, n, y, incy }: WithXY, length = Math.max(0, n)): View {
  return vectorView(y, isComplex(precision), length, incy);
}
