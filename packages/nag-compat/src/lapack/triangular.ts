import { norm } from "@linsys/core/internal";
import { solverOf } from "@linsys/refine/internal";
import {
  invertTriangular,
  type TriangleFactors,
  triangleCondition,
  triangleEntries,
  triangleFactors,
  triangularMethod,
} from "@linsys/triangular/internal";
import {
  rounded,
  type TriangleShape,
  transposeOf,
  triangleColumns,
  type WithMatrix,
} from "../runtime/views.ts";
import { type Bounds, type Condition, normKind, storeBounds } from "./bounds.ts";
import { type RightHandSides, viewOfB } from "./family.ts";

type Triangular = TriangleShape & WithMatrix & { diag: string };

function triangleOf(args: Triangular): TriangleFactors {
  return triangleFactors(triangleColumns(args, args.a, args.lda), args.uplo === "U", args.diag === "U");
}

/** ?trtrs, ?tptrs and ?tbtrs */
export function triangularSolve(args: Triangular & RightHandSides): number {
  const triangle = triangleOf(args);
  if (triangle.info === 0)
    triangularMethod.solve(args.space, triangle, viewOfB(args), transposeOf(args.trans));
  return triangle.info;
}

/** ?trcon, ?tpcon and ?tbcon */
export function triangularCondition(args: Triangular & Condition): number {
  args.rcond[0] = rounded(args, triangleCondition(args.space, triangleOf(args), normKind(args.norm)));
  return 0;
}

/** ?trrfs, ?tprfs and ?tbrfs. Substitution is backward stable, so they take no step of refinement. */
export function triangularBounds(args: Triangular & Bounds): number {
  const triangle = triangleOf(args);
  const a = triangleEntries(triangle);
  storeBounds(args, a, solverOf(args.space, triangularMethod, triangle), norm(a, "max"), 0);
  return 0;
}

/** ?trtri and ?tptri */
export function triangularInverse(args: Triangular): number {
  return invertTriangular(
    args.space,
    triangleColumns(args, args.a, args.lda),
    args.uplo === "U",
    args.diag === "U",
  );
}
