// The three public functions of a structure package, typed. Mark each call /* @__PURE__ */ so that bundlers can drop it.
import type { MatrixInput } from "@linsys/core";
import type {
  BoundsOptions,
  Factor,
  FactorOptions,
  Solve,
  SolveOptions,
  SolveWithBounds,
  Structure,
} from "../api.ts";
import { factorIn } from "../factorization/factored.ts";
import type { Family, Planner } from "../structure/family.ts";
import { solveIn } from "./solve.ts";
import { solveWithBoundsIn } from "./solve-with-bounds.ts";

/** Returns x for the calls that it can do faster with the same guarantees, and `undefined` for the rest. */
export type Shortcut = (a: unknown, b: unknown, options: SolveOptions | undefined) => unknown;

export function makeSolve<S extends Structure>(family: Planner, shortcut?: Shortcut): Solve<S> {
  return function solve(a: unknown, b: unknown, options?: SolveOptions): unknown {
    return shortcut?.(a, b, options) ?? solveIn(family, a, b, options);
  } as Solve<S>;
}

export function makeSolveWithBounds<S extends Structure>(family: Planner): SolveWithBounds<S> {
  return function solveWithBounds(a: unknown, b: unknown, options?: BoundsOptions): unknown {
    return solveWithBoundsIn(family, a, b, options);
  } as SolveWithBounds<S>;
}

export function makeFactor<S extends Structure>(family: Family): Factor<S> {
  return function factor(a: MatrixInput, options?: FactorOptions): unknown {
    return factorIn(family, a, options);
  } as Factor<S>;
}
