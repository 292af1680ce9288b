// How a sparse factorization was ordered, and how much larger than A its factors are.
import { eachEntry, readMatrix } from "@linsys/core/internal";
import type { Factored } from "@linsys/refine/internal";
import type { SparseFactors } from "@linsys/sparse/internal";
import type { Factorization, MatrixInput } from "../index.ts";

export interface Fill {
  ordering: SparseFactors["ordering"];
  /** The entries in the factors, with the diagonal once. */
  factorNonzeros: number;
  /** Their ratio to the non-zero entries of A, or to those of one triangle where only one factor is stored. */
  fill: number;
}

/** There is none unless A was factored to the end, by a sparse method. */
export function fillOf(factors: Factorization, a: MatrixInput): Fill | undefined {
  const { method, nonzeros } = factors;
  if (!method.startsWith("sparse-") || nonzeros === 0) return undefined;
  const { ordering } = (factors as unknown as Factored).linsysState(
    ({ data }) => data.system.factors as SparseFactors,
  );
  const isWhole = method === "sparse-lu";
  let entries = 0;
  eachEntry(readMatrix("a", a), (i, j, re, im) => {
    if ((isWhole || i >= j) && (re !== 0 || im !== 0)) entries++;
  });
  return { ordering, factorNonzeros: nonzeros, fill: nonzeros / entries };
}
