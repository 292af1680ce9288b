// The examples that are too large, or too dull, to show as text.
import { band, type DenseMatrix, matrix, multiply, sparse, tridiagonal } from "linsys";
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

/** −Δu = 1 by linear elements on equilateral triangles, in a plate whose edges and holes are held at 0. */
function mesh(across: number): System {
  const up = Math.round((2 * across) / Math.sqrt(3));
  const holes = [
    [0.3, 0.3, 0.16],
    [0.72, 0.45, 0.12],
    [0.4, 0.75, 0.1],
  ];
  // Odd rows are shifted by half a side. Only the nodes inside the plate are unknowns.
  let n = 0;
  const numbers = Array.from({ length: up + 1 }, (_, j) =>
    Array.from({ length: across + 1 }, (_, i) => {
      const [x, y] = [(i + (j % 2) / 2) / across, j / up];
      const isHeld =
        i % across === 0 || j % up === 0 || holes.some(([u, v, r]) => Math.hypot(x - u, y - v) < r);
      return isHeld ? -1 : n++;
    }),
  );
  const a = sparse({ rows: n, cols: n });
  const b = column(n, () => 0);
  const area = Math.sqrt(3) / 4 / across ** 2;
  const addElement = (...corners: number[]): void => {
    const free = corners.filter((node) => node >= 0);
    a.addBlock(
      free,
      free,
      free.map((p) => free.map((q) => (p === q ? 1 : -0.5) / Math.sqrt(3))),
    );
    for (const node of free) b.add(node, 0, area / 3);
  };
  for (let j = 0; j < up; j++) {
    const [even, odd] = j % 2 ? [numbers[j + 1], numbers[j]] : [numbers[j], numbers[j + 1]];
    for (let i = 0; i < across; i++) {
      addElement(even[i], even[i + 1], odd[i]);
      addElement(odd[i], odd[i + 1], even[i + 1]);
    }
  }
  return { a, b, notes: ["x is the temperature at the nodes of an evenly heated plate with three holes."] };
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
  mesh: () => mesh(145),
  string: () => drivenString(1_000_000),
  hilbert: () => withSineSolution(dense(14, (i, j) => 1 / (i + j + 1))),
};
