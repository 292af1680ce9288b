// LU again with the pivots and the pattern of earlier factors, and so with no search. A is dealt out to its places in the
// factors in one pass, after which only the columns of blocks of order 2 or more need any arithmetic.
import {
  byPrecision,
  type CompressedColumns,
  type ElementType,
  inSpans,
  integers,
  type Storage,
  type Workspace,
} from "@linsys/core/internal";
import { loops } from "./refactor-loops.ts";
import { loops as singleLoops } from "./refactor-loops.ts?single";
import { type Layout, type Triangles, withValues } from "./triangles.ts";

const loopsFor = /* @__PURE__ */ byPrecision(loops, singleLoops);

function layoutOf({ cols: n, colStarts, rowIndices }: CompressedColumns, f: Triangles): Layout {
  const { rowSteps, colOrder, blockStarts, lower, upper } = f;
  const [targets, coupled, splits, placeOfRow] = [
    integers(rowIndices.length),
    integers(n),
    integers(n),
    integers(n),
  ];
  const [inLower, inUpper] = [n, n + lower.rows.length];
  const inside = integers(2 * rowIndices.length);
  let [count, listed] = [0, 0];
  for (let block = 0, k = 0; k < n; block++) {
    for (const first = k, end = blockStarts[block + 1]; k < end; k++) {
      let split = upper.starts[k];
      for (let q = split; q < upper.starts[k + 1]; q++) {
        placeOfRow[upper.rows[q]] = inUpper + q;
        split += +(upper.rows[q] < first);
      }
      for (let q = lower.starts[k]; q < lower.starts[k + 1]; q++) placeOfRow[lower.rows[q]] = inLower + q;
      placeOfRow[k] = k;
      for (let p = colStarts[colOrder[k]]; p < colStarts[colOrder[k] + 1]; p++)
        targets[p] = placeOfRow[rowSteps[rowIndices[p]]];
      if (end - first === 1) continue;
      for (let p = colStarts[colOrder[k]]; p < colStarts[colOrder[k] + 1]; p++) {
        if (rowSteps[rowIndices[p]] < first) continue;
        inside[listed++] = p;
        inside[listed++] = rowSteps[rowIndices[p]];
      }
      splits[count] = split;
      coupled[count++] = k;
    }
  }
  return {
    targets,
    coupled: coupled.slice(0, count),
    splits: splits.slice(0, count),
    inside: inside.slice(0, listed),
  };
}

/**
 * The factors of a matrix with the pattern of an earlier one, unless one of those pivots is now under `threshold` of the
 * largest in its column. The earlier values are not read, and `storage` may hand out their array.
 */
export function refactorLeftLooking(
  space: Workspace,
  a: CompressedColumns,
  earlier: Triangles,
  type: ElementType,
  storage: Storage,
  threshold: number,
): Triangles | undefined {
  const { deal, weighRows, renew, renewComplex, hasZero } = loopsFor(type);
  const layout = earlier.layout ?? layoutOf(a, earlier);
  const { coupled } = layout;
  const start = storage.mark();
  const [f, values] = withValues(earlier, type, storage, layout);
  const mark = space.mark();
  const [weights, x] = [space.zeros(a.rows), space.doubles(a.rows, a.complex)];
  deal(a, layout.targets, values.fill(0));
  weighRows(a, layout, weights);
  const columns = type.complex ? renewComplex : renew;
  const run = (from: number, to: number): boolean => !columns(f, layout, x, weights, threshold, from, to);
  const work = (f.lower.rows.length / coupled.length + 1) * (f.upper.rows.length / coupled.length + 1);
  const stable = !inSpans(space, 0, coupled.length, work, run, true) && !hasZero(f.pivots, type.complex);
  space.release(mark);
  if (!stable) storage.release(start);
  return stable ? f : undefined;
}
