import { Diagonals, type Entries, type View, vectorView } from "@linsys/core/internal";
import {
  factorAndSolveDefinite,
  factorAndSolveTridiagonal,
  factorDefinite,
  factorTridiagonal,
  type HermitianBands,
  type LuParts,
  solveDefinite,
  solveTridiagonal,
  timesInverseSizes,
} from "@linsys/tridiag/internal";
import { type Floats, isComplex } from "../runtime/routine.ts";
import type { Sized } from "../runtime/views.ts";
import { type Coefficients, type Factorization, type RightHandSides, viewOfB } from "./family.ts";

export type ThreeDiagonals = Sized & Record<"dl" | "d" | "du", Floats>;
type LuFactors = Sized & Record<"dlf" | "df" | "duf" | "du2", Floats> & { ipiv: Int32Array };

/** `e` lies below the diagonal, unless `uplo` says otherwise. */
export type DefiniteDiagonals = Sized & Record<"d" | "e", Floats> & { uplo?: string };
type LdlFactors = Sized & Record<"df" | "ef", Floats> & { uplo?: string };

function luParts({ precision, n, dlf, df, duf, du2, ipiv }: LuFactors): LuParts {
  return { n, complex: isComplex(precision), lower: dlf, diagonal: df, upper: duf, fill: du2, pivots: ipiv };
}

function ldlParts({ precision, n, df, ef }: LdlFactors): HermitianBands {
  return { n, complex: isComplex(precision), diagonal: df, offDiagonal: ef };
}

function offDiagonal({ precision, n }: Sized, data: Floats): View {
  return vectorView(data, isComplex(precision), Math.max(0, n - 1));
}

function entriesOf(lower: View, diagonal: View, upper: View): Entries {
  return new Diagonals(
    diagonal.rows,
    lower.complex,
    1,
    1,
    new Map([lower, diagonal, upper].map((view, k) => [k - 1, view])),
  );
}

/** Copies what a vector view covers, which starts at slot 0. */
function copyVector(to: Floats, from: View): void {
  to.set(from.data.subarray(0, from.at(from.rows, 0)));
}

function threeViews(args: ThreeDiagonals): [View, View, View] {
  return [
    offDiagonal(args, args.dl),
    vectorView(args.d, isComplex(args.precision), args.n),
    offDiagonal(args, args.du),
  ];
}

export function tridiagonalEntries(args: ThreeDiagonals): Entries {
  return entriesOf(...threeViews(args));
}

export function definiteTridiagonalEntries(args: DefiniteDiagonals): Entries {
  const e = offDiagonal(args, args.e);
  const lower = args.uplo === "U" ? e.conjugated() : e;
  return entriesOf(lower, vectorView(args.d, false, args.n), lower.conjugated());
}

export const tridiagonal: Factorization<LuFactors> = {
  factor: (args) => factorTridiagonal(args.space, luParts(args)),
  solve: (args, b, transpose) => solveTridiagonal(args.space, luParts(args), b, transpose),
};

export const tridiagonalMatrix: Coefficients<ThreeDiagonals, LuFactors> = {
  entries: tridiagonalEntries,
  copyToFactors(args) {
    const [lower, diagonal, upper] = threeViews(args);
    copyVector(args.dlf, lower);
    copyVector(args.df, diagonal);
    copyVector(args.duf, upper);
  },
};

/** ?gtsv, which keeps no multipliers and no pivots. */
export function tridiagonalDriver(args: ThreeDiagonals & RightHandSides): number {
  const { precision, n, dl: lower, d: diagonal, du: upper } = args;
  return factorAndSolveTridiagonal(
    args.space,
    { n, complex: isComplex(precision), lower, diagonal, upper },
    viewOfB(args),
  );
}

export const definiteTridiagonal: Factorization<LdlFactors> = {
  factor: (args) => factorDefinite(args.space, ldlParts(args)),
  solve: (args, b) => solveDefinite(args.space, ldlParts(args), b, args.uplo === "U"),
  factorAndSolve: (args, b) => factorAndSolveDefinite(args.space, ldlParts(args), b),
  inverseSizes: (args, v) => timesInverseSizes(args.space, ldlParts(args), v),
};

export const definiteTridiagonalMatrix: Coefficients<DefiniteDiagonals, LdlFactors> = {
  entries: definiteTridiagonalEntries,
  copyToFactors(args) {
    copyVector(args.df, vectorView(args.d, false, args.n));
    copyVector(args.ef, offDiagonal(args, args.e));
  },
};
