import { type DenseMatrix, type IsComplex, LinsysError, type MatrixInput } from "@linsys/core";
import {
  type Entries,
  mirrored,
  newView,
  plainKernels,
  receiver,
  scaled,
  toMatrix,
  transposed,
  triangle,
} from "@linsys/core/internal";
import type { Factorization, FactorOptions } from "@linsys/refine";
import { Factored } from "@linsys/refine/internal";
import { ldlFamily } from "../family.ts";
import type { LowerForm } from "./lower-form.ts";
import { type LdlFactors, lowerFormOf } from "./method.ts";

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
  /** L, with a unit diagonal, as a fresh matrix. */
  lower(): DenseMatrix<C>;
  /** Lᴴ, as a fresh matrix. */
  upper(): DenseMatrix<C>;
  /** D, with blocks of order 1 and 2, as a fresh matrix. */
  blockDiagonal(): DenseMatrix<C>;
}

class FactoredLdl extends Factored {
  get permutation(): number[] {
    return this.form().pivots.permutation();
  }

  get inertia(): Inertia {
    const d = this.form();
    if (!d.hermitian) {
      throw new LinsysError(
        "structure",
        'A complex symmetric matrix has complex eigenvalues, and so no inertia. If A = Aᴴ, use structure: "hermitian".',
      );
    }
    const count = { positive: 0, negative: 0, zero: 0 };
    d.pivots.eachBlock(0, this.n, false, (k, width) => {
      const pivot = d.re(k, k);
      if (Number.isNaN(pivot)) {
        throw new LinsysError(
          "non-finite",
          "The factors of a overflowed. Leave check on, which scales a first.",
        );
      }
      // A 2×2 pivot has a negative determinant, and so one eigenvalue of each sign.
      if (width === 2 || pivot > 0) count.positive++;
      if (width === 2 || pivot < 0) count.negative++;
      if (width === 1 && pivot === 0) count.zero++;
    });
    return count;
  }

  lower(): DenseMatrix {
    return toMatrix(receiver(this, FactoredLdl).unitTriangle());
  }

  upper(): DenseMatrix {
    return toMatrix(
      transposed(receiver(this, FactoredLdl).unitTriangle(), this.form().hermitian ? "conjugate" : true),
    );
  }

  blockDiagonal(): DenseMatrix {
    const form = receiver(this, FactoredLdl).form();
    const back = this.scales()?.map((scale) => 1 / scale);
    return toMatrix(
      scaled(mirrored(form.blockDiagonal(), false, form.hermitian), back && { rows: back, cols: back }),
    );
  }

  private form(): LowerForm {
    return this.linsysState(({ data }) => lowerFormOf(data.system.factors as LdlFactors));
  }

  /** The scales S, in pivot order. If S A S has the factors L and D, then A has S⁻¹ L S and S⁻¹ D S⁻¹. */
  private scales(): Float64Array | undefined {
    const scaling = this.linsysState(({ data }) => data.system.scaling);
    return scaling && Float64Array.from(this.permutation, (i) => scaling.rows[i]);
  }

  private unitTriangle(): Entries {
    const form = this.form();
    const l = newView(form.stored, this.n, this.n);
    form.gather(plainKernels, l, 0, form.pivots.toSwaps(new Int32Array(form.n), true));
    const scales = this.scales();
    return scaled(
      triangle(l, false, true),
      scales && { rows: scales.map((scale) => 1 / scale), cols: scales },
    );
  }
}

/** `factor` by Bunch-Kaufman pivoting, definite or not, with L, D, the permutation and the inertia. */
export function ldl<A extends MatrixInput>(
  a: A,
  options?: FactorOptions<"hermitian" | "symmetric">,
): Ldl<IsComplex<A>> {
  return new FactoredLdl("ldl", ldlFamily, options).refactor(a) as unknown as Ldl<IsComplex<A>>;
}
