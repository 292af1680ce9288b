// Seeded sparse matrices like those of real models, with their unknowns numbered at random.
// They import no package, so that the benchmark can hand them to any build.
import { seeded } from "./seeded.ts";

/** A square matrix as triplets with repeats, as `sparse` takes it. */
export interface SparseProblem {
  rows: number;
  cols: number;
  rowIndices: number[];
  colIndices: number[];
  values: number[];
}

/** 0 to n − 1 in a random order. */
export function shuffled(n: number, seed: number): Int32Array {
  const next = seeded(seed);
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) {
    const j = Math.floor(next() * (i + 1));
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}

type Add = (i: number, j: number, value: number) => void;

/** The matrix that `assemble` adds up, with its rows and columns renumbered alike. */
export function renumberedAtRandom(n: number, seed: number, assemble: (add: Add) => void): SparseProblem {
  const number = shuffled(n, seed);
  const a: SparseProblem = { rows: n, cols: n, rowIndices: [], colIndices: [], values: [] };
  assemble((i, j, value) => {
    a.rowIndices.push(number[i]);
    a.colIndices.push(number[j]);
    a.values.push(value);
  });
  return a;
}

/** A conductance between i and j, with a flow from i to j differenced upwind. */
function connect(add: Add, i: number, j: number, conductance: number, flow = 0): void {
  add(i, i, conductance + flow);
  add(j, j, conductance);
  add(i, j, -conductance);
  add(j, i, -conductance - flow);
}

/** The conductance from each point of a mesh to the ground. */
const LEAK = 0.01;

/** Diffusion on a grid whose points are joined along `steps`. It is definite. */
export function gridProblem(sides: number[], steps: number[][], seed = 1): SparseProblem {
  const [nx, ny = 1, nz = 1] = sides;
  const next = seeded(seed + 1);
  return renumberedAtRandom(nx * ny * nz, seed, (add) => {
    for (let i = 0; i < nx * ny * nz; i++) {
      add(i, i, LEAK);
      for (const [dx, dy = 0, dz = 0] of steps) {
        const [x, y, z] = [(i % nx) + dx, (Math.floor(i / nx) % ny) + dy, Math.floor(i / (nx * ny)) + dz];
        if (Math.min(x, y, z) >= 0 && x < nx && y < ny && z < nz)
          connect(add, i, x + nx * (y + ny * z), 0.5 + next());
      }
    }
  });
}

/** A square of side × side points, each cell cut into triangles by either diagonal. Without flow it is definite. */
export function squareProblem(side: number, flow = 0, seed = 1): SparseProblem {
  const next = seeded(seed + 1);
  return renumberedAtRandom(side * side, seed, (add) => {
    const join = (i: number, j: number): void => connect(add, i, j, 0.5 + next(), flow * next());
    for (let i = 0; i < side * side; i++) {
      const [hasRight, hasAbove] = [i % side < side - 1, i < side * (side - 1)];
      add(i, i, LEAK);
      if (hasRight) join(i, i + 1);
      if (hasAbove) join(i, i + side);
      if (!hasRight || !hasAbove) continue;
      if (next() < 0.5) join(i, i + side + 1);
      else join(i + 1, i + side);
    }
  });
}

/** The square with convection: a symmetric pattern with unsymmetric values. */
export function convectionProblem(side: number, seed = 1): SparseProblem {
  return squareProblem(side, 4, seed);
}

/** The seven-point stencil on a cube of side³ points. It is definite. */
export function cubeProblem(side: number, seed = 1): SparseProblem {
  return gridProblem([side, side, side], [[1], [0, 1], [0, 0, 1]], seed);
}

/**
 * Modified nodal analysis of a circuit. Each node has a resistor to a node shortly before it, and some have a second one
 * or a transistor's transconductance. One in ten hangs on the supply rail, node 0. The rail and one node in a thousand
 * have a voltage source, which adds an unknown with a zero on the diagonal.
 */
export function circuitProblem(nodes: number, seed = 1): SparseProblem {
  const next = seeded(seed + 1);
  const sources = Math.ceil(nodes / 1000);
  const conductance = (): number => 1e-4 / (0.01 + next());
  return renumberedAtRandom(nodes + sources, seed, (add) => {
    for (let i = 1; i < nodes; i++) {
      const near = (): number => Math.max(0, i - 1 - Math.floor(12 * next()));
      add(i, i, 1e-6);
      connect(add, i, near(), conductance());
      if (next() < 0.5) connect(add, i, near(), conductance());
      if (next() < 0.1) add(i, near(), conductance());
      if (next() < 0.1) connect(add, i, 0, conductance());
    }
    for (let k = 0; k < sources; k++) {
      add(nodes + k, 1000 * k, 1);
      add(1000 * k, nodes + k, 1);
    }
  });
}
