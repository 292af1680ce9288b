// How `cholesky` and `ldl` show their factors.
import type { DenseMatrix, SparseMatrix } from "@linsys/core";
import type { CompressedColumns } from "@linsys/core/internal";
import { compressPanels } from "./multifrontal/panels.ts";
import type { SymmetricFactors } from "./multifrontal/symmetric.ts";

/** The type of `lower`, `upper` and `blockDiagonal`. Each gives a fresh matrix, which is full only with `compact: false`. */
export interface SparsePart<C extends boolean = boolean, Compact = SparseMatrix<C>> {
  (options: { compact: false }): DenseMatrix<C>;
  (options?: { compact?: true | undefined }): Compact;
  (options: { compact?: boolean | undefined }): DenseMatrix<C> | Compact;
}

export const SYMMETRIC_PARTS = {
  permutation: (f: SymmetricFactors): number[] => Array.from(f.order),
  lower: (f: SymmetricFactors): CompressedColumns => compressPanels(f, f.panels, f.lower),
};
