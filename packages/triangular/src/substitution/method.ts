import {
  bandColumns,
  type Columns,
  type ColumnsData,
  columnsData,
  columnsOf,
  copyEntries,
  copyView,
  doubles,
  type ElementType,
  type Entries,
  exponentOf,
  fillView,
  fullColumns,
  modulus,
  norm,
  packedColumns,
  powerOfTwo,
  type Storage,
  type Stored,
  scaled,
  toDense,
  transposed,
  triangle,
  type View,
  type Workspace,
  within,
} from "@linsys/core/internal";
import {
  entriesInBand,
  type Factors,
  factorsOf,
  type Method,
  reciprocalCondition,
  solverOf,
  withInverse,
} from "@linsys/refine/internal";
import { invertTriangular } from "./invert.ts";
import { solveTriangular, triangleOf, zeroOnDiagonal } from "./solve.ts";

/** A triangle is its own factorization. */
export interface TriangleFactors extends Factors {
  readonly stored: ColumnsData;
  /** Which triangle of the storage is read. */
  readonly upper: boolean;
  readonly unitDiagonal: boolean;
  /** Whether the storage holds Aᵀ, as it does for a matrix that is given by rows. */
  readonly byRows: boolean;
}

/** The factors refer to the storage that they are given. */
export function triangleFactors(
  t: Columns,
  upper: boolean,
  unitDiagonal = false,
  byRows = false,
): TriangleFactors {
  const common = factorsOf(triangularMethod, t.cols, t, unitDiagonal ? 0 : zeroOnDiagonal(t));
  return { ...common, stored: columnsData(triangleOf(t, upper)), upper, unitDiagonal, byRows };
}

/** A, with the ones of a unit diagonal. */
export function triangleEntries({ stored, upper, unitDiagonal, byRows }: TriangleFactors): Entries {
  return transposed(triangle(columnsOf(stored), upper, unitDiagonal), byRows);
}

/** An estimate of 1 ÷ (‖A‖ ‖A⁻¹‖), without scaling A, even where ‖A‖ overflows. It is 0 for a singular matrix. */
export function triangleCondition(space: Workspace, f: TriangleFactors, kind: "one" | "inf"): number {
  if (f.info !== 0) return 0;
  const [entries, solver] = [triangleEntries(f), solverOf(space, triangularMethod, f)];
  const size = norm(entries, kind);
  if (size !== Number.POSITIVE_INFINITY) return reciprocalCondition(space, solver, size, kind);
  const shrink = powerOfTwo(-2 - exponentOf(f.n));
  const scaling = { rows: doubles(f.n).fill(shrink), cols: doubles(f.n).fill(1) };
  return shrink * reciprocalCondition(space, solver, norm(scaled(entries, scaling), kind), kind);
}

/** Band or packed storage for a triangle, whichever is smaller. */
export function roomForTriangle(
  { cols: n, below, above }: Pick<Entries, "cols" | "below" | "above">,
  type: ElementType,
  storage: Storage,
): Columns {
  const width = below + above;
  return 2 * width < n
    ? bandColumns(storage.matrix(type, width + 1, n), n, below, above)
    : packedColumns(storage.array(type, (n * (n + 1)) / 2), type.complex, n, above > 0).withBand(
        below,
        above,
      );
}

function load(a: Entries, type: ElementType, storage: Storage): Columns {
  const t = roomForTriangle(a, type, storage);
  for (let j = 0; !a.solid && j < a.cols; j++) fillView(t.column(j), 0);
  copyEntries(t, a);
  return t;
}

/** The caller's storage as the columns of A or, `byRows`, of Aᵀ, if it has either contiguous. */
function contiguous(stored: Stored | undefined): { columns?: Columns | undefined; byRows: boolean } {
  if (!stored || !("rowStride" in stored))
    return { columns: stored && "curve" in stored ? (stored as Columns) : undefined, byRows: false };
  const byRows = (stored as View).rowStride !== (stored.complex ? 2 : 1);
  return { columns: fullColumns((stored as View).transposed(byRows)), byRows };
}

/** Substitution. A solve that needs no scaling and no other precision reads the caller's array where it lies. */
export const triangularMethod: Method<TriangleFactors> = {
  tag: "triangular",
  name: "triangular",
  kind: "general",
  nonzeros: ({ n, stored }) => entriesInBand(n, columnsOf(stored)),
  work: () => 0,

  factor(_space, { entries, declared, scaling }, type, storage) {
    const { columns, byRows } = contiguous(declared?.stored);
    const held = transposed(entries, byRows);
    const upper = held.above > 0;
    return storage.temporary && !scaling && columns?.single === type.single
      ? triangleFactors(columns.withBand(held.below, held.above), upper, !!declared?.unitDiagonal, byRows)
      : triangleFactors(load(held, type, storage), upper, false, byRows);
  },

  solve(space, { stored, upper, unitDiagonal, byRows, complex }, b, transpose) {
    // With S = Aᵀ stored, Aᴴ is conj(S), and conj(S)⁻¹B = conj(S⁻¹ conj(B)).
    const mirror = byRows && complex && transpose === "conjugate";
    if (mirror) copyView(b, b.conjugated());
    solveTriangular(space, columnsOf(stored), b, upper, byRows ? !transpose : transpose, unitDiagonal);
    if (mirror) copyView(b, b.conjugated());
  },

  determinant({ stored, unitDiagonal, n }, product) {
    const t = columnsOf(stored);
    for (let i = 0; !unitDiagonal && i < n; i++) product.multiply(t.re(i, i), t.im(i, i));
  },
};

/** Division, for entries that are zero off the diagonal. */
export const diagonalMethod: Method<TriangleFactors> = {
  tag: "diagonal",
  name: "diagonal",
  kind: "general",
  nonzeros: ({ n }) => n,
  work: () => 0,
  factor: (_space, a, type, storage) => ({
    ...triangleFactors(load(within(a.entries, 0, 0), type, storage), false),
    tag: "diagonal",
  }),
  solve: (...call) => triangularMethod.solve(...call),
  determinant: (...call) => triangularMethod.determinant(...call),

  boundInverse(_space, { stored, n }, v) {
    const d = columnsOf(stored);
    for (let i = 0; i < n; i++) v[i] /= modulus(d.re(i, i), d.im(i, i));
    return "exact";
  },
};

/** The same two, for factors that are kept. */
export const keptTriangularMethod: Method<TriangleFactors> = /* @__PURE__ */ withInverse(
  triangularMethod,
  (space, f) => {
    const inverse = toDense(triangle(columnsOf(f.stored), f.upper, f.unitDiagonal), f);
    invertTriangular(space, fullColumns(inverse), f.upper, f.unitDiagonal);
    return inverse.transposed(f.byRows);
  },
);

export const keptDiagonalMethod: Method<TriangleFactors> = /* @__PURE__ */ withInverse(
  diagonalMethod,
  (space, f) => {
    const inverse = toDense(columnsOf(f.stored), f);
    fillView(inverse.diagonal(), 1);
    diagonalMethod.solve(space, f, inverse.diagonal(), false);
    return inverse;
  },
);
