import { type DenseMatrix, type IsComplex, LinsysError, type MatrixInput } from "@linsys/core";
import {
  asInput,
  columnsOf,
  doubleType,
  hasStorage,
  inWorkspace,
  permutationOf,
  readMatrix,
  receiver,
  toMatrix,
  triangle,
} from "@linsys/core/internal";
import type { Factorization, FactorOptions } from "@linsys/refine";
import {
  checkFinite,
  EntriesOperator,
  Factored,
  KeptStorage,
  keptMatrix,
  type MatrixOperator,
  type State,
  type System,
} from "@linsys/refine/internal";
import { generalFamily } from "../family.ts";
import { type LuFactors, luMethod } from "./method.ts";

/** A factorization with its factors: A[permutation[i]][j] = (L U)[i][j], by partial pivoting, for A as given. */
export interface Lu<C extends boolean = boolean> extends Factorization<C> {
  readonly permutation: number[];
  /** L, with a unit diagonal, as a fresh matrix. */
  lower(): DenseMatrix<C>;
  /** U, as a fresh matrix. */
  upper(): DenseMatrix<C>;
}

/** In double precision, because the unscaled entries may lie outside the range of a single. */
function factorPlainly(a: MatrixOperator): LuFactors {
  return inWorkspace((space) =>
    luMethod.factor(space, a, doubleType(a.entries.complex), new KeptStorage(), undefined),
  );
}

class FactoredLu extends Factored {
  /** The factors of a matrix that is not square, which is all that such a one has. */
  private rectangular: LuFactors | undefined;

  /** Whether the factors that solve are not the plain ones: they are scaled, mixed or from rook pivoting. */
  protected override needsMatrix({ scaling, factors, precision }: System): boolean {
    return !!scaling || factors.tag !== luMethod.tag || precision === "mixed";
  }

  override refactor(next: MatrixInput): this {
    const { uplo, unitDiagonal, kl, ku } = receiver(this, FactoredLu).options;
    const a = readMatrix("a", next);
    if (a.rows === a.cols || this.order !== undefined) {
      super.refactor(hasStorage(next) ? next : asInput(a));
      this.rectangular = undefined;
      return this;
    }
    if (uplo || unitDiagonal || (kl ?? ku) !== undefined) {
      throw new LinsysError(
        "argument",
        "lu: uplo, unitDiagonal, kl and ku do not apply to a rectangular matrix.",
      );
    }
    checkFinite("a", a);
    this.rectangular = factorPlainly(new EntriesOperator(a));
    return this;
  }

  override linsysState<T>(job: (state: State) => T): T {
    if (!this.rectangular) return super.linsysState(job);
    throw new LinsysError("shape", "a is not square, so it has only lower(), upper() and permutation.");
  }

  override get n(): number {
    return this.rectangular ? this.linsysState(() => 0) : super.n;
  }

  override get method(): "lu" {
    return "lu";
  }

  override get singular(): boolean {
    return this.rectangular ? this.rectangular.info !== 0 : super.singular;
  }

  get permutation(): number[] {
    const { n, pivots } = this.plain();
    return permutationOf(pivots, n);
  }

  lower(): DenseMatrix {
    const { lu, pivots } = receiver(this, FactoredLu).plain();
    return toMatrix(triangle(columnsOf(lu).view().block(0, 0, lu.rows, pivots.length), false, true));
  }

  upper(): DenseMatrix {
    const { lu, pivots } = receiver(this, FactoredLu).plain();
    return toMatrix(triangle(columnsOf(lu).view().block(0, 0, pivots.length), true));
  }

  private plain(): LuFactors {
    return (
      this.rectangular ??
      this.linsysState((state) =>
        this.needsMatrix(state.data.system)
          ? this.remembered("plain", () => factorPlainly(keptMatrix(state) as MatrixOperator))
          : (state.data.system.factors as LuFactors),
      )
    );
  }
}

/** `factor`, with L, U and the permutation. A rectangular matrix has those three, and cannot solve. */
export function lu<A extends MatrixInput>(a: A, options?: FactorOptions<"general">): Lu<IsComplex<A>> {
  return new FactoredLu("lu", generalFamily, options).refactor(a) as unknown as Lu<IsComplex<A>>;
}
