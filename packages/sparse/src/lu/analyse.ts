// What LU works out from the pattern alone, as plain data.
import { type CompressedColumns, integers, type Pattern, type Workspace } from "@linsys/core/internal";
import { matchEntries } from "@linsys/refine/internal";
import type { Analysis } from "../analysis/symmetric.ts";
import { analyseUnsymmetric } from "../analysis/unsymmetric.ts";
import { checkFactorsFit } from "../factors.ts";
import { costOfFronts, type LuFronts, planLuFronts } from "../frontal-lu/analyse.ts";
import { graphOf } from "../graph/graph.ts";
import { identity, inverse } from "../graph/permutation.ts";
import { patternOf } from "../operator.ts";
import type { OrderingName } from "../ordering/given.ts";
import { maximumTransversal } from "../ordering/transversal.ts";
import type { Progress } from "../progress.ts";

/** With row i at rowPlaces[i] and column colOrder[k] at k, A is block upper triangular and has no gap in its diagonal. */
export interface LuAnalysis {
  readonly pattern: Pattern;
  /** A column that no row can be matched with, or −1. If there is one, the arrays are empty. */
  readonly unmatched: number;
  readonly rowPlaces: Int32Array;
  readonly colOrder: Int32Array;
  /** Block b has the places blockStarts[b] to blockStarts[b + 1] − 1. */
  readonly blockStarts: Int32Array;
  /** Whether the order suits any pivot rows, and not just those on that diagonal. */
  readonly anyPivots: boolean;
  /** The predicted entries of L below its diagonal, and those of U above its own. */
  readonly lowerEntries: number;
  readonly upperEntries: number;
  /** The predicted multiplications. */
  readonly work: number;
  readonly ordering: Analysis["ordering"];
  /** Where there is enough fill for dense blocks to pay. */
  readonly fronts?: LuFronts | undefined;
}

/** From this `symmetry` on, gaps in the diagonal are better left to delayed pivots than filled by moving rows. */
const NEARLY_SYMMETRIC = 0.7;

/**
 * The rows for fronts, which can choose other pivots only at the price of fill. So unless the pattern is nearly
 * symmetric, or the diagonal is whole, they are those with the largest product.
 */
function rowsForFronts(space: Workspace, a: CompressedColumns, colOfRow: Int32Array): Int32Array {
  if (colOfRow.every((j, i) => i === j)) return colOfRow;
  if (graphOf(a).symmetry >= NEARLY_SYMMETRIC) return identity(a.cols);
  const mark = space.mark();
  const { colOf, unmatched } = matchEntries(space, a);
  const rows = unmatched < 0 ? colOf.slice(0, a.cols) : colOfRow;
  space.release(mark);
  return rows;
}

/** Throws `too-large` if the factors would not fit. */
export function analyseLu(
  space: Workspace,
  a: CompressedColumns,
  ordering: OrderingName | Int32Array,
  progress?: Progress,
): LuAnalysis {
  const { rowOfCol, colOfRow, rank } = maximumTransversal(a, progress);
  const common = { pattern: patternOf(a), unmatched: rank < a.cols ? rowOfCol.indexOf(-1) : -1 };
  if (common.unmatched >= 0) {
    const none = integers(0);
    const sizes = { lowerEntries: 0, upperEntries: 0, work: 0 };
    const orders = { rowPlaces: none, colOrder: none, blockStarts: none };
    return { ...common, ...orders, ...sizes, anyPivots: false, ordering: "natural" };
  }
  const width = a.complex ? 2 : 1;
  const room = (entries: number) => [entries * (4 + 8 * width), (entries * width) / 2] as const;
  const options = { ordering, workFactor: 2 * width * width, progress };
  let found = analyseUnsymmetric(a, colOfRow, options);
  let byFronts = false;
  if (found.analysis.work > costOfFronts(found)) {
    const rows = rowsForFronts(space, a, colOfRow);
    const own =
      rows === colOfRow && !found.anyPivots
        ? found
        : analyseUnsymmetric(a, rows, { ...options, leastSymmetry: 0 });
    // One dense row makes the bound for any pivots that of a full matrix, and so the other order is far better.
    byFronts =
      costOfFronts(own) <
      Math.min(found.analysis.work, rows === colOfRow ? own.analysis.work : Number.POSITIVE_INFINITY);
    if (byFronts || (rows === colOfRow && own.analysis.work < found.analysis.work)) found = own;
  }
  checkFactorsFit(found.entries, ...room(found.entries));
  const { analysis, colOrder, blockStarts, anyPivots } = found;
  const lowerEntries = analysis.entries - found.coupled.length;
  return {
    ...common,
    rowPlaces: inverse(found.rowOrder),
    colOrder,
    blockStarts,
    anyPivots,
    lowerEntries,
    upperEntries: found.entries - lowerEntries - a.cols,
    work: analysis.work + a.rowIndices.length,
    ordering: analysis.ordering,
    fronts: byFronts ? planLuFronts(a, found, progress) : undefined,
  };
}
