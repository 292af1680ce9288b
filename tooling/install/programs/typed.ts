// "x follows b, and the types say so." The checks put each solver's name in this import, compile the file as
// ESM and as CommonJS, and run both. Every result is exported, so its type must be one that a user can name.

import type { Bounded, Complex, DenseMatrix, Factorization, Vector } from "linsys";
import { factor, isLinsysError, matrix, multiply, solve, solveWithBounds, vector } from "linsys";

type Same<X, Y> = (<T>() => T extends X ? 1 : 2) extends <T>() => T extends Y ? 1 : 2 ? true : false;

/** Compiles only if `x` has exactly the type `Expected`, and then checks that the value agrees. */
function is<Expected>(form: string) {
  return function check<X>(x: X, ..._wrongType: Same<X, Expected> extends true ? [] : [never]): X {
    if (formOf(x) !== form) throw new Error(`Expected ${form}, and got ${formOf(x)}`);
    return x;
  };
}

function formOf(x: unknown): string {
  if (Array.isArray(x)) return `[${[...new Set(x.map(formOf))]}]`;
  if (typeof x !== "object" || x === null) return typeof x;
  if ("storage" in x && "complex" in x) return `${x.complex ? "complex" : "real"} ${x.storage}`;
  return "re" in x ? "complex" : x.constructor.name;
}

// A diagonal matrix has every structure.
const a = [
  [4, 0],
  [0, 16],
];
const z = [
  [{ re: 4, im: 0 }, 0],
  [0, 16],
];
const b = [4, 32];
const columns = [[4], [32]];
const i = { re: 0, im: 1 };
const stored = matrix(Float64Array.of(4, 0, 0, 16), { rows: 2, cols: 2, order: "row-major" });

export const x = is<number[]>("[number]")(solve(a, b));
if (x.join() !== "1,2") throw new Error(`x is ${x}`);

export const results = [
  is<number[][]>("[[number]]")(solve(a, columns)),
  is<Complex[]>("[complex]")(solve(z, b)),
  is<Complex[]>("[complex]")(solve(a, [i, 1])),
  is<Complex[][]>("[[complex]]")(solve(a, [[i], [1]])),
  is<number[]>("[number]")(solve(stored, [4, 32] as const)),
  is<number[][]>("[[number]]")(solve(a, { rows: 2, columns: 1, to2DArray: () => columns })),
  is<Float64Array>("Float64Array")(solve(a, Float64Array.from(b))),
  is<Float32Array>("Float32Array")(solve(a, Float32Array.from(b))),
  is<Float64Array>("Float64Array")(solve(a, Int32Array.from(b))),
  is<Vector<true>>("complex vector")(solve(z, Float64Array.from(b))),
  is<Vector<false>>("real vector")(solve(a, vector(Float64Array.from(b)))),
  is<Vector<true>>("complex vector")(solve(a, vector(new Float64Array(4), { complex: true }))),
  is<DenseMatrix<false>>("real dense")(solve(a, stored)),
  is<DenseMatrix<true>>("complex dense")(solve(z, stored)),
  is<Float32Array<ArrayBuffer>>("Float32Array")(solve(a, b, { out: new Float32Array(2) })),
  is<number[]>("[number]")(multiply(a, b)),
  is<Complex[]>("[complex]")(multiply(z, b)),
];

let state = new Float64Array(b);
state = solve(a, state);
state = factor(a).solve(multiply(a, state));
state = multiply(a, state);
let single = new Float32Array(b);
// @ts-expect-error x follows b.
single = solve(a, state);
export const states = [state, single];

export const bounded: Bounded<number[], number> = solveWithBounds(a, b);
export const bounds = [
  is<number>("number")(solveWithBounds(a, Float64Array.from(b)).forwardError),
  is<number[]>("[number]")(solveWithBounds(a, columns).forwardError),
  is<number[]>("[number]")(solveWithBounds(a, stored).backwardError),
  is<Complex[]>("[complex]")(solveWithBounds(z, b).x),
];

export const f: Factorization<false> = factor(a);
export const factored = [
  is<Float64Array>("Float64Array")(f.solve(Float64Array.from(b))),
  is<number>("number")(f.det().value),
  is<DenseMatrix<false>>("real dense")(f.inverse()),
  is<Complex[]>("[complex]")(factor(z).solve(b)),
  is<Complex>("complex")(factor(z).det().sign),
  is<number[]>("[number]")(solveWithBounds(a, b, { factors: f }).x),
];

// @ts-expect-error A real factorization would give complex results under real types.
factor(a).refactor(z);
factor(z).refactor(z);
f.refactor(stored);

// An option that is undefined is absent.
solve(a, b, { precision: undefined, check: undefined, out: undefined });

function refused(call: () => unknown): void {
  try {
    call();
  } catch (error) {
    if (isLinsysError(error)) return;
  }
  throw new Error(`${call} did not throw a LinsysError`);
}

// @ts-expect-error There is no such option.
refused(() => solve(a, b, { pivot: false }));
// @ts-expect-error There is no such precision.
refused(() => solve(a, b, { precision: "half" }));
// @ts-expect-error A typed array needs its order.
refused(() => matrix(new Float64Array(4), { rows: 2, cols: 2 }));
// @ts-expect-error Text is not a number.
refused(() => solve(a, ["4", "32"]));
