// Arguments that JavaScript allows and that are easy to mishandle. Each works, or gets an `argument` error.
import { availableParallelism } from "node:os";
import { errorOf, plain, randomRows, TYPES } from "@linsys/testing";
import {
  backend,
  band,
  cholesky,
  configure,
  factor,
  ldl,
  lu,
  matrix,
  multiply,
  packed,
  pivotedCholesky,
  solve,
  solveBatch,
  tridiagonal,
  vector,
  zeros,
} from "linsys";
import { expect, onTestFinished, test } from "vitest";

const A = [
  [4, 1],
  [1, 3],
];

function detached(length) {
  const array = new Float64Array(length);
  structuredClone(array.buffer, { transfer: [array.buffer] });
  return array;
}

function methodsOf(object) {
  const names = [];
  for (
    let level = Object.getPrototypeOf(object);
    level !== Object.prototype;
    level = Object.getPrototypeOf(level)
  ) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level)))
      if (typeof value === "function") names.push(name);
  }
  return names;
}

const PUBLIC =
  /^(solve\w*|det|rcond|inverse|refactor|lower|upper|multiplyLower|get|set|add|addBlock|fill|toArray)$/;

test.each([
  factor,
  lu,
  cholesky,
  ldl,
  pivotedCholesky,
  () => zeros(2, 2),
  () => band({ n: 2, kl: 1, ku: 1 }),
])("a method that is taken off what %o returns works, or says so", (make) => {
  const made = make(A);
  for (const name of methodsOf(made).filter((each) => PUBLIC.test(each))) {
    const method = made[name];
    const args = /^(solve|multiply)/.test(name)
      ? [[1, 2]]
      : name === "refactor"
        ? [A]
        : /^(get|set|add)$/.test(name)
          ? [0, 0, 1]
          : [];
    expect(errorOf(() => method(...args)).code, name).toBe("argument");
  }
});

test("diagonals may be a Map", () => {
  const diagonals = new Map([
    [0, [4, 3]],
    [1, [1]],
    [-1, [1]],
  ]);
  expect(band({ n: 2, diagonals }).toArray()).toEqual(A);
});

test.each([
  ["a DataView", (length) => new DataView(new ArrayBuffer(8 * length))],
  ["a detached array", detached],
  ["an ArrayBuffer", (length) => new ArrayBuffer(8 * length)],
])("%s is refused wherever an array is taken", (_, odd) => {
  const calls = {
    b: () => solve(A, odd(2)),
    "b of no unknowns": () => solve([], odd(2)),
    a: () => solve(odd(4), [1, 2]),
    row: () => solve([odd(2), odd(2)], [1, 2]),
    out: () => solve(A, [1, 2], { out: odd(2) }),
    "out of factors": () => factor(A).solve([1, 2], { out: odd(2) }),
    product: () => multiply(A, odd(2)),
    matrix: () => matrix(odd(4), { rows: 2, cols: 2, order: "row-major" }),
    vector: () => vector(odd(2)),
    packed: () => packed(odd(3), { n: 2, uplo: "lower" }),
    band: () => band({ n: 2, diagonals: { 0: odd(2) } }),
    tridiagonal: () => tridiagonal({ lower: odd(1), diagonal: odd(2), upper: odd(1) }),
    batch: () => solveBatch(odd(4), odd(2), { n: 2 }),
    "tridiagonal batch": () =>
      solveBatch({ lower: odd(1), diagonal: odd(2), upper: odd(1) }, odd(2), { n: 2 }),
  };
  const codeOf = (call) => {
    try {
      return call();
    } catch (error) {
      return error.code ?? error;
    }
  };
  const codes = Object.entries(calls).map(([name, call]) => [name, codeOf(call)]);
  expect(codes.filter(([, code]) => code !== "argument")).toEqual([]);
});

test("a matrix or an out whose buffer is detached later is refused", () => {
  const detach = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] });
  const data = Float64Array.from(A.flat());
  const a = matrix(data, { rows: 2, cols: 2, order: "row-major" });
  detach(data);
  for (const call of [
    () => solve(a, [1, 2]),
    () => solve(A, a),
    () => solve(A, A, { out: a }),
    () => multiply(a, [1, 2]),
  ])
    expect(errorOf(call).code).toBe("argument");

  for (const moment of [0, 1]) {
    const out = new Float64Array(2);
    const onProgress = (done) => done === moment && detach(out);
    expect(errorOf(() => solve(A, [1, 2], { out, onProgress })).code).toBe("argument");
  }
});

test("far more threads than cores mean all the cores", () => {
  onTestFinished(() => configure({ threads: 1 }));
  configure({ threads: 100_000 });
  const a = plain(TYPES[0], randomRows(TYPES[0], 300, 300, 1));
  expect(
    solve(
      a,
      a.map((row) => row[0]),
    )[0],
  ).toBeCloseTo(1, 10);
  expect(backend().threads).toBeLessThanOrEqual(availableParallelism());
});
