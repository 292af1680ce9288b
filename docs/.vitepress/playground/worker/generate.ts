// The examples that are too large, or too dull, to show as text.
import { band, type DenseMatrix, matrix, multiply, tridiagonal } from "linsys";
import type { System } from "./system.ts";

function column(n: number, entry: (i: number) => number): DenseMatrix {
  const data = Float64Array.from({ length: n }, (_, i) => entry(i));
  return matrix(data, { rows: n, cols: 1, order: "column-major" });
}

function dense(n: number, entry: (i: number, j: number) => number): DenseMatrix {
  const data = new Float64Array(n * n);
  for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) data[i + j * n] = entry(i, j);
  return matrix(data, { rows: n, cols: n, order: "column-major" });
}

function withSineSolution(a: System["a"]): System {
  const x = column(a.rows, (i) => Math.sin((4 * Math.PI * i) / a.rows));
  return { a, b: multiply(a, x), notes: ["b is chosen so that x is two periods of a sine."] };
}

/** The same matrix each time, so that it can be solved for another b. The numbers are Marsaglia's xorshift. */
function random(n: number): System {
  let state = 2463534242;
  const next = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state / 2 ** 31;
  };
  return withSineSolution(dense(n, next));
}

/** The five-point Laplacian on a square grid. */
function plate(side: number): System {
  const n = side * side;
  const across = Array.from({ length: n - 1 }, (_, i) => ((i + 1) % side === 0 ? 0 : -1));
  const down = new Float64Array(n - side).fill(-1);
  const diagonals = { [-side]: down, [-1]: across, 0: new Float64Array(n).fill(4), 1: across, [side]: down };
  const notes = [`x is the temperature of an evenly heated ${side} × ${side} grid, row after row.`];
  return { a: band({ n, diagonals }), b: column(n, () => 1), notes };
}

/** −u″ − k²u = δ, with both ends held. */
function drivenString(n: number): System {
  const side = new Float64Array(n - 1).fill(-1);
  const diagonal = new Float64Array(n).fill(2 - (20 / n) ** 2);
  const b = column(n, (i) => (i === Math.floor(0.3 * n) ? 1 / n : 0));
  const notes = ["x is the shape of a string that is shaken at one point."];
  return { a: tridiagonal({ lower: side, diagonal, upper: side }), b, notes };
}

export const GENERATORS: Record<string, () => System> = {
  random: () => random(1000),
  large: () => random(4000),
  plate: () => plate(40),
  string: () => drivenString(1_000_000),
  hilbert: () => withSineSolution(dense(14, (i, j) => 1 / (i + j + 1))),
};
