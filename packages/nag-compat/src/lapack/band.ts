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
  factor: (args) => factorBandLu(storedFactors(args), args.ipiv),
  solve: (args, b, transpose) => solveBandLu(storedFactors(args), args.ipiv, b, transpose),
  factorAndSolve: (args, b) => factorAndSolveBandLu(storedFactors(args), args.ipiv, b),
};

export const definiteBand: Factorization<FactorTriangle> = {
  factor: (args) => factorBandCholesky(factorTriangle(args)),
  solve: (args, b) => solveBandCholesky(factorTriangle(args), b),
  factorAndSolve: (args, b) => factorAndSolveBandCholesky(factorTriangle(args), b),
};
