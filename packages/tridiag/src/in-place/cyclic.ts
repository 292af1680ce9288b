// LU of a cyclic tridiagonal matrix.
import { type Entries, inSpans, type Transpose, View } from "@linsys/core/internal";
import type { Determinant, Factors } from "@linsys/refine/internal";
import { type CyclicParts, cyclic, ROW } from "../loops/cyclic.ts";
import { cyclic as singleCyclic } from "../loops/cyclic.ts?single";

/** Factors A, which lists nothing but three diagonals and two corners, in `parts`. */
export function factorCyclic(a: Entries, parts: CyclicParts, definite: boolean): Factors {
  const { n, complex, band, pivots } = parts;
  const single = band.BYTES_PER_ELEMENT === 4;
  const loops = single ? singleCyclic : cyclic;
  const width = complex ? 2 : 1;
  const interleaved = new View(band.fill(0), complex, 2 * width, n, n, (ROW - 1) * width, width);
  a.eachRun((run) => loops.load(parts, run));
  const info = inSpans(0, n, 1, (from, to) => loops.eliminate(parts, from, to, definite), definite);
  return {
    n,
    complex,
    single,
    info,
    solve(b: View, transpose: Transpose): void {
      const sign = complex && transpose === "conjugate" ? -1 : +complex;
      for (let j = 0; j < b.cols; j++)
        inSpans(0, 2 * n, 1.5, (from, to) =>
          loops.solve(parts, from, to, b.data, b.at(0, j), !!transpose, sign),
        );
    },
    determinant(product: Determinant): void {
      product.multiplyAll(interleaved.diagonal());
      product.permute(pivots, n);
    },
  };
}
