import {
  factorAndSolveBandCholesky,
  factorAndSolveBandLu,
  factorBandCholesky,
  factorBandLu,
  solveBandCholesky,
  solveBandLu,
} from "@linsys/band/internal";
import type { GeneralShape } from "../runtime/views.ts";
import type { Factorization, WithFactors } from "./family.ts";
import { storedFactors } from "./general.ts";
import { type FactorTriangle, factorTriangle } from "./self-adjoint.ts";

export const band: Factorization<GeneralShape & WithFactors & { ipiv: Int32Array }> = {
  factor: (args) => factorBandLu(args.space, storedFactors(args), args.ipiv),
  solve: (args, b, transpose) => solveBandLu(args.space, storedFactors(args), args.ipiv, b, transpose),
  factorAndSolve: (args, b) => factorAndSolveBandLu(args.space, storedFactors(args), args.ipiv, b),
};

export const definiteBand: Factorization<FactorTriangle> = {
  factor: (args) => factorBandCholesky(args.space, factorTriangle(args)),
  solve: (args, b) => solveBandCholesky(args.space, factorTriangle(args), b),
  factorAndSolve: (args, b) => factorAndSolveBandCholesky(args.space, factorTriangle(args), b),
};
