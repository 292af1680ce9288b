import {
  copyEntries,
  type ElementType,
  type Entries,
  fillView,
  largestEntry,
  plainKernels,
  type Transpose,
  toDense,
  triangle,
  type View,
} from "@linsys/core/internal";
import {
  type Determinant,
  denseScope,
  type Family,
  type Method,
  type Storage,
  StoredFactors,
} from "@linsys/refine/internal";
import { copyRowMajor } from "./copy-row-major.ts";
import { factorLu, luWork } from "./in-place/factor.ts";
import { invertLu } from "./in-place/invert.ts";
import { factorRook } from "./in-place/rook.ts";
import { solveLu } from "./in-place/solve.ts";

/** P A = L U in LAPACK's format, or P A Q = L U if there are column swaps. */
export class LuFactors extends StoredFactors {
  constructor(
    readonly lu: View,
    readonly pivots: Int32Array,
    readonly info = 0,
    readonly columnPivots?: Int32Array,
  ) {
    super(lu.rows, lu);
  }

  solve(b: View, transpose: Transpose): void {
    solveLu(this.lu, this.pivots, b, transpose, this.columnPivots);
  }

  determinant(product: Determinant): void {
    product.multiplyAll(this.lu.diagonal());
    product.permute(this.pivots, this.n);
    if (this.columnPivots) product.permute(this.columnPivots, this.n);
  }

  inverse(): View {
    const inverse = toDense(this.lu, this);
    invertLu(inverse, this.pivots);
    if (this.columnPivots) plainKernels.swapRows(inverse, this.columnPivots, 0, this.n, true);
    return inverse;
  }

  largestEntry(): number {
    return largestEntry(triangle(this.lu, true));
  }
}

function load(a: Entries, type: ElementType, storage: Storage): View {
  const full = storage.matrix(type, a.rows, a.cols);
  if (!a.solid || a.below < full.below || a.above < full.above) fillView(full, 0);
  if (!copyRowMajor(full, a)) copyEntries(full, a);
  return full;
}

const rookMethod: Method<LuFactors> = {
  name: "lu",
  kind: "general",
  work: (a) => luWork(a.rows, a.cols),
  factor(a, type, storage) {
    const [lu, rows, cols] = [load(a, type, storage), storage.integers(a.rows), storage.integers(a.rows)];
    return new LuFactors(lu, rows, factorRook(lu, rows, cols), cols);
  },
};

export const luMethod: Method<LuFactors> = {
  name: "lu",
  kind: "general",
  mixed: true,
  stabler: rookMethod,
  scope: denseScope,
  work: (a) => luWork(a.rows, a.cols),
  factor(a, type, storage) {
    const [lu, pivots] = [load(a, type, storage), storage.integers(Math.min(a.rows, a.cols))];
    return new LuFactors(lu, pivots, factorLu(lu, pivots));
  },
};

export const generalFamily: Family = {
  structures: ["general"],
  plan: ({ entries }) => ({ method: luMethod, entries }),
};
