// What the descriptions of Chapters F06 and F16 run.
import { copyView, within } from "@linsys/core/internal";
import { generalNorm, type Norm, normOf } from "../lapack/norms.ts";
import type { Floats } from "../runtime/routine.ts";
import type { RealCell } from "../runtime/types.ts";
import { fullView, type Sized, transposeOf, type WithMatrix } from "../runtime/views.ts";

export * from "../lapack/norms.ts";

type Rectangle = Sized & WithMatrix & { m: number };

export function hessenbergNorm(args: Norm & Sized & WithMatrix): number {
  const { a, n, lda } = args;
  return normOf(args, within(fullView(args, a, n, n, lda), 1, n));
}

export function storeNorm(args: Norm & Rectangle & { r: RealCell }): number {
  args.r[0] = generalNorm(args);
  return 0;
}

export function copyTransposed(args: Rectangle & { trans: string; b: Floats; ldb: number }): number {
  const source = fullView(args, args.a, args.m, args.n, args.lda).transposed(transposeOf(args.trans));
  copyView(fullView(args, args.b, source.rows, source.cols, args.ldb), source);
  return 0;
}
