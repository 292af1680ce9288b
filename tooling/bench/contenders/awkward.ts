// Band systems that cost a checked solve more than usual. A residual says little about them, so each has a known x.
import { Problem, randomArray, type Shape } from "../problem.ts";
import type { Contender } from "../race.ts";
import { compactSolver } from "./linsys.ts";

/** Overwrites the entries of a band problem, makes b = A x, and expects max|error| ÷ max|x| to be at most `allowed`. */
async function solving(
  shape: Shape,
  entry: (i: number, j: number, old: number) => number,
  x: Float64Array,
  allowed: number,
): Promise<Contender> {
  const problem = new Problem(shape);
  const { a, b } = problem;
  b.fill(0);
  problem.forEach((i, j, slot) => {
    a[slot] = entry(i, j, a[slot]);
    b[i] += a[slot] * x[j];
  });
  const solve = await compactSolver(problem);
  let found: Float64Array;
  return {
    run() {
      found = solve();
    },
    check() {
      let [error, size] = [0, 0];
      for (let i = 0; i < x.length; i++) {
        error = Math.max(error, Math.abs(found[i] - x[i]));
        size = Math.max(size, Math.abs(x[i]));
      }
      if (!(error <= allowed * size)) throw new Error(`wrong answer: the error is ${error / size}`);
    },
  };
}

/** A dominant matrix whose rows and columns are scaled by powers of two over 2^±40. */
export function inMixedUnits(shape: Shape): Promise<Contender> {
  const [rows, cols] = [4, 5].map((seed) => randomArray(shape.n, seed).map((u) => 2 ** Math.round(40 * u)));
  const x = randomArray(shape.n, 6).map((value, j) => value / cols[j]);
  return solving(shape, (i, j, old) => rows[i] * old * cols[j], x, Number.EPSILON ** 0.5);
}

/**
 * A network of whole conductances whose nodes leak very little to ground. ε cond is about 10⁻³, so no bound from a
 * residual in working precision can vouch for four digits. With whole x, b is exact.
 */
export function escalating(shape: Shape): Promise<Contender> {
  const { n, bandwidth = 1 } = shape;
  const conductances = randomArray(n * bandwidth, 4).map((u) => Math.ceil(4 * u + 4));
  const between = (i: number, j: number): number =>
    conductances[Math.min(i, j) * bandwidth + Math.abs(i - j) - 1];
  const leak = 2 ** (Math.floor(Math.log2(bandwidth)) - 38);
  const entry = (i: number, j: number): number => {
    if (i !== j) return -between(i, j);
    let sum = leak;
    for (let k = Math.max(0, i - bandwidth); k < n && k <= i + bandwidth; k++)
      if (k !== i) sum += between(i, k);
    return sum;
  };
  const x = randomArray(n, 6).map((u) => Math.round(8 * u));
  return solving(shape, entry, x, Number.EPSILON ** 0.25);
}
