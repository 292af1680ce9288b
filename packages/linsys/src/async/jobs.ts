// What the workers of linsys/async do.
import type { DenseMatrix, Output, RightHandSide } from "@linsys/core";
import { allocate, type ElementType, readOperand, wrapMatrix } from "@linsys/core/internal";
import type { Bounded, Factorization, SolveOptions } from "@linsys/refine";
import { factor, restore, serialize, solve, solveWithBounds } from "../index.ts";
import { type Parcel, pack, storedIn, unpack } from "./parcel.ts";

export interface FactorJob {
  task: "factor";
  a: Parcel;
  options: Omit<SolveOptions, "out" | "onProgress">;
}

export interface SolveJob extends Omit<FactorJob, "task"> {
  task: "solve" | "solveWithBounds";
  b: Parcel;
  /** The kind of the caller's `out`, which decides how x is rounded. */
  out: (ElementType & { order: DenseMatrix["order"] }) | undefined;
  factors: Uint8Array | undefined;
}

/** `solve` gives only x. */
export type Solved = Partial<Bounded> & { x: Parcel };

export function perform(
  job: FactorJob | SolveJob,
  onProgress: ((fraction: number) => void) | undefined,
): Uint8Array | Solved {
  const a = unpack(job.a);
  const options = { ...job.options, onProgress };
  if (job.task === "factor") return serialize(factor(a, options));

  const b = unpack(job.b) as RightHandSide;
  const { rows, cols } = storedIn(job.b);
  const out: Output | undefined =
    job.out && wrapMatrix(allocate(job.out, rows * cols), job.out.complex, rows, cols, job.out.order);
  const { x, ...bounds } =
    job.task === "solve"
      ? { x: solve(a, b, { ...options, out }) }
      : solveWithBounds(a, b, {
          ...options,
          out,
          factors: job.factors && restore<Factorization>(job.factors),
        });
  return { x: pack(readOperand("x", x).view, { storage: "dense" }, false), ...bounds };
}
