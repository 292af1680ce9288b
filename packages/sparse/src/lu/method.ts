import { samePattern, vectorView } from "@linsys/core/internal";
import { factorsOf, type Method } from "@linsys/refine/internal";
import { SPARSE_METHOD, type SparseFactors } from "../factors.ts";
import { gather, isOdd } from "../graph/permutation.ts";
import type { SparseOperator } from "../operator.ts";
import { analyseLu, type LuAnalysis } from "./analyse.ts";
import { factorLeftLooking, refactorLeftLooking } from "./factor.ts";
import { largestProduct, solveTriangles } from "./solve.ts";
import type { Triangles } from "./triangles.ts";

export interface SparseLuFactors extends SparseFactors {
  readonly analysis: LuAnalysis;
  /** There are none where `info` is not zero. */
  readonly triangles?: Triangles;
}

/** The analysis, and the pivots that were last chosen under it. */
type Start = Pick<SparseLuFactors, "analysis" | "triangles">;

/** LU that keeps to the pivots of the analysis while they are at least `threshold` of the largest in their columns. */
function withThreshold(
  tag: string,
  threshold: number,
  more?: Partial<Method<SparseLuFactors, Start>>,
): Method<SparseLuFactors, Start> {
  return {
    ...SPARSE_METHOD,
    tag,
    name: "sparse-lu",
    kind: "general",
    mixed: true,

    analyse(space, operator, earlier) {
      const { entries: a, ordering } = operator as SparseOperator;
      const last = earlier as SparseLuFactors | undefined;
      if (last?.tag.startsWith("sparse-lu") && samePattern(last.analysis.pattern, a)) return last;
      return { analysis: analyseLu(a, ordering, space.watched ? () => space.pulse() : undefined) };
    },

    work: (_a, { analysis }) => analysis.work,

    factor(space, operator, type, storage, { analysis, triangles: earlier }) {
      const a = (operator as SparseOperator).entries;
      const common = (info: number) => ({
        ...factorsOf({ tag }, a.cols, type, info),
        nonzeros: 0,
        ordering: analysis.ordering,
        analysis,
      });
      if (analysis.unmatched >= 0) return { ...common(analysis.unmatched + 1), unmatched: true };
      const triangles =
        (earlier && refactorLeftLooking(space, a, earlier, type, storage, threshold)) ??
        factorLeftLooking(
          space,
          a,
          analysis,
          type,
          storage,
          analysis.anyPivots ? Math.max(0.1, threshold) : threshold,
        );
      if (typeof triangles === "number") return common(triangles + 1);
      const nonzeros = triangles.lower.rows.length + triangles.upper.rows.length + a.cols;
      return { ...common(0), nonzeros, triangles };
    },

    solve: (space, f, b, transpose) => solveTriangles(space, f.triangles as Triangles, b, transpose),

    determinant({ triangles, n, complex }, product) {
      const { pivots, rowSteps, colOrder } = triangles as Triangles;
      product.multiplyAll(vectorView(pivots, complex, n));
      if (isOdd(gather(rowSteps, colOrder))) product.multiply(-1);
    },

    largestEntry: (space, { triangles, complex }) =>
      triangles ? largestProduct(space, triangles, complex) : 0,
    ...more,
  };
}

/** Partial pivoting, whatever the fill. */
export const strictSparseLuMethod = /* @__PURE__ */ withThreshold("sparse-lu-strict", 1);

export const sparseLuMethod = /* @__PURE__ */ withThreshold("sparse-lu", 0.001, {
  stabler: strictSparseLuMethod,
  // One such pivot can cost this much, which a step of refinement repays. Only more than that is worth the fill of others.
  mostGrowth: 1000,
});
