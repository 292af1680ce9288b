import { type Columns, solveLower, subtractProduct, type Workspace } from "@linsys/core/internal";
import { Window } from "../window/window.ts";

/**
 * Band Cholesky, `block` columns at a time, for a bandwidth of at least 2·block. The last rows of a panel stick out
 * of the band, and overlap its diagonal block or the last one that it updates, so those two are worked on apart.
 */
export function factorCholeskyBlocked(space: Workspace, a: Columns, block: number): number {
  const [n, bandwidth, upper] = [a.rows, a.below + a.above, a.above > 0];
  const mark = space.mark();
  const { kernels } = space;
  const window = new Window(space, a, block);
  const aside = space.matrix(a, block, block).transposed(upper);
  let info = 0;
  for (let j = 0; j < n; j += block) {
    const width = Math.min(block, n - j);
    const order = Math.min(n - j, width + bandwidth);
    window.readTo(j + order);
    const active = window.block(j, j, order, order).transposed(upper);
    const failed = kernels.factorCholesky(active.block(0, 0, width, width));
    info = failed && j + failed;
    if (failed || order === width) break;

    const [l21, a22] = [active.block(width, 0, order - width, width), active.block(width, width)];
    const inside = Math.min(l21.rows, bandwidth - width);
    const tail = aside.block(0, 0, l21.rows - inside);
    kernels.copy(aside, active.block(0, 0, width, width));
    const [top, left, rows, cols] = upper ? [j, j + width, width, l21.rows] : [j + width, j, l21.rows, width];
    window.withZeros(top, left, rows, cols, () => {
      solveLower(space, aside.conjugated(), l21.transposed(), false); // L₂₁ = A₂₁ L₁₁⁻ᴴ
      const adjoint = l21.block(0, 0, inside).transposed("conjugate");
      subtractProduct(space, a22.block(0, 0, a22.rows, inside), l21, adjoint, "lower"); // A₂₂ − L₂₁ L₂₁ᴴ
      kernels.copy(tail, l21.block(inside, 0));
    });
    subtractProduct(space, a22.block(inside, inside), tail, tail.transposed("conjugate"), "lower");
    window.writeTo(j + width);
  }
  window.writeTo();
  space.release(mark);
  return info;
}
