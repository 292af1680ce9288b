import { type IsComplex, LinsysError, type Matrix, type MatrixInput } from "@linsys/core";
import {
  adoptSparse,
  asInput,
  columnsOf,
  doubleType,
  hasStorage,
  inWorkspace,
  permutationOf,
  readMatrix,
  receiver,
  triangle,
} from "@linsys/core/internal";
import type { Factorization, FactorOptions, MethodName, Part, PartOptions } from "@linsys/refine";
import {
  announceExpansion,
  checkFinite,
  declare,
  EntriesOperator,
  FactoredWithParts,
  type Factors,
  type FamilyWithParts,
  KeptStorage,
  keptMatrix,
  type LuParts,
  type MatrixOperator,
  type State,
  type System,
} from "@linsys/refine/internal";
import { planGeneral } from "../family.ts";
import { keptLuMethods, type LuFactors, luMethod } from "./method.ts";

/** A factorization with its factors: A[permutation[i]][j] = (L U)[i][j], by partial pivoting, for A as given. */
export interface Lu<C extends boolean = boolean> extends Factorization<C> {
  readonly permutation: number[];
  /** L, with a unit diagonal. */
  lower: Part<C>;
  /** U. */
  upper: Part<C>;
}

export const luParts: LuParts<LuFactors> = {
  method: luMethod,
  permutation: ({ pivots, n }) => permutationOf(pivots, n),
  lower: ({ lu, pivots }) => columnsOf(lu).view().block(0, 0, lu.rows, pivots.length),
  upper: ({ lu, pivots }) => triangle(columnsOf(lu).view().block(0, 0, pivots.length), true),
};

export const luFamily: FamilyWithParts<LuParts> = {
  structures: ["general"],
  methods: keptLuMethods,
  parts: { lu: luParts, "rook-lu": luParts },
  plan: (...call) => planGeneral(call[0], announceExpansion("lu", declare(...call))),
};

/** In double precision, because the unscaled entries may lie outside the range of a single. */
function factorPlainly(method: LuParts["method"], a: MatrixOperator): Factors {
  return inWorkspace((space) =>
    method.factor(space, a, doubleType(a.entries.complex), new KeptStorage(), undefined),
  );
}

export class FactoredLu extends FactoredWithParts<LuParts> {
  /** The factors of a matrix that is not square, which is all that such a one has. */
  linsysRectangular: Factors | undefined;

  override get linsysKind(): string {
    return "lu";
  }

  get linsysOptions(): FactorOptions {
    return this.options;
  }

  /** Whether the factors that solve are not the plain ones: they are scaled, mixed or from another method. */
  protected override needsMatrix({ scaling, factors, precision }: System): boolean {
    return !!scaling || factors.tag !== this.partsOf(factors).method.tag || precision === "mixed";
  }

  override refactor(given: MatrixInput): this {
    const next = adoptSparse("a", given) as MatrixInput;
    const { uplo, unitDiagonal, kl, ku } = receiver(this, FactoredLu).options;
    const a = readMatrix("a", next);
    if (a.rows === a.cols || this.order !== undefined) {
      super.refactor(hasStorage(next) ? next : asInput(a));
      this.linsysRectangular = undefined;
      return this;
    }
    if (uplo || unitDiagonal || (kl ?? ku) !== undefined) {
      throw new LinsysError(
        "argument",
        "lu: uplo, unitDiagonal, kl and ku do not apply to a rectangular matrix.",
      );
    }
    checkFinite("a", a);
    this.linsysRectangular = factorPlainly(luMethod, new EntriesOperator(a));
    return this;
  }

  protected override peek<T>(job: (state: State) => T): T {
    if (!this.linsysRectangular) return super.peek(job);
    throw new LinsysError("shape", "a is not square, so it has only lower(), upper() and permutation.");
  }

  override get n(): number {
    return this.linsysRectangular ? this.linsysState(() => 0) : super.n;
  }

  override get method(): MethodName {
    return this.linsysRectangular ? "lu" : super.method;
  }

  override get singular(): boolean {
    return this.linsysRectangular ? this.linsysRectangular.info !== 0 : super.singular;
  }

  get permutation(): number[] {
    return this.plain((parts, f) => parts.permutation(f));
  }

  lower(options?: PartOptions): Matrix {
    return receiver(this, FactoredLu).shown("lower", options, () =>
      triangle(
        this.plain((parts, f) => parts.lower(f)),
        false,
        true,
      ),
    );
  }

  upper(options?: PartOptions): Matrix {
    return receiver(this, FactoredLu).shown("upper", options, () => this.plain((parts, f) => parts.upper(f)));
  }

  /** Reads the factors of A as given, by partial pivoting. */
  private plain<T>(read: (parts: LuParts, f: Factors) => T): T {
    if (this.linsysRectangular) return read(luParts, this.linsysRectangular);
    return this.linsysState((state) => {
      const { system } = state.data;
      const parts = this.partsOf(system.factors);
      const make = (): Factors => factorPlainly(parts.method, keptMatrix(state) as MatrixOperator);
      return read(parts, this.needsMatrix(system) ? this.remembered("plain", make) : system.factors);
    });
  }
}

/** `factor`, with L, U and the permutation. A rectangular matrix has those three, and cannot solve. */
export function lu<A extends MatrixInput>(a: A, options?: FactorOptions<"general">): Lu<IsComplex<A>> {
  return new FactoredLu("lu", luFamily, options).refactor(a) as unknown as Lu<IsComplex<A>>;
}
