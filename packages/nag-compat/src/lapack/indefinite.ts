import { factorAndSolveLdl, factorLdl, invertLdl, solveLdl } from "@linsys/hermitian/internal";
import type { Factorization } from "./family.ts";
import { type FactorTriangle, factorTriangle } from "./self-adjoint.ts";

type Factors = FactorTriangle & { ipiv: Int32Array };

function partsOf(args: Factors, hermitian: boolean): Parameters<typeof invertLdl> {
  return [args.space, factorTriangle(args), args.uplo === "U", args.ipiv, hermitian];
}

/** Bunch-Kaufman in full or packed storage. */
function indefinite(hermitian: boolean): Factorization<Factors> {
  return {
    factor: (args) => factorLdl(...partsOf(args, hermitian)),
    solve: (args, b) => solveLdl(...partsOf(args, hermitian), b),
    factorAndSolve: (args, b) => factorAndSolveLdl(...partsOf(args, hermitian), b),
  };
}

export const hermitianIndefinite: Factorization<Factors> = /* @__PURE__ */ indefinite(true);
export const symmetricIndefinite: Factorization<Factors> = /* @__PURE__ */ indefinite(false);

/** ?hetri and ?hptri */
export function hermitianIndefiniteInverse(args: Factors): number {
  return invertLdl(...partsOf(args, true));
}

/** ?sytri and ?sptri */
export function symmetricIndefiniteInverse(args: Factors): number {
  return invertLdl(...partsOf(args, false));
}
