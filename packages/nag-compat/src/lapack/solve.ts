import { transposeOf } from "../runtime/views.ts";
import { type Factorization, type RightHandSides, viewOfB } from "./family.ts";

/** ?..sv */
export function simpleDriver<Args>(
  args: NoInfer<Args> & RightHandSides,
  method: Factorization<Args>,
): number {
  const b = viewOfB(args);
  if (method.factorAndSolve) return method.factorAndSolve(args, b);
  const info = method.factor(args);
  if (info === 0) method.solve(args, b, false);
  return info;
}

/** ?..trs */
export function solveFactored<Args>(
  args: NoInfer<Args> & RightHandSides,
  method: Factorization<Args>,
): number {
  method.solve(args, viewOfB(args), transposeOf(args.trans));
  return 0;
}
