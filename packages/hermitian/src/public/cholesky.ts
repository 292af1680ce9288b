import {
  type DenseMatrix,
  type IsComplex,
  isLinsysError,
  LinsysError,
  type MatrixInput,
  type Output,
  type RightHandSide,
  type Solution,
} from "@linsys/core";
import {
  checkOptions,
  type Entries,
  scaled,
  solveTransposed,
  TRANSPOSE,
  type Transpose,
  toMatrix,
  transposed,
  type View,
} from "@linsys/core/internal";
import type { Factorization, FactorOptions, SubstituteOptions } from "@linsys/refine";
import { Factored, Inverse, Request, ReusedStorage, type System, scratchIn } from "@linsys/refine/internal";
import { triangleOf } from "@linsys/triangular/internal";
import { CholeskyFactors } from "../cholesky/factors.ts";
import { solveWithFactor } from "../cholesky/solve.ts";
import { choleskyFamily } from "../methods.ts";

/** Options of `solveLower`: `transpose: "conjugate"` solves with Lᴴ. */
export type SolveLowerOptions = Pick<SubstituteOptions, "transpose" | "out">;

/** A factorization with its factor: A = L Lᴴ, for A as given and whichever triangle was read. */
export interface Cholesky<C extends boolean = boolean> extends Factorization<C> {
  /** 0, 1, …, n − 1: a definite matrix needs no pivoting. */
  readonly permutation: number[];
  /** L, with a positive diagonal, as a fresh matrix. */
  lower(): DenseMatrix<C>;
  /** Lᴴ, as a fresh matrix. */
  upper(): DenseMatrix<C>;
  /** Solves L x = b into `out`. */
  solveLower<O extends Output>(b: RightHandSide, options: SolveLowerOptions & { out: O }): O;
  /** Solves L x = b, so that ‖x‖² = bᴴ A⁻¹ b. It throws `non-finite` for a b or an x that is not finite. */
  solveLower<B extends RightHandSide>(b: B, options?: SolveLowerOptions): Solution<C, B>;
}

/** Solves with L where its parent solves with L Lᴴ. */
class LowerFactor extends CholeskyFactors {
  override solve(b: View, transpose: Transpose): void {
    solveTransposed(b, transpose, true, () =>
      solveWithFactor(this.stored, false, b, [transpose && "conjugate"]),
    );
  }
}

/** The system L X = B, from that of A. The factor of S A S is S L, so only rows are scaled. */
function lowerSystem(system: System): System {
  const factors = new LowerFactor((system.factors as CholeskyFactors).stored, false);
  const rows = system.scaling?.rows;
  return {
    ...system,
    factors,
    inverse: new Inverse(factors, Math.sqrt(system.norm1)),
    scaling: rows && { rows, cols: rows.map(() => 1) },
    entries: undefined,
  };
}

class FactoredCholesky extends Factored {
  private half?: System;
  private readonly columns = new ReusedStorage(false);

  override refactor(next: MatrixInput): this {
    this.half = undefined;
    try {
      return super.refactor(next);
    } catch (error) {
      if (!isLinsysError(error) || error.code !== "not-positive-definite") throw error;
      const { code, index } = error;
      const advice = "Use ldl if it may be indefinite, or pivotedCholesky if it is semidefinite.";
      throw new LinsysError(code, `a is not positive definite: pivot ${index} is not positive. ${advice}`, {
        index,
      });
    }
  }

  get permutation(): number[] {
    return Array.from({ length: this.n }, (_, i) => i);
  }

  lower(): DenseMatrix {
    return toMatrix(this.unscaled());
  }

  upper(): DenseMatrix {
    return toMatrix(transposed(this.unscaled(), "conjugate"));
  }

  solveLower(b: unknown, options?: SolveLowerOptions): unknown {
    checkOptions("solveLower", options, { transpose: TRANSPOSE, out: "any" });
    const system = this.triangularSystem();
    const request = new Request(b, this.n, system.factors.complex, options ?? {});
    request.checkRange(request.solve(system, "checked", scratchIn(this.columns)));
    return request.finish();
  }

  private triangularSystem(): System {
    this.half ??= lowerSystem(this.inDouble());
    return this.half;
  }

  private unscaled(): Entries {
    const { factors, scaling } = this.triangularSystem();
    const l = triangleOf((factors as CholeskyFactors).stored, false);
    return scaled(l, scaling && { rows: scaling.rows.map((scale) => 1 / scale), cols: scaling.cols });
  }
}

/** `factor` for a positive definite matrix, with L. Any other matrix throws `not-positive-definite`. */
export function cholesky<A extends MatrixInput>(
  a: A,
  options?: FactorOptions<"positive-definite" | "hermitian">,
): Cholesky<IsComplex<A>> {
  const factored = new FactoredCholesky("cholesky", choleskyFamily, options).refactor(a);
  return factored as unknown as Cholesky<IsComplex<A>>;
}
