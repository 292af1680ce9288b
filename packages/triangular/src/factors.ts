import {
  type Columns,
  copyView,
  doubles,
  type Entries,
  exponentOf,
  fillView,
  fullColumns,
  modulus,
  norm,
  powerOfTwo,
  scaled,
  type Transpose,
  toDense,
  transposed,
  triangle,
  type View,
} from "@linsys/core/internal";
import { type Determinant, reciprocalCondition, StoredFactors } from "@linsys/refine/internal";
import { invertTriangular } from "./invert.ts";
import { solveTriangular, triangleOf, zeroOnDiagonal } from "./solve.ts";

/** A triangle is its own factorization. It refers to the storage that it is given. */
export class TriangleFactors extends StoredFactors {
  readonly info: number;
  readonly stored: Columns;

  constructor(
    stored: Columns,
    /** Which triangle of the storage is read. */
    readonly upper: boolean,
    readonly unitDiagonal = false,
    /** Whether the storage holds Aᵀ, as it does for a matrix that is given by rows. */
    private readonly byRows = false,
  ) {
    super(stored.cols, stored);
    this.stored = triangleOf(stored, upper);
    this.info = unitDiagonal ? 0 : zeroOnDiagonal(stored);
  }

  /** A, with the ones of a unit diagonal. */
  get entries(): Entries {
    return transposed(triangle(this.stored, this.upper, this.unitDiagonal), this.byRows);
  }

  solve(b: View, transpose: Transpose): void {
    // With S = Aᵀ stored, Aᴴ is conj(S), and conj(S)⁻¹B = conj(S⁻¹ conj(B)).
    const mirror = this.byRows && this.complex && transpose === "conjugate";
    if (mirror) copyView(b, b.conjugated());
    solveTriangular(this.stored, b, this.upper, this.byRows ? !transpose : transpose, this.unitDiagonal);
    if (mirror) copyView(b, b.conjugated());
  }

  determinant(product: Determinant): void {
    const { stored } = this;
    for (let i = 0; !this.unitDiagonal && i < this.n; i++) product.multiply(stored.re(i, i), stored.im(i, i));
  }

  inverse(): View {
    const inverse = toDense(triangle(this.stored, this.upper, this.unitDiagonal), this);
    invertTriangular(fullColumns(inverse), this.upper, this.unitDiagonal);
    return inverse.transposed(this.byRows);
  }

  /** An estimate of 1 ÷ (‖A‖ ‖A⁻¹‖), without scaling A, even where ‖A‖ overflows. It is 0 for a singular matrix. */
  rcond(kind: "one" | "inf" = "one"): number {
    if (this.info !== 0) return 0;
    const { entries, n } = this;
    const size = norm(entries, kind);
    if (size !== Number.POSITIVE_INFINITY) return reciprocalCondition(this, size, kind);
    const shrink = powerOfTwo(-2 - exponentOf(n));
    const scaling = { rows: doubles(n).fill(shrink), cols: doubles(n).fill(1) };
    return shrink * reciprocalCondition(this, norm(scaled(entries, scaling), kind), kind);
  }
}

/** A diagonal matrix, whose condition number is known exactly. */
export class DiagonalFactors extends TriangleFactors {
  inverseNorm(): number {
    let least = Number.POSITIVE_INFINITY;
    for (let i = 0; i < this.n; i++)
      least = Math.min(least, modulus(this.stored.re(i, i), this.stored.im(i, i)));
    return 1 / least;
  }

  override inverse(): View {
    const inverse = toDense(this.stored, this);
    fillView(inverse.diagonal(), 1);
    this.solve(inverse.diagonal(), false);
    return inverse;
  }
}
