// Makes a small solve and a large one with the package that is the argument, and tells after each whether the addon is loaded.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";

const [name, system] = process.argv.slice(2);
const { solve, leastSquares, dgesv } =
  system === "require" ? createRequire(import.meta.url)(name) : await import(name);

/** How many diagonals there are below the main one, and above it. */
const [below, above] = { "@linsys/tridiag": [1, 1], "@linsys/triangular": [99, 0] }[name] ?? [99, 99];

function isLoadedAfter(n) {
  const entry = (i, j) => (i === j ? 2 * n : +(i - j <= below && j - i <= above));
  const a = Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
  let x = Float64Array.from(a, (row) => row.reduce((sum, value) => sum + value));
  if (solve) x = solve(a, x);
  else if (leastSquares) x = leastSquares(a, x).x;
  else dgesv(n, 1, Float64Array.from(a.flat()), n, new Int32Array(n), x, n);
  assert.ok(x.every((value) => Math.abs(value - 1) < 1e-12));
  return readFileSync("/proc/self/maps", "utf8").includes("linsys.node");
}

console.log(JSON.stringify([2, 200].map(isLoadedAfter)));
