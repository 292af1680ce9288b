import {
  type ColumnsData,
  columnsData,
  columnsOf,
  type ElementType,
  type Entries,
  engage,
  fillView,
  fullColumns,
  largestInColumns,
  loadEntries,
  permutationOf,
  type Storage,
  toDense,
  type View,
  type Workspace,
} from "@linsys/core/internal";
import { type Factors, factorsOf, type Method, withInverse } from "@linsys/refine/internal";
import { factorLu, luWork } from "./factor.ts";
import { invertLu } from "./invert.ts";
import { factorRook } from "./rook.ts";
import { solveLu } from "./solve.ts";

/** P A = L U in LAPACK's format, or P A Q = L U if there are column swaps. */
export interface LuFactors extends Factors {
  readonly lu: ColumnsData;
  readonly pivots: Int32Array;
  readonly columnPivots?: Int32Array;
}

function load(space: Workspace, a: Entries, type: ElementType, storage: Storage): View {
  engage(space, luWork(a.rows, a.cols));
  const full = storage.matrix(type, a.rows, a.cols);
  if (!a.solid || a.below < full.below || a.above < full.above) fillView(full, 0);
  loadEntries(space, full, a);
  return full;
}

/** A method from its kind of pivoting: all read their factors alike. */
function withPivoting(
  pivoting: Pick<Method<LuFactors>, "tag" | "factor"> & Partial<Method<LuFactors>>,
): Method<LuFactors> {
  return {
    name: "lu",
    kind: "general",
    work: ({ entries }) => luWork(entries.rows, entries.cols),
    solve: (space, f, b, transpose) =>
      solveLu(space, columnsOf(f.lu).view(), f.pivots, b, transpose, f.columnPivots),

    determinant({ lu, pivots, columnPivots, n }, product) {
      product.multiplyAll(columnsOf(lu).view().diagonal());
      product.permute(pivots, n);
      if (columnPivots) product.permute(columnPivots, n);
    },
    ...pivoting,
  };
}

export const rookMethod: Method<LuFactors> = /* @__PURE__ */ withPivoting({
  tag: "rook-lu",
  factor(space, { entries }, type, storage) {
    const n = entries.rows;
    const [lu, pivots, columnPivots] = [
      load(space, entries, type, storage),
      storage.integers(n),
      storage.integers(n),
    ];
    const step = factorRook(space, lu, pivots, columnPivots);
    const info = step && permutationOf(columnPivots, n)[step - 1] + 1;
    return {
      ...factorsOf(rookMethod, n, type, info),
      lu: columnsData(fullColumns(lu)),
      pivots,
      columnPivots,
    };
  },
});

export const luMethod: Method<LuFactors> = /* @__PURE__ */ withPivoting({
  tag: "lu",
  mixed: true,
  stabler: rookMethod,
  factor(space, { entries }, type, storage) {
    const [lu, pivots] = [
      load(space, entries, type, storage),
      storage.integers(Math.min(entries.rows, entries.cols)),
    ];
    return {
      ...factorsOf(luMethod, lu.rows, type, factorLu(space, lu, pivots)),
      lu: columnsData(fullColumns(lu)),
      pivots,
    };
  },
  largestEntry: (space, { lu, n }) => largestInColumns(space, columnsOf(lu).withBand(0, n)),
});

function inverse(space: Workspace, f: LuFactors): View {
  const x = toDense(columnsOf(f.lu), f);
  invertLu(space, x, f.pivots);
  if (f.columnPivots) space.kernels.swapRows(x, f.columnPivots, 0, f.n, true);
  return x;
}

/** The same, for factors that are kept. */
export const keptLuMethods: Method<LuFactors>[] = /* @__PURE__ */ [luMethod, rookMethod].map((method) =>
  withInverse(method, inverse),
);
