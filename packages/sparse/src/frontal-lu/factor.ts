import {
  type CompressedColumns,
  type ElementType,
  integers,
  type Storage,
  type Workspace,
} from "@linsys/core/internal";
import { gather, inverse } from "../graph/permutation.ts";
import type { Triangle } from "../lu/triangles.ts";
import { factorFronts } from "../multifrontal/factor.ts";
import type { PanelFactor, Panels } from "../multifrontal/panels.ts";
import type { LuFronts } from "./analyse.ts";
import { luRule } from "./rule.ts";

/** A[rowOrder[k]][colOrder[l]] is block upper triangular, and each block on its diagonal is L U. */
export interface FrontalLu {
  readonly rowOrder: Int32Array;
  readonly colOrder: Int32Array;
  /** Block b has the fronts blockFronts[b] to blockFronts[b + 1] − 1. */
  readonly blockFronts: Int32Array;
  readonly panels: Panels;
  /** L, whose unit diagonal is not read, and Uᵀ. */
  readonly lower: PanelFactor;
  readonly upper: PanelFactor;
  /** The entries above the blocks, as they are. */
  readonly above: Triangle;
}

/** The `count` entries of A that stand above the blocks. */
function copyAbove(
  a: CompressedColumns,
  { rowOrder, colOrder, blockFronts, panels }: Omit<FrontalLu, "above" | "lower" | "upper">,
  count: number,
  values: Triangle["values"],
): Triangle {
  const [starts, rows] = [integers(a.cols + 1), integers(count)];
  if (count === 0) return { starts, rows, values };
  const rowPlace = inverse(rowOrder);
  const width = a.complex ? 2 : 1;
  for (let b = 1, k = 0, q = 0; b < blockFronts.length; b++) {
    for (const first = k, end = panels.pivotStarts[blockFronts[b]]; k < end; k++) {
      for (let p = a.colStarts[colOrder[k]]; p < a.colStarts[colOrder[k] + 1]; p++) {
        if (rowPlace[a.rowIndices[p]] >= first) continue;
        for (let part = 0; part < width; part++) values[q * width + part] = a.values[p * width + part];
        rows[q++] = rowPlace[a.rowIndices[p]];
      }
      starts[k + 1] = q;
    }
  }
  return { starts, rows, values };
}

/** The factors, their entries, and the 1-based column of A whose pivot is zero, or 0. `earlier` only sets the room. */
export function factorFrontalLu(
  space: Workspace,
  a: CompressedColumns,
  { plan, rowOrder, blockFronts }: LuFronts,
  type: ElementType,
  storage: Storage,
  threshold: number,
  earlier: FrontalLu | undefined,
): { frontal: FrontalLu; nonzeros: number; info: number } {
  const { order } = plan.tree;
  const count = a.rowIndices.length - plan.entryPlaces.length / 3;
  const aboveValues = storage.array(type, count);
  const rule = luRule(threshold);
  const { panels, lower, upper, info, entries } = factorFronts(
    space,
    plan,
    a.values,
    type,
    storage,
    rule,
    earlier?.lower.values.length,
  );
  const shape = {
    rowOrder: gather(rowOrder, lower.places as Int32Array),
    colOrder: gather(order, upper.places as Int32Array),
    blockFronts,
    panels,
  };
  return {
    frontal: {
      ...shape,
      lower: { border: lower.border, values: lower.values },
      upper: { border: upper.border, values: upper.values },
      above: copyAbove(a, shape, count, aboveValues),
    },
    nonzeros: 2 * entries - a.cols + count,
    info: info && order[info - 1] + 1,
  };
}
