// linsys/async: the front door's solvers, on a worker.
import type { IsComplex, MatrixInput, Output, RightHandSide, Solution } from "@linsys/core";
import type {
  Bounded,
  BoundsOptions,
  Factorization,
  FactorOptions,
  PerRightHandSide,
  SolveOptions,
} from "@linsys/refine";
import { factorAway, solveAway, solveWithBoundsAway } from "./async/calls.ts";
import type { Signal } from "./async/pool.ts";

/** What a call on a worker takes beside the options of the synchronous one. */
export interface AsyncOptions {
  /** An `AbortSignal`. When it aborts, the work stops and the call rejects with its reason. */
  signal?: Signal | undefined;
}

/** Solves A x = b into `out`, which is written only just before the promise is fulfilled. */
export function solveAsync<O extends Output>(
  a: MatrixInput,
  b: RightHandSide,
  options: SolveOptions & AsyncOptions & { out: O },
): Promise<O>;
/** `solve` on a worker, with the same bits. A and b are copied before it returns. */
export function solveAsync<
  A extends MatrixInput,
  B extends RightHandSide,
  X extends Solution<IsComplex<A>, B> = Solution<IsComplex<A>, B>,
>(a: A, b: B, options?: SolveOptions & AsyncOptions): Promise<X>;
export function solveAsync(
  a: MatrixInput,
  b: RightHandSide,
  options?: SolveOptions & AsyncOptions,
): Promise<unknown> {
  return solveAway(a, b, options);
}

/** Solves A x = b into `out`, refines x, and bounds its errors. */
export function solveWithBoundsAsync<B extends RightHandSide, O extends Output>(
  a: MatrixInput,
  b: B,
  options: BoundsOptions & AsyncOptions & { out: O },
): Promise<Bounded<O, PerRightHandSide<B>>>;
/** `solveWithBounds` on a worker, with the same bits. */
export function solveWithBoundsAsync<A extends MatrixInput, B extends RightHandSide>(
  a: A,
  b: B,
  options?: BoundsOptions & AsyncOptions,
): Promise<Bounded<Solution<IsComplex<A>, B>, PerRightHandSide<B>>>;
export function solveWithBoundsAsync(
  a: MatrixInput,
  b: RightHandSide,
  options?: BoundsOptions & AsyncOptions,
): Promise<unknown> {
  return solveWithBoundsAway(a, b, options);
}

/** `factor` on a worker. It gives an ordinary factorization, whose methods run on the calling thread. */
export function factorAsync<A extends MatrixInput>(
  a: A,
  options?: FactorOptions & AsyncOptions,
): Promise<Factorization<IsComplex<A>>> {
  return factorAway(a, options) as Promise<Factorization<IsComplex<A>>>;
}
