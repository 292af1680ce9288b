import {
  type Multiplier,
  multiplyMatrices,
  multiplySymmetric,
  multiplyTriangleMatrix,
  solveTriangleMatrix,
  updateSymmetric,
  type View,
} from "@linsys/core/internal";
import type { Floats } from "../runtime/routine.ts";
import { fullView, type Sized, type Typed, transposeOf } from "../runtime/views.ts";

interface OneFactor extends Sized {
  alpha: Multiplier;
  a: Floats;
  lda: number;
}

interface TwoFactors extends OneFactor {
  m: number;
  b: Floats;
  ldb: number;
}

interface Target {
  beta: Multiplier;
  c: Floats;
  ldc: number;
}

/** A square A on one side of B. */
interface Sided extends TwoFactors {
  side: string;
  uplo: string;
}

/** op(X), which is rows × cols. */
function operand(args: Typed, data: Floats, leading: number, rows: number, cols: number, letter = "N"): View {
  if (letter === "N") return fullView(args, data, rows, cols, leading);
  return fullView(args, data, cols, rows, leading).transposed(transposeOf(letter));
}

function sidedViews(args: Sided): [a: View, b: View] {
  const order = args.side === "L" ? args.m : args.n;
  return [operand(args, args.a, args.lda, order, order), operand(args, args.b, args.ldb, args.m, args.n)];
}

/** ?gemm */
export function matrixProduct(
  args: TwoFactors & Target & { k: number; transa: string; transb: string },
): void {
  const { m, n, k } = args;
  const a = operand(args, args.a, args.lda, m, k, args.transa);
  const b = operand(args, args.b, args.ldb, k, n, args.transb);
  multiplyMatrices(args.space, operand(args, args.c, args.ldc, m, n), a, b, args.alpha, args.beta);
}

/** ?symm and ?hemm */
export function symmetricProduct(args: Sided & Target, hermitian: boolean): void {
  const c = operand(args, args.c, args.ldc, args.m, args.n);
  const placement = { upper: args.uplo === "U", right: args.side === "R", hermitian };
  multiplySymmetric(args.space, c, ...sidedViews(args), args.alpha, args.beta, placement);
}

/** ?syrk and ?herk, or with B, ?syr2k and ?her2k */
export function rankUpdate(
  args: OneFactor & Target & { uplo: string; trans: string; k: number; b?: Floats; ldb?: number },
  hermitian: boolean,
): void {
  const { n, k, trans } = args;
  const a = operand(args, args.a, args.lda, n, k, trans);
  const b = args.b && operand(args, args.b, args.ldb as number, n, k, trans);
  updateSymmetric(
    args.space,
    operand(args, args.c, args.ldc, n, n),
    a,
    b,
    args.alpha,
    args.beta,
    args.uplo === "U",
    hermitian,
  );
}

type Triangular = Sided & { transa: string; diag: string };

function applyTriangle(apply: typeof solveTriangleMatrix, args: Triangular): void {
  apply(args.space, ...sidedViews(args), args.alpha, {
    upper: args.uplo === "U",
    right: args.side === "R",
    transpose: transposeOf(args.transa),
    unitDiagonal: args.diag === "U",
  });
}

/** ?trmm */
export function triangularMatrixProduct(args: Triangular): void {
  applyTriangle(multiplyTriangleMatrix, args);
}

/** ?trsm */
export function triangularMatrixSolve(args: Triangular): void {
  applyTriangle(solveTriangleMatrix, args);
}
