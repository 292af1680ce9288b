// The sparse solvers, on two jobs: the whole unchecked solve of an assembled matrix, and factoring it again.
import { load } from "../packages.ts";
import type { Contender } from "../race.ts";
import type { SparsePeer } from "./suitesparse.ts";
import type { SparseSystem } from "./system.ts";

export type SparseJob = "whole" | "refactor";

function solving(system: SparseSystem, solve: () => ArrayLike<number>): Contender {
  let x: ArrayLike<number>;
  return {
    run() {
      x = solve();
    },
    check: () => system.check(x),
  };
}

export async function ownSolve(system: SparseSystem, check: boolean): Promise<Contender> {
  const { solve, sparse } = await load("sparse");
  const a = sparse(system.a);
  return solving(system, () => solve(a, system.b, { check }) as Float64Array);
}

export async function ownJob(system: SparseSystem, job: SparseJob): Promise<Contender> {
  if (job === "whole") return ownSolve(system, false);
  const { factor, sparse } = await load("sparse");
  const a = sparse(system.a);
  const f = factor(a, { check: false });
  return { run: () => void f.refactor(a), check: () => system.check(f.solve(system.b) as Float64Array) };
}

export function peerJob(system: SparseSystem, peer: SparsePeer, job: SparseJob): Contender {
  const x = new Float64Array(system.b.length);
  const whole = (): void => {
    peer.analyse();
    peer.factor();
    peer.solve(system.b, x);
  };
  whole();
  if (job === "whole") return { reset: peer.free, run: whole, check: () => system.check(x) };
  const check = (): void => {
    peer.solve(system.b, x);
    system.check(x);
  };
  return { run: peer.refactor, check };
}

/** mathjs's sparse LU, with its ordering of A + Aᵀ and a threshold that keeps to the diagonal. */
export async function mathjsSolve(system: SparseSystem): Promise<Contender> {
  const { SparseMatrix, lusolve } = (await import("mathjs" as string)) as {
    SparseMatrix: { fromJSON(json: object): unknown };
    lusolve(a: unknown, b: number[], order: number, threshold: number): { valueOf(): number[][] };
  };
  const { rows, cols, colStarts, rowIndices, values } = system.a;
  const a = SparseMatrix.fromJSON({
    values: [...values],
    index: [...rowIndices],
    ptr: [...colStarts],
    size: [rows, cols],
  });
  const b = [...system.b];
  return solving(system, () => lusolve(a, b, 1, 0.001).valueOf().flat());
}
