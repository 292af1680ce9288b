// What `lu`, `cholesky` and `ldl` need of a method in order to show its factors. It is apart from `Method`, so that a
// bundle of `solve` has none of it. All of it is about the scaled matrix that the method was given.
import type { BandMatrix, DenseMatrix, Matrix, SparseMatrix } from "@linsys/core";
import {
  BOOLEAN,
  type Columns,
  checkOptions,
  type Entries,
  toCompact,
  toMatrix,
} from "@linsys/core/internal";
import type { FactorOptions } from "../api.ts";
import type { Factors, Method } from "../method.ts";
import type { Family } from "../structure/family.ts";
import { Factored } from "./factored.ts";

/** A[p[i]][p[j]] = (L Lᴴ)[i][j], so that A = G Gᴴ where row p[i] of G is row i of L. */
export interface CholeskyParts<F extends Factors = Factors> {
  /** p, unless it is the identity. */
  permutation?(f: F): number[];
  lower(f: F): Entries;
  /** B ← op(G)⁻¹B. */
  solveLower(...call: Parameters<Method<F>["solve"]>): void;
}

/** A[p[i]][p[j]] = (L D Lᴴ)[i][j], with ᵀ for ᴴ if the factors are not `hermitian`. */
export interface LdlParts<F extends Factors = Factors> {
  permutation(f: F): number[];
  /** L. Only its entries below the diagonal are read. */
  lower(f: F): Entries;
  /** The diagonal of D and the one below, which is zero outside its blocks of order 2. */
  blockDiagonal(f: F): Columns;
}

/** A[p[i]][j] = (L U)[i][j], by partial pivoting. */
export interface LuParts<F extends Factors = Factors> {
  /** Makes the factors that are read here, from A as given, where those that solve are another method's or scaled. */
  readonly method: Pick<Method<F>, "tag" | "factor">;
  permutation(f: F): number[];
  /** L. Only its entries below the diagonal are read. */
  lower(f: F): Entries;
  upper(f: F): Entries;
}

/** A family whose every method has such parts, under its tag. */
export interface FamilyWithParts<Parts> extends Family {
  readonly parts: Readonly<Record<string, Parts>>;
}

/** Options of `lower`, `upper` and `blockDiagonal`. */
export interface PartOptions {
  /** `true` gives a band or sparse matrix, in time and memory linear in the factor. */
  compact?: boolean | undefined;
}

/** What `lower({ compact: true })` and its like give. */
export type CompactMatrix<C extends boolean = boolean> = BandMatrix<C> | SparseMatrix<C>;

/** The type of `lower`, `upper` and `blockDiagonal`. Each gives a fresh matrix. */
export interface Part<C extends boolean = boolean> {
  (options: { compact: true }): CompactMatrix<C>;
  (options: { compact: boolean }): DenseMatrix<C> | CompactMatrix<C>;
  (options?: { compact?: false | undefined }): DenseMatrix<C>;
}

export class FactoredWithParts<Parts> extends Factored {
  constructor(
    caller: string,
    protected override readonly family: FamilyWithParts<Parts>,
    options: FactorOptions | undefined,
    /** Whether the factors are shown compactly unless the caller says otherwise. */
    protected readonly compact = false,
  ) {
    super(caller, family, options);
  }

  protected partsOf({ tag }: Factors): Parts {
    return this.family.parts[tag];
  }

  /** A factor as the public matrix that the options ask for. */
  protected shown(caller: string, options: PartOptions | undefined, entries: () => Entries): Matrix {
    checkOptions(caller, options, { compact: BOOLEAN });
    return ((options?.compact ?? this.compact) ? toCompact : toMatrix)(entries());
  }
}
