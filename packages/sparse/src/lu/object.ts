// How `lu` shows the factors of a sparse matrix: A[p[i]][j] = (L U)[i][j], with no exchange of columns. Those are not the
// factors that solve, whose columns are ordered against fill.
import {
  type CompressedColumns,
  compress,
  compressTriplets,
  derived,
  type Entries,
  groupKeys,
  isCompressed,
  Run,
} from "@linsys/core/internal";
import { type Factors, factorsOf, type LuParts } from "@linsys/refine/internal";
import { identity, inverse } from "../graph/permutation.ts";
import { factorLeftLooking } from "./factor.ts";
import type { Triangle, Triangles } from "./triangles.ts";

const TAG = "sparse-lu-plain";

interface PlainFactors extends Factors {
  readonly triangles: Triangles;
}

const isPlain = (f: Factors): f is PlainFactors => f.tag === TAG;

function entriesOf({ n, complex }: Factors, { starts, rows, values }: Triangle): CompressedColumns {
  const triplets = { rowIndices: rows, colIndices: groupKeys(starts), values: values as Float64Array };
  return compressTriplets({ rows: n, cols: n, complex, ...triplets });
}

function upperOf(f: PlainFactors): Entries {
  const [above, width] = [entriesOf(f, f.triangles.upper), f.complex ? 2 : 1];
  return derived(above, 0, above.above, (visit) => {
    above.eachRun(visit);
    visit(new Run(f.triangles.pivots, 0, width, f.n, 0, 0, 1, 1, width - 1));
  });
}

/** Sparse elimination ends at a zero pivot, so the factors of a singular matrix are left to the `full` parts. */
export function sparseLuParts(full: LuParts): LuParts {
  return {
    method: {
      tag: TAG,
      factor(space, operator, type, storage) {
        const a = isCompressed(operator.entries) ? operator.entries : compress(operator.entries);
        const [order, count] = [identity(a.cols), a.rowIndices.length];
        const inOrder = {
          rowPlaces: order,
          colOrder: order,
          blockStarts: a.cols ? Int32Array.of(0, a.cols) : Int32Array.of(0),
          anyPivots: true,
          lowerEntries: count,
          upperEntries: count,
        };
        // A block of order 1 is taken to have its entry, so a matrix with too few entries must not get there.
        const triangles = count >= a.cols && factorLeftLooking(space, a, inOrder, type, storage, 1, false);
        return !triangles || "column" in triangles
          ? full.method.factor(space, operator, type, storage, undefined)
          : { ...factorsOf(this, a.cols, type, 0), triangles };
      },
    },
    permutation: (f) => (isPlain(f) ? Array.from(inverse(f.triangles.rowSteps)) : full.permutation(f)),
    lower: (f) => (isPlain(f) ? entriesOf(f, f.triangles.lower) : full.lower(f)),
    upper: (f) => (isPlain(f) ? upperOf(f) : full.upper(f)),
  };
}
