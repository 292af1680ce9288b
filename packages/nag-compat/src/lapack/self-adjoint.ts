// Symmetric and Hermitian matrices, which are given by one triangle in full, packed or band storage.
import { type Columns, copyEntries, mirrored } from "@linsys/core/internal";
import { type TriangleShape, triangleColumns, type WithMatrix } from "../runtime/views.ts";
import type { Coefficients, WithFactors } from "./family.ts";

type Triangle = TriangleShape & WithMatrix;
export type FactorTriangle = TriangleShape & WithFactors;

export function factorTriangle(args: FactorTriangle): Columns {
  return triangleColumns(args, args.af, args.ldaf);
}

function stored(args: Triangle): Columns {
  return triangleColumns(args, args.a, args.lda);
}

function mirroredMatrix(hermitian: boolean): Coefficients<Triangle, FactorTriangle> {
  return {
    entries: (args) => mirrored(stored(args), args.uplo === "U", hermitian),
    stored,
    copyToFactors: (args) => copyEntries(factorTriangle(args), stored(args)),
  };
}

export const hermitianMatrix: Coefficients<Triangle, FactorTriangle> = /* @__PURE__ */ mirroredMatrix(true);
export const symmetricMatrix: Coefficients<Triangle, FactorTriangle> = /* @__PURE__ */ mirroredMatrix(false);
