import {
  addHermitianOuterProduct,
  addOuterProduct,
  type Columns,
  type Multiplier,
  mirrored,
  multiplyTriangleVector,
  multiplyVector,
  substitute,
  transposed,
} from "@linsys/core/internal";
import {
  type GeneralShape,
  generalColumns,
  type TriangleShape,
  transposeOf,
  triangleColumns,
  type WithMatrix,
} from "../runtime/views.ts";
import { vectorX, vectorY, type WithX, type WithXY } from "./vectors.ts";

type General = GeneralShape & WithMatrix & WithXY & { alpha: Multiplier };
type Triangle = TriangleShape & WithMatrix & WithX;
type Triangular = Triangle & { trans: string; diag: string };
type Hermitian = Triangle & { alpha: Multiplier };

function triangleOf(args: Triangle): Columns {
  return triangleColumns(args, args.a, args.lda);
}

/** ?gemv and ?gbmv */
export function generalProduct(args: General & { trans: string; beta: Multiplier }): void {
  const a = transposed(generalColumns(args, args.a, args.lda), transposeOf(args.trans));
  multiplyVector(vectorY(args, a.rows), a, vectorX(args, a.cols), args.alpha, args.beta);
}

/** ?symv, ?hemv and their packed and band forms */
export function hermitianProduct(args: Hermitian & WithXY & { beta: Multiplier }): void {
  multiplyVector(
    vectorY(args),
    mirrored(triangleOf(args), args.uplo === "U", true),
    vectorX(args),
    args.alpha,
    args.beta,
  );
}

/** ?trmv, ?tpmv and ?tbmv */
export function triangularProduct(args: Triangular): void {
  multiplyTriangleVector(
    triangleOf(args),
    vectorX(args),
    args.uplo === "U",
    transposeOf(args.trans),
    args.diag === "U",
  );
}

/** ?trsv, ?tpsv and ?tbsv */
export function triangularSolve(args: Triangular): void {
  substitute(
    args.space,
    triangleOf(args),
    vectorX(args),
    args.uplo === "U",
    transposeOf(args.trans),
    args.diag === "U",
  );
}

/** ?ger, ?geru and ?gerc */
export function outerUpdate(args: General, conjugate: boolean): void {
  const [a, y] = [generalColumns(args, args.a, args.lda), vectorY(args)];
  addOuterProduct(a, vectorX(args, a.rows), conjugate ? y.conjugated() : y, args.alpha);
}

/** ?syr, ?her and their packed forms */
export function rankOneUpdate(args: Hermitian): void {
  addHermitianOuterProduct(triangleOf(args), vectorX(args), undefined, args.alpha);
}

/** ?syr2, ?her2 and their packed forms */
export function rankTwoUpdate(args: Hermitian & WithXY): void {
  addHermitianOuterProduct(triangleOf(args), vectorX(args), vectorY(args), args.alpha);
}
