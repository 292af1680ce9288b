import { type IsComplex, LinsysError, type Matrix, type MatrixInput } from "@linsys/core";
import {
  type Columns,
  type Entries,
  mirrored,
  modulus,
  newView,
  plainKernels,
  receiver,
  scaled,
  transposed,
  triangle,
} from "@linsys/core/internal";
import type { Factorization, FactorOptions, Part, PartOptions } from "@linsys/refine";
import {
  announceExpansion,
  declare,
  FactoredWithParts,
  type Factors,
  type FamilyWithParts,
  type LdlParts,
} from "@linsys/refine/internal";
import { planLdl } from "../family.ts";
import { keptLdlMethods, type LdlFactors, lowerFormOf } from "./method.ts";

/** How many eigenvalues have each sign. */
export interface Inertia {
  positive: number;
  negative: number;
  zero: number;
}

/**
 * A factorization with its factors: A[p[i]][p[j]] = (L D Lᴴ)[i][j] for p = `permutation` and A as given.
 * For a complex matrix with `structure: "symmetric"`, ᴴ is ᵀ.
 */
export interface Ldl<C extends boolean = boolean> extends Factorization<C> {
  readonly permutation: number[];
  /**
   * The signs of the eigenvalues of D, and so of A, counted with no tolerance: `zero` counts exact zeros only.
   * A complex symmetric matrix has no inertia, and throws `structure`.
   */
  readonly inertia: Inertia;
  /** L, with a unit diagonal. */
  lower: Part<C>;
  /** Lᴴ. */
  upper: Part<C>;
  /** D, with blocks of order 1 and 2. */
  blockDiagonal: Part<C>;
}

const ldlParts: LdlParts<LdlFactors> = {
  permutation: (f) => lowerFormOf(f).pivots.permutation(),
  blockDiagonal: (f) => lowerFormOf(f).blockDiagonal(),
  lower(f) {
    const [form, l] = [lowerFormOf(f), newView(f, f.n, f.n)];
    form.gather(plainKernels, l, 0, form.pivots.toSwaps(new Int32Array(f.n), true));
    return l;
  },
};

export const ldlFamily: FamilyWithParts<LdlParts> = {
  structures: ["hermitian", "symmetric"],
  methods: keptLdlMethods,
  parts: { ldl: ldlParts, "symmetric-ldl": ldlParts },
  plan: (...call) => planLdl(call[0], announceExpansion("ldl", declare(...call))),
};

/** The inertia of a Hermitian matrix with blocks of order 1 and 2, from its lower triangle. */
export function inertiaOf(d: Columns): Inertia {
  const inertia = { positive: 0, negative: 0, zero: 0 };
  const count = (eigenvalue: number): void => {
    if (Number.isNaN(eigenvalue))
      throw new LinsysError(
        "non-finite",
        "The factors of a overflowed. Leave check on, which scales a first.",
      );
    inertia[eigenvalue > 0 ? "positive" : eigenvalue < 0 ? "negative" : "zero"]++;
  };
  for (let k = 0; k < d.rows; k++) {
    const [a, b] = [d.re(k, k), k + 1 < d.rows ? modulus(d.re(k + 1, k), d.im(k + 1, k)) : 0];
    if (b === 0) count(a);
    else {
      k++;
      // The two eigenvalues have the product a c − b², and where that is not negative, the larger has the sign of a.
      const [product, larger] = [(a / b) * d.re(k, k) - b, Math.sign(a) || 1];
      count(larger);
      count(larger * product);
    }
  }
  return inertia;
}

export class FactoredLdl extends FactoredWithParts<LdlParts> {
  override get linsysKind(): string {
    return "ldl";
  }

  get permutation(): number[] {
    return this.read((parts, f) => parts.permutation(f));
  }

  get inertia(): Inertia {
    if (this.isHermitian()) return inertiaOf(this.read((parts, f) => parts.blockDiagonal(f)));
    throw new LinsysError(
      "structure",
      'A complex symmetric matrix has complex eigenvalues, and so no inertia. If A = Aᴴ, use structure: "hermitian".',
    );
  }

  lower(options?: PartOptions): Matrix {
    return receiver(this, FactoredLdl).shown("lower", options, () => this.unitTriangle());
  }

  upper(options?: PartOptions): Matrix {
    return receiver(this, FactoredLdl).shown("upper", options, () =>
      transposed(this.unitTriangle(), this.isHermitian() ? "conjugate" : true),
    );
  }

  blockDiagonal(options?: PartOptions): Matrix {
    return receiver(this, FactoredLdl).shown("blockDiagonal", options, () => {
      const d = mirrored(
        this.read((parts, f) => parts.blockDiagonal(f)),
        false,
        this.isHermitian(),
      );
      const back = this.scales()?.map((scale) => 1 / scale);
      return scaled(d, back && { rows: back, cols: back });
    });
  }

  private read<T>(job: (parts: LdlParts, f: Factors) => T): T {
    return this.linsysState(({ data }) => job(this.partsOf(data.system.factors), data.system.factors));
  }

  private isHermitian(): boolean {
    return this.read((_, f) => f.hermitian !== false);
  }

  /** The scales S, in pivot order. If S A S has the factors L and D, then A has S⁻¹ L S and S⁻¹ D S⁻¹. */
  private scales(): Float64Array | undefined {
    const scaling = this.linsysState(({ data }) => data.system.scaling);
    return scaling && Float64Array.from(this.permutation, (i) => scaling.rows[i]);
  }

  private unitTriangle(): Entries {
    const l = triangle(
      this.read((parts, f) => parts.lower(f)),
      false,
      true,
    );
    const scales = this.scales();
    return scaled(l, scales && { rows: scales.map((scale) => 1 / scale), cols: scales });
  }
}

/** `factor` by Bunch-Kaufman pivoting, definite or not, with L, D, the permutation and the inertia. */
export function ldl<A extends MatrixInput>(
  a: A,
  options?: FactorOptions<"hermitian" | "symmetric">,
): Ldl<IsComplex<A>> {
  return new FactoredLdl("ldl", ldlFamily, options).refactor(a) as unknown as Ldl<IsComplex<A>>;
}
