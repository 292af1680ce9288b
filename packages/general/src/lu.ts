import { type DenseMatrix, type IsComplex, LinsysError, type MatrixInput } from "@linsys/core";
import {
  asInput,
  type Entries,
  hasStorage,
  permutationOf,
  readMatrix,
  snapshot,
  toMatrix,
  triangle,
} from "@linsys/core/internal";
import type { Factorization, FactorOptions } from "@linsys/refine";
import { checkFinite, Factored, ReusedStorage, type System } from "@linsys/refine/internal";
import { generalFamily, type LuFactors, luMethod } from "./methods.ts";

/** A factorization with its factors: A[permutation[i]][j] = (L U)[i][j], by partial pivoting, for A as given. */
export interface Lu<C extends boolean = boolean> extends Factorization<C> {
  readonly permutation: number[];
  /** L, with a unit diagonal, as a fresh matrix. */
  lower(): DenseMatrix<C>;
  /** U, as a fresh matrix. */
  upper(): DenseMatrix<C>;
}

class FactoredLu extends Factored {
  /** A itself, while the factors that solve are not the plain ones: they are scaled, mixed or from rook pivoting. */
  private pending?: Entries;
  private plain?: LuFactors;
  private rectangular = false;

  protected override loaded(a: Entries, { scaling, method, precision, factors }: System): void {
    const same = !scaling && method === luMethod && precision !== "mixed";
    this.pending = same ? undefined : snapshot(a);
    this.plain = factors as LuFactors;
  }

  override refactor(next: MatrixInput): this {
    const a = readMatrix("a", next);
    if (a.rows === a.cols || (this.plain && !this.rectangular)) {
      super.refactor(hasStorage(next) ? next : asInput(a));
      this.rectangular = false;
      return this;
    }
    const { uplo, unitDiagonal, kl, ku } = this.options;
    if (uplo || unitDiagonal || (kl ?? ku) !== undefined) {
      throw new LinsysError(
        "argument",
        "lu: uplo, unitDiagonal, kl and ku do not apply to a rectangular matrix.",
      );
    }
    checkFinite("a", a);
    this.rectangular = true;
    this.plain = this.factorPlainly(a);
    return this;
  }

  override linsysState(): ReturnType<Factored["linsysState"]> {
    if (!this.rectangular) return super.linsysState();
    throw new LinsysError("shape", "a is not square, so it has only lower(), upper() and permutation.");
  }

  override get n(): number {
    if (this.rectangular) this.linsysState();
    return super.n;
  }

  override get method(): "lu" {
    return "lu";
  }

  override get singular(): boolean {
    return this.rectangular ? this.factors().info !== 0 : super.singular;
  }

  get permutation(): number[] {
    const { lu, pivots } = this.factors();
    return permutationOf(pivots, lu.rows);
  }

  lower(): DenseMatrix {
    const { lu, pivots } = this.factors();
    return toMatrix(triangle(lu.block(0, 0, lu.rows, pivots.length), false, true));
  }

  upper(): DenseMatrix {
    const { lu, pivots } = this.factors();
    return toMatrix(triangle(lu.block(0, 0, pivots.length), true));
  }

  /** In double precision, because the unscaled entries may lie outside the range of a single. */
  private factorPlainly(a: Entries): LuFactors {
    return luMethod.factor(a, { complex: a.complex, single: false }, new ReusedStorage(false));
  }

  private factors(): LuFactors {
    if (!this.rectangular) this.linsysState();
    if (this.pending) this.plain = this.factorPlainly(this.pending);
    this.pending = undefined;
    return this.plain as LuFactors;
  }
}

/** `factor`, with L, U and the permutation. A rectangular matrix has those three, and cannot solve. */
export function lu<A extends MatrixInput>(a: A, options?: FactorOptions<"general">): Lu<IsComplex<A>> {
  return new FactoredLu("lu", generalFamily, options).refactor(a) as unknown as Lu<IsComplex<A>>;
}
