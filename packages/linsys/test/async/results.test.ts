import { plain, randomRows, seeded, TYPES } from "@linsys/testing";
import {
  band,
  configure,
  factor,
  LinsysError,
  matrix,
  packed,
  solve,
  solveWithBounds,
  sparse,
  tridiagonal,
  vector,
} from "linsys";
import { factorAsync, solveAsync, solveWithBoundsAsync } from "linsys/async";
import * as mathjs from "mathjs";
import { Matrix } from "ml-matrix";
import { describe, expect, onTestFinished, test } from "vitest";
import { settings } from "../../../core/src/settings.ts";

const next = seeded(1);
const numbers = (count, Type = Float64Array) => Type.from({ length: count }, () => next() - 0.5);
const dense = (n, cols = n, order = "column-major", Type = Float64Array) =>
  matrix(numbers(n * cols, Type), { rows: n, cols, order });
const outcome = (call) => (async () => call())().catch((error) => error);

function forms(type, n) {
  const Type = type.single ? Float32Array : Float64Array;
  const { complex } = type;
  const rows = (shape = {}) => plain(type, randomRows(type, n, n, n, shape));
  const entries = (count) => vector(numbers(complex ? 2 * count : count, Type), { complex });
  const diagonals = () => ({ lower: entries(n - 1), diagonal: entries(n), upper: entries(n - 1) });
  const scattered = sparse({ rows: n, cols: n, complex });
  for (let i = 0; i < n; i++)
    for (const j of [i, (7 * i + 1) % n, n - 1 - i]) scattered.add(i, j, entries(1).get(0));
  const half = rows({ mirror: "hermitian", dominant: true }).map((row, i) => row.fill("unread", i + 1));
  return {
    rows: [rows()],
    "one triangle of rows": [half, { structure: "positive-definite", uplo: "lower" }],
    "symmetric rows": [rows({ mirror: "symmetric" })],
    "row-major": [matrix(entries(n * n), { rows: n, cols: n, order: "row-major" })],
    "column-major": [matrix(entries(n * n), { rows: n, cols: n, order: "column-major" })],
    packed: [packed(entries((n * (n + 1)) / 2), { uplo: "upper" }), { structure: "symmetric" }],
    band: [band({ n, diagonals: { 0: entries(n), 2: entries(n - 2), "-1": entries(n - 1) } })],
    "SciPy's band": [
      band(matrix(entries(4 * n), { rows: 4, cols: n, order: "column-major" }), { kl: 1, ku: 2 }),
    ],
    tridiagonal: [tridiagonal(diagonals())],
    cyclic: [tridiagonal({ ...diagonals(), topRight: 0.5, bottomLeft: 0.25 })],
    sparse: [scattered],
    mathjs: [mathjs.matrix(rows().map((row) => row.map((z) => (complex ? mathjs.complex(z) : z))))],
    ...(!complex && {
      "typed rows": [rows().map((row) => Type.from(row))],
      "ml-matrix": [new Matrix(rows())],
      "sparse mathjs": [mathjs.sparse(scattered.toArray())],
    }),
  };
}

describe.each(TYPES)("the bits of the synchronous call, $name", (type) => {
  test.each([5, 70])("for every form of A, of order %i", async (n) => {
    const b = numbers(n);
    for (const [form, [a, options]] of Object.entries(forms(type, n))) {
      for (const more of [undefined, {}, { check: false }, { precision: type.precision, transpose: true }]) {
        const all = more ? { ...options, ...more } : options;
        expect(await solveAsync(a, b, all), form).toEqual(solve(a, b, all));
      }
      expect(await solveWithBoundsAsync(a, b, options), form).toEqual(solveWithBounds(a, b, options));
      const [here, away] = [factor(a, options), await factorAsync(a, options)];
      expect([away.method, away.solve(b), away.det(), away.rcond()], form).toEqual([
        here.method,
        here.solve(b),
        here.det(),
        here.rcond(),
      ]);
      expect(away.refactor(a).solve(b), form).toEqual(here.solve(b));
    }
  });
});

const n = 40;
const a = dense(n);

test("x has the form of b, or fills out", async () => {
  const sides = [
    () => [...numbers(n)],
    () => numbers(n),
    () => numbers(n, Float32Array),
    () => numbers(2 * n).subarray(7, 7 + n),
    () => Int16Array.from({ length: n }, (_, i) => i),
    () => vector(numbers(2 * n), { complex: true }),
    () => Array.from(numbers(n), (re) => ({ re, im: 1 })),
    () => dense(n, 3).toArray(),
    () => dense(n, 3, "row-major"),
    () => dense(n, 3, "column-major", Float32Array),
    () => dense(n, 0),
  ];
  for (const side of sides) {
    const b = side();
    const x = solve(a, b);
    expect(await solveAsync(a, b)).toStrictEqual(x);
    const out = solve(a, side());
    expect(await solveAsync(a, b, { out })).toBe(out);
    expect(out).toStrictEqual(x);
  }
  const [b, wide] = [numbers(n), dense(2, n, "row-major")];
  const rounded = () => ({ out: new Float32Array(n) });
  expect(await solveWithBoundsAsync(a, b, rounded())).toEqual(solveWithBounds(a, b, rounded()));
  expect(await solveAsync(a, wide, { side: "right" })).toEqual(solve(a, wide, { side: "right" }));
  const factors = factor(a, { precision: "single" });
  expect(await solveWithBoundsAsync(a, b, { factors })).toEqual(solveWithBounds(a, b, { factors }));
  const x = solve(a, b);
  expect(await solveAsync(a, b, { out: b })).toEqual(x);
});

test("a signal changes no bit, also of the short path and the unchecked sweep", async () => {
  const { signal } = new AbortController();
  const [small, chain, b] = [dense(9), forms(TYPES[0], 9).tridiagonal[0], numbers(9)];
  expect(await solveAsync(small, b, { signal })).toEqual(solve(small, b));
  expect(await solveAsync(chain, b, { signal, check: false })).toEqual(solve(chain, b, { check: false }));
});

test("an ordering is copied, and kept factors say which triangle is read", async () => {
  const {
    sparse: [scattered],
    "one triangle of rows": [half, options],
  } = forms(TYPES[0], n);
  const [b, ordering] = [numbers(n), Int32Array.from({ length: n }, (_, i) => n - 1 - i)];
  const [away, here] = [solveAsync(scattered, b, { ordering }), solve(scattered, b, { ordering })];
  ordering.fill(0);
  expect(await away).toEqual(here);
  expect(ordering).toHaveLength(n);
  await expect(solveAsync(scattered, b, { ordering: () => 0 })).rejects.toMatchObject({ code: "argument" });
  const factors = factor(half, options);
  expect(await solveWithBoundsAsync(half, b, { factors })).toEqual(solveWithBounds(half, b, { factors }));
});

test("rows in single precision are still allowed its asymmetry", async () => {
  const rows = [Float32Array.of(2, 1), Float32Array.of(1.0000001, 2)];
  const options = { structure: "symmetric" };
  expect(await solveAsync(rows, [1, 2], options)).toEqual(solve(rows, [1, 2], options));
});

test("the settings at the time of the call carry over", async () => {
  const before = { ...settings() };
  onTestFinished(() =>
    Object.assign(settings(), { fused: undefined, addon: undefined, wasm: undefined }, before),
  );
  const [large, b] = [dense(150), numbers(150)];
  const calls = [
    { fused: true },
    { addon: false },
    { wasm: false },
    { fused: false, addon: true, wasm: true },
  ].map((chosen) => {
    configure(chosen);
    return [solveAsync(large, b), solve(large, b)];
  });
  for (const [away, here] of calls) expect(await away).toEqual(here);
});

test("the arguments stay usable, and changing them after the call changes nothing", async () => {
  for (const [form, [given, options = {}]] of Object.entries(forms(TYPES[0], n))) {
    const b = numbers(n);
    const x = solve(given, b, options);
    const [solving, factoring] = [solveAsync(given, b, options), factorAsync(given, options)];
    expect(solve(given, b, options), form).toEqual(x);
    const [kept, factored] = [b.slice(), factor(given, options)];
    if (Array.isArray(given)) given[0].fill(0);
    else given.fill?.(0);
    b.fill(0);
    options.transpose = true;
    expect(await solving, form).toEqual(x);
    expect((await factoring).solve(kept), form).toEqual(factored.solve(kept));
  }
});

test("a rejection is the LinsysError of the synchronous call, and leaves out alone", async () => {
  const hilbert = Array.from({ length: 14 }, (_, i) => Array.from({ length: 14 }, (_, j) => 1 / (i + j + 1)));
  const out = new Float64Array(14).fill(7);
  const square = [
    [1, 2],
    [2, 1],
  ];
  const codes = [];
  for (const call of [
    [
      [
        [1, 2],
        [2, 4],
      ],
      [1, 1],
    ],
    [hilbert, numbers(14), { out }],
    [square, [1, 1], { structure: "positive-definite" }],
    [square, [1, Number.NaN]],
    [square, [1, 1, 1]],
    [[[1, 2]], [1]],
    [square, [1, 1], { structure: "triangular" }],
    [
      [
        [1, () => 2],
        [3, 4],
      ],
      [1, 1],
    ],
    [a, numbers(n), { out: a.data.subarray(0, n) }],
    [null, null],
  ]) {
    const [away, here] = [await outcome(() => solveAsync(...call)), await outcome(() => solve(...call))];
    expect(away).toBeInstanceOf(LinsysError);
    expect([away.message, { ...away }]).toStrictEqual([here.message, { ...here }]);
    codes.push(away.code);
  }
  expect(new Set(codes).size).toBe(7);
  expect(out).toEqual(new Float64Array(14).fill(7));
});

test.each([
  [{ sginal: 1 }],
  [{ signal: null }],
  [{ signal: new AbortController() }],
  [{ onProgress: 1 }],
  [null],
])("the options %o are rejected, not thrown", async (options) => {
  for (const call of [
    solveAsync([[1]], [1], options),
    solveWithBoundsAsync([[1]], [1], options),
    factorAsync([[1]], options),
  ])
    await expect(call).rejects.toMatchObject({
      code: "argument",
      message: expect.stringMatching(/^\w+Async: /),
    });
});
