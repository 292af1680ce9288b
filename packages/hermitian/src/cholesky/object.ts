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
  columnsOf,
  doubleType,
  type Entries,
  receiver,
  scaled,
  solveTransposed,
  TRANSPOSE,
  toMatrix,
  transposed,
} from "@linsys/core/internal";
import type { Factorization, FactorOptions, SubstituteOptions } from "@linsys/refine";
import {
  Attempt,
  Factored,
  type Method,
  Request,
  type State,
  type System,
  solveColumns,
} from "@linsys/refine/internal";
import { solveTriangular, triangleOf } from "@linsys/triangular/internal";
import { choleskyFamily } from "../family.ts";
import { type CholeskyFactors, choleskyMethod } from "./method.ts";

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

/** Solves with L where the method solves with L Lᴴ. */
const solveWithLower: Method<CholeskyFactors>["solve"] = (space, { lower }, b, transpose) =>
  solveTransposed(b, transpose, true, () =>
    solveTriangular(space, columnsOf(lower), b, false, transpose && "conjugate"),
  );

/** The system L X = B, from that of A. The factor of S A S is S L, so only rows are scaled. */
function lowerSystem(system: System): System {
  const { scaling, norms } = system;
  const size = Math.sqrt(norms.one);
  return {
    ...system,
    norms: { one: size, inf: size },
    scaling: scaling && { rows: scaling.rows, cols: scaling.rows.map(() => 1) },
  };
}

class FactoredCholesky extends Factored {
  override refactor(next: MatrixInput): this {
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
    return toMatrix(receiver(this, FactoredCholesky).unscaled());
  }

  upper(): DenseMatrix {
    return toMatrix(transposed(receiver(this, FactoredCholesky).unscaled(), "conjugate"));
  }

  solveLower(b: unknown, options?: SolveLowerOptions): unknown {
    checkOptions("solveLower", options, { transpose: TRANSPOSE, out: "any" });
    return receiver(this, FactoredCholesky).query((space, state) => {
      const system = this.triangularSystem(state);
      const { n, complex } = system.factors;
      const request = new Request(space, b, n, complex, options ?? {});
      const x = request.room(doubleType(complex), false);
      const attempt = new Attempt(space, { ...choleskyMethod, solve: solveWithLower }, system, undefined);
      request.conclude(solveColumns(attempt, request.b, x, request.transpose, false));
      return request.finish(x);
    });
  }

  /** Refinement cannot mend a factor, so a mixed factorization gives way to a double one. */
  private triangularSystem(state: State): System {
    return this.remembered("lower", () =>
      lowerSystem((state.data.system.precision === "mixed" ? this.inDouble(state) : state).data.system),
    );
  }

  private unscaled(): Entries {
    const { factors, scaling } = this.linsysState((state) => this.triangularSystem(state));
    const l = triangleOf(columnsOf((factors as CholeskyFactors).lower), false);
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
