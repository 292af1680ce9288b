import { copyEntries, fillMatrix, type Multiplier, plainKernels, triangle } from "@linsys/core/internal";
import { argumentError } from "../runtime/errors.ts";
import type { Floats } from "../runtime/routine.ts";
import { fullView, type Sized } from "../runtime/views.ts";

interface Full extends Sized {
  a: Floats;
  lda: number;
}

interface Part extends Full {
  m: number;
  uplo: string;
}

/** ?lacpy */
export function copyPart(args: Part & { b: Floats; ldb: number }): void {
  const { uplo, m, n } = args;
  const a = fullView(args, args.a, m, n, args.lda);
  copyEntries(
    fullView(args, args.b, m, n, args.ldb),
    uplo === "U" || uplo === "L" ? triangle(a, uplo === "U") : a,
  );
}

/** ?laset */
export function fillPart(args: Part & { alpha: Multiplier; beta: Multiplier }): void {
  const { uplo, m, n, alpha, beta } = args;
  const a = fullView(args, args.a, m, n, args.lda);
  fillMatrix(a, alpha, beta, uplo === "U" ? "upper" : uplo === "L" ? "lower" : undefined);
}

/** ?laswp. Its arguments do not say how many rows A has, so the pivots are checked against the array. */
export function interchangeRows(
  args: Full & { k1: number; k2: number; ipiv: Int32Array; incx: number },
): void {
  const { n, lda, k1, k2, ipiv, incx } = args;
  if (n === 0 || k2 < k1 || incx === 0) return;
  const name = `${args.precision}laswp`;
  if (k1 < 1) throw argumentError(name, 4, `k1 = ${k1}, but it must be at least 1`);
  const whole = fullView(args, args.a, lda, n, lda);
  const rows = Math.min(lda, Math.floor(args.a.length / whole.rowStride) - (n - 1) * lda);
  const pivots = new Int32Array(k2);
  for (let i = k1 - 1, at = i; i < k2; i++, at += Math.abs(incx)) {
    pivots[i] = ipiv[at];
    if (pivots[i] < 1 || pivots[i] > rows) {
      throw argumentError(
        name,
        6,
        `ipiv[${at}] = ${pivots[i]}, but it must be a row of a, from 1 to ${rows}`,
      );
    }
  }
  plainKernels.swapRows(whole.block(0, 0, rows), pivots, k1 - 1, k2, incx < 0);
}
