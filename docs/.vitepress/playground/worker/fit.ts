import type { Complex, RightHandSide } from "linsys";
import { regression, storedIn, unpack } from "linsys/internal";
import type { Fit, Problem } from "../results.ts";

const partsOf = (entry: number | Complex): number[] =>
  typeof entry === "number" ? [entry] : [entry.re, entry.im];

export function fit({ a, b, labels, decimal }: Problem, onProgress: (fraction: number) => void): Fit {
  const start = performance.now();
  const {
    rows,
    cols: n,
    rank,
    degreesOfFreedom,
    fits,
  } = regression(unpack(a), unpack(b) as RightHandSide, { onProgress });
  const milliseconds = performance.now() - start;
  const complex = storedIn(a).complex || storedIn(b).complex;
  const columns = fits.map(({ standardErrors, residuals, residualNorm }) => ({
    standardErrors,
    residualNorm,
    residuals: (complex ? [0, 1] : [0]).map((part) =>
      Float64Array.from(residuals, (entry) => partsOf(entry)[part]),
    ),
  }));
  const x = Float64Array.from(fits.flatMap((each) => each.x.flatMap(partsOf)));
  const forwardError = fits.map((each) => each.forwardError);
  return {
    n,
    complex,
    x,
    labels,
    decimal,
    forwardError,
    milliseconds,
    rows,
    rank,
    degreesOfFreedom,
    columns,
  };
}
