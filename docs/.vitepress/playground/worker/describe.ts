import { type Description, SHADES } from "../messages.ts";
import type { System } from "./system.ts";

const FINEST_GRID = 100;

/** Visits what is stored, so that a compact matrix takes linear time. */
function eachStored(a: System["a"], visit: (i: number, j: number) => void): void {
  const n = a.rows;
  const [below, above] = a.storage === "band" ? [a.kl, a.ku] : a.storage === "tridiagonal" ? [1, 1] : [n, n];
  for (let j = 0; j < n; j++) {
    for (let i = Math.max(0, j - above); i <= Math.min(n - 1, j + below); i++) visit(i, j);
  }
  if (a.storage === "tridiagonal" && n > 2) {
    visit(0, n - 1);
    visit(n - 1, 0);
  }
}

export function describe({ a, notes }: System): Description {
  const n = a.rows;
  const size = Math.min(n, FINEST_GRID);
  const cellOf = Uint8Array.from({ length: n }, (_, i) => Math.floor((i * size) / n));
  const largest = new Float64Array(size * size);
  let nonZeros = 0;
  eachStored(a, (i, j) => {
    const entry = a.get(i, j);
    const magnitude =
      typeof entry === "number" ? Math.abs(entry) : Math.max(Math.abs(entry.re), Math.abs(entry.im));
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
  return { n, complex: a.complex, nonZeros, pattern: { size, cells }, notes };
}
