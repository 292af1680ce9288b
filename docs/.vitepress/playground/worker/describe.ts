import { eachEntry, isSymmetric, readMatrix, type Stored } from "@linsys/core/internal";
import { cholesky, type Factorization, factor, ldl, type MethodName } from "linsys";
import { fillOf, type Parcel, storedIn, unpack } from "linsys/internal";
import { type Description, type Factors, SHADES } from "../results.ts";

const FINEST_GRID = 100;

/** It visits what is stored, so that a compact matrix takes linear time. */
export function describe(a: Stored): Description {
  const n = a.rows;
  const size = Math.min(n, FINEST_GRID);
  const cellOf = Uint8Array.from({ length: n }, (_, i) => Math.floor((i * size) / n));
  const largest = new Float64Array(size * size);
  let nonZeros = 0;
  eachEntry(a, (i, j, re, im) => {
    const magnitude = Math.max(Math.abs(re), Math.abs(im));
    if (magnitude === 0) return;
    nonZeros++;
    const cell = cellOf[i] * size + cellOf[j];
    largest[cell] = Math.max(largest[cell], magnitude);
  });

  // One shade lighter for each factor of 3 below the largest entry.
  const top = Math.max(...largest);
  const shade = (value: number): number =>
    Math.max(1, SHADES - Math.floor(Math.log(top / value) / Math.log(3)));
  const cells = Uint8Array.from(largest, (value) => (value === 0 ? 0 : shade(value)));
  return { n, complex: a.complex, nonZeros, pattern: { size, cells } };
}

/** Factors A again by the sparse method that solved it. The factors stay here, since they can be far larger than A. */
export function describeFactors(
  parcel: Parcel,
  method: MethodName,
  onProgress: (fraction: number) => void,
): Factors | undefined {
  const a = unpack(parcel);
  const options = { ordering: "auto", onProgress } as const;
  const symmetric =
    method === "sparse-cholesky"
      ? cholesky(a, options)
      : method === "sparse-ldl" &&
        ldl(a, { ...options, structure: isSymmetric(storedIn(parcel), true) ? "hermitian" : "symmetric" });
  const fill = fillOf((symmetric || factor(a, { onProgress })) as Factorization, a);
  return fill && { ...fill, lower: symmetric ? describe(readMatrix("L", symmetric.lower())) : undefined };
}
