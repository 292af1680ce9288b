import { bytesFor, type Columns, solveLower, subtractProduct, withWorkspace } from "@linsys/core/internal";
import { factorCholeskyColumns } from "@linsys/hermitian/internal";
import { Window, windowBytes } from "../shared/window.ts";

/**
 * Band Cholesky, `block` columns at a time, for a bandwidth of at least 2·block. The last rows of a panel stick out
 * of the band, and overlap its diagonal block or the last one that it updates, so those two are worked on apart.
 */
export function factorCholeskyBlocked(a: Columns, block: number, work: number): number {
  const [n, bandwidth, upper] = [a.rows, a.below + a.above, a.above > 0];
  return withWorkspace(work, windowBytes(a, block) + bytesFor(a, block, block), (space) => {
    const { kernels } = space;
    const window = new Window(space, a, block);
    const aside = space.allocate(a, block, block).transposed(upper);
    let info = 0;
    for (let j = 0; j < n; j += block) {
      const width = Math.min(block, n - j);
      const order = Math.min(n - j, width + bandwidth);
      window.readTo(j + order);
      const active = window.block(j, j, order, order).transposed(upper);
      const failed = factorCholeskyColumns(active.block(0, 0, width, width), width, 0, width);
      info = failed && j + failed;
      if (failed || order === width) break;

      const [l21, a22] = [active.block(width, 0, order - width, width), active.block(width, width)];
      const inside = Math.min(l21.rows, bandwidth - width);
      const tail = aside.block(0, 0, l21.rows - inside);
      kernels.copy(aside, active.block(0, 0, width, width));
      const [top, left, rows, cols] = upper
        ? [j, j + width, width, l21.rows]
        : [j + width, j, l21.rows, width];
      window.withZeros(top, left, rows, cols, () => {
        solveLower(kernels, aside.conjugated(), l21.transposed(), false); // L₂₁ = A₂₁ L₁₁⁻ᴴ
        const adjoint = l21.block(0, 0, inside).transposed("conjugate");
        subtractProduct(kernels, a22.block(0, 0, a22.rows, inside), l21, adjoint, "lower"); // A₂₂ − L₂₁ L₂₁ᴴ
        kernels.copy(tail, l21.block(inside, 0));
      });
      subtractProduct(kernels, a22.block(inside, inside), tail, tail.transposed("conjugate"), "lower");
      window.writeTo(j + width);
    }
    window.writeTo();
    return info;
  });
}
