import { columnsOf, solveTransposed } from "@linsys/core/internal";
import type { CholeskyParts } from "@linsys/refine/internal";
import { solveBandTriangle } from "../triangle/solve.ts";
import type { BandCholeskyFactors } from "./method.ts";

export const bandCholeskyParts: CholeskyParts<BandCholeskyFactors> = {
  lower: ({ lower }) => columnsOf(lower),
  solveLower: (space, { lower }, b, transpose) =>
    solveTransposed(b, transpose, true, () =>
      solveBandTriangle(space, columnsOf(lower), b, transpose && "conjugate"),
    ),
};
