import { densePeers } from "../contenders/javascript.ts";
import { openBlasDrivers, ourDriver, type Uplo } from "../contenders/lapack.ts";
import { Problem, type Shape } from "../problem.ts";
import { race } from "../race.ts";
import type { Row } from "../row.ts";

export interface DriverOptions extends Pick<Shape, "bandwidth" | "nrhs"> {
  /** OpenBLAS's routine, if it is another one. */
  against?: string;
  uplo?: Uplo;
  peers?: boolean;
}

/** 1000 as it is, and 1000000 as 10⁶. */
export function sizeName(n: number): string {
  if (n < 10_000) return `${n}`;
  const [digits, exponent] = n.toExponential().split("e+");
  return `${digits === "1" ? "" : `${digits}·`}10${"⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(exponent)]}`;
}

/** The kind of matrix that a LAPACK name stands for. */
function shapeFor(routine: string, n: number): Shape {
  const kind = routine.slice(1, 3);
  return {
    n,
    complex: routine[0] === "z",
    bandwidth: kind[1] === "t" ? 1 : undefined,
    hermitian: kind[0] !== "g",
    dominant: kind[0] === "p" || kind === "gt",
  };
}

/** A routine of nag-compat against OpenBLAS. */
export function driverRow(routine: string, n: number, target?: number, options: DriverOptions = {}): Row {
  const { against = routine, uplo, peers, ...shape } = options;
  const details = [
    shape.bandwidth && `bandwidth ${shape.bandwidth}`,
    shape.nrhs && `${shape.nrhs} right-hand sides`,
    uplo === "U" && "upper",
  ];
  return {
    name: [routine, `n = ${sizeName(n)}`, ...details].filter(Boolean).join(", "),
    against: `OpenBLAS ${against}`,
    target,
    async measure() {
      const problem = new Problem({ ...shapeFor(against, n), ...shape });
      return race({
        ours: await ourDriver(routine, problem, uplo),
        references: openBlasDrivers(against, problem),
        peers: peers ? await densePeers(problem) : {},
      });
    },
  };
}
