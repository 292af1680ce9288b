import { type Entries, mirrored, norm, triangle } from "@linsys/core/internal";
import type { Symmetry } from "../runtime/routine.ts";
import {
  type GeneralShape,
  generalColumns,
  rounded,
  type TriangleShape,
  type Typed,
  triangleColumns,
  type WithMatrix,
} from "../runtime/views.ts";
import {
  type DefiniteDiagonals,
  definiteTridiagonalEntries,
  type ThreeDiagonals,
  tridiagonalEntries,
} from "./tridiagonal.ts";

export interface Norm extends Typed {
  norm: string;
}

const KINDS = { 1: "one", O: "one", I: "inf", F: "frobenius", E: "frobenius", M: "max" } as const;

export function normOf(args: Norm, a: Entries): number {
  return rounded(args, norm(a, KINDS[args.norm as keyof typeof KINDS]));
}

/** ?lange and ?langb */
export function generalNorm(args: Norm & GeneralShape & WithMatrix): number {
  return normOf(args, generalColumns(args, args.a, args.lda));
}

/** The norms of a matrix that is given by one triangle. Only ?lantr has `m`. */
export function triangleNorm(
  args: Norm & TriangleShape & WithMatrix & { m?: number; diag?: string },
  symmetry: Symmetry,
): number {
  const upper = args.uplo === "U";
  const a = (args.m === undefined ? triangleColumns : generalColumns)(args, args.a, args.lda);
  if (symmetry === "triangular") return normOf(args, triangle(a, upper, args.diag === "U"));
  return normOf(args, mirrored(a, upper, symmetry === "hermitian"));
}

/** ?langt */
export function tridiagonalNorm(args: Norm & ThreeDiagonals): number {
  return normOf(args, tridiagonalEntries(args));
}

/** ?lanst and ?lanht */
export function definiteTridiagonalNorm(args: Norm & DefiniteDiagonals): number {
  return normOf(args, definiteTridiagonalEntries(args));
}
