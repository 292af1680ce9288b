// Rows that set a routine of nag-compat against OpenBLAS's.
import { openBlasGemm, ourGemm } from "../contenders/gemm.ts";
import { openBlasDrivers, ourDriver, type Uplo } from "../contenders/lapack.ts";
import type { Shape } from "../problem.ts";
import type { Row, Target } from "../row.ts";
import { sizeName, timedRow } from "./timed-row.ts";

export interface DriverOptions extends Pick<Shape, "m" | "bandwidth" | "nrhs"> {
  target?: Target;
  /** OpenBLAS's routine, if it is another one. */
  against?: string;
  uplo?: Uplo;
}

/** The kind of matrix that a LAPACK name stands for. */
export function shapeFor(routine: string, n: number): Shape {
  const kind = routine.slice(1, 3);
  return {
    n,
    complex: routine[0] === "z",
    bandwidth: kind[1] === "t" ? 1 : undefined,
    hermitian: kind[0] !== "g",
    dominant: kind[0] === "p" || kind === "gt",
  };
}

export function driverRow(routine: string, n: number, options: DriverOptions = {}): Row {
  const { target, against = routine, uplo, ...shape } = options;
  const details = [
    shape.bandwidth && `bandwidth ${shape.bandwidth}`,
    shape.nrhs && `${shape.nrhs} right-hand sides`,
    uplo === "U" && "upper",
  ];
  return timedRow({
    name: [routine, shape.m ? `${sizeName(shape.m)} × ${n}` : `n = ${sizeName(n)}`, ...details]
      .filter(Boolean)
      .join(", "),
    against: `OpenBLAS ${against}`,
    target,
    shape: { ...shapeFor(against, n), ...shape },
    ours: (problem) => ourDriver(routine, problem, uplo),
    references: (problem) => openBlasDrivers(against, problem),
  });
}

export function gemmRow(routine: string, n: number, target?: Target): Row {
  return timedRow({
    name: `${routine}, n = ${n}`,
    against: `OpenBLAS ${routine}`,
    target,
    shape: { n, nrhs: n, complex: /^[cz]/.test(routine) },
    ours: (problem) => ourGemm(routine, problem),
    references: (problem) => openBlasGemm(routine, problem),
  });
}
