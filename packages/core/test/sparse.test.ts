import { runInNewContext } from "node:vm";
import { multiply, sparse, vector } from "@linsys/core";
import {
  eachEntry,
  isCompressed,
  mirrored,
  readForeignSparse,
  readMatrix,
  samePattern,
  transposePattern,
  wrapSparse,
} from "@linsys/core/internal";
import { errorOf, seeded } from "@linsys/testing";
import * as math from "mathjs";
import { describe, expect, test } from "vitest";

const A = [
  [1, 0, 2, 0],
  [0, 0, 0, 0],
  [3, 4, 0, 0],
];
const size = { rows: 3, cols: 4 };
const columnsOf = (a) => readMatrix("a", a);

describe("every form gives the same matrix", () => {
  test.each(
    Object.entries({
      triplets: { rowIndices: [2, 0, 2, 0, 2], colIndices: [1, 2, 0, 0, 1], values: [5, 2, 3, 1, -1] },
      columns: { colStarts: [0, 2, 3, 4, 4], rowIndices: [0, 2, 2, 0], values: Float32Array.of(1, 3, 4, 2) },
      "unsorted columns": {
        colStarts: [0, 3, 4, 5, 5],
        rowIndices: [2, 0, 2, 2, 0],
        values: [1, 1, 2, 4, 2],
      },
      rows: {
        rowStarts: Uint8Array.of(0, 2, 2, 4),
        colIndices: Float64Array.of(2, 0, 0, 1),
        values: vector([2, 1, 3, 4]),
      },
      "another realm": runInNewContext(
        "({ rowIndices: Int32Array.of(0, 0, 2, 2), colIndices: [0, 2, 0, 1], values: Float64Array.of(1, 2, 3, 4) })",
      ),
    }),
  )("%s", (_, parts) => {
    const a = sparse({ ...size, ...parts });
    expect([a.storage, a.rows, a.cols, a.complex]).toEqual(["sparse", 3, 4, false]);
    expect(a.toArray()).toEqual(A);
    expect([...columnsOf(a).colStarts]).toEqual([0, 2, 3, 4, 4]);
    expect([...columnsOf(a).rowIndices]).toEqual([0, 2, 2, 0]);
    expect(multiply(a, [1, 2, 3, 4])).toEqual([7, 0, 11]);
    expect(multiply(a, [1, 2, 3], { transpose: true })).toEqual([10, 12, 2, 0]);
  });

  test("complex values are objects, or pairs of numbers", () => {
    const places = { rows: 1, cols: 2, rowIndices: [0, 0, 0], colIndices: [1, 0, 1] };
    for (const a of [
      sparse({ ...places, values: [{ re: 1, im: 2 }, 3, { re: 1, im: 1 }] }),
      sparse({ ...places, values: Float64Array.of(1, 2, 3, 0, 1, 1), complex: true }),
    ]) {
      expect(a.toArray()).toEqual([
        [
          { re: 3, im: 0 },
          { re: 2, im: 3 },
        ],
      ]);
      expect(multiply(a, [1], { transpose: "conjugate" })[1]).toEqual({ re: 2, im: -3 });
    }
  });

  test("the arrays are copied", () => {
    const parts = {
      colStarts: Int32Array.of(0, 1),
      rowIndices: Int32Array.of(1),
      values: Float64Array.of(5),
    };
    const a = sparse({ rows: 2, cols: 1, ...parts });
    a.add(1, 0, 1);
    expect([...parts.values]).toEqual([5]);
    parts.rowIndices[0] = 0;
    expect(a.toArray()).toEqual([[0], [6]]);
  });

  test.each([
    [0, 0],
    [0, 3],
    [2, 0],
  ])("%i×%i", (rows, cols) => {
    const a = sparse({ rows, cols });
    a.addBlock([], [], []);
    a.fill(1);
    expect(a.toArray()).toEqual(Array(rows).fill([]));
  });
});

const triplets = { rowIndices: [0, 1], colIndices: [0, 1], values: [1, 2] };
const columns = { colStarts: [0, 1, 2, 2, 2], rowIndices: [0, 1], values: [1, 2] };

test.each([
  [{ ...triplets, rowIndices: [0, 3] }, "shape", "rowIndices[1] is 3, but it must be a whole number below 3"],
  [{ ...triplets, colIndices: [-1, 0] }, "shape", "colIndices[0] is -1"],
  [{ ...triplets, colIndices: [0, 0.5] }, "shape", "colIndices[1] is 0.5"],
  [{ ...triplets, colIndices: [0, 2 ** 32] }, "shape", "colIndices[1] is 4294967296"],
  [{ ...triplets, colIndices: [0, "1"] }, "shape", 'colIndices[1] is "1"'],
  [{ ...triplets, colIndices: null }, "argument", "colIndices is null"],
  [{ ...triplets, rowIndices: [0] }, "shape", "rowIndices has 1 entries, but values has 2"],
  [{ ...triplets, complex: true }, "shape", "values has 1 entries, of two numbers each"],
  [{ ...triplets, values: [1, null] }, "argument", "values[1] is null"],
  [{ ...triplets, values: undefined }, "argument", "got { rowIndices, colIndices }"],
  [{ ...triplets, ...columns }, "argument", "got { colStarts, rowIndices, colIndices, values }"],
  [{ ...triplets, colPtr: [] }, "argument", 'unknown option "colPtr"'],
  [{ ...columns, colStarts: 4 }, "argument", "colStarts is 4"],
  [{ ...columns, colStarts: [0, 1, 2, 2] }, "shape", "colStarts has 4 entries, but it needs cols + 1 = 5"],
  [{ ...columns, colStarts: [1, 2, 3, 3, 3] }, "shape", "colStarts[0] is 1, but it must be 0"],
  [
    { ...columns, colStarts: [0, 2, 1, 2, 2] },
    "shape",
    "colStarts[2] is 1, but it must be a whole number, no less than the 2",
  ],
  [{ ...columns, colStarts: [0, 1, Number.NaN, 2, 2] }, "shape", "colStarts[2] is NaN"],
  [{ ...columns, colStarts: [0, 1, 2, 2, 1e9] }, "shape", "colStarts ends with 1000000000, but values has 2"],
  [{ rowStarts: [0, 1, 1, 1], colIndices: [4], values: [1] }, "shape", "colIndices[0] is 4"],
  [{ rows: undefined }, "argument", "rows is required"],
  [{ cols: -1 }, "argument", "cols must be a whole number"],
  [{ cols: 2 ** 31 }, "too-large", "indices"],
  [{ rows: 2 ** 40 }, "too-large", "indices"],
])("%j is refused", (parts, code, message) => {
  const error = errorOf(() => sparse({ ...size, ...parts }));
  expect(error.message).toContain(message);
  expect(error.code).toBe(code);
});

test.each([false, true])(
  "any sequence of writes and reads matches a map of entries, complex %s",
  (complex) => {
    for (let seed = 0; seed < 30; seed++) {
      const next = seeded(seed);
      const below = (count) => Math.floor(next() * count);
      const [rows, cols] = [1 + below(30), 1 + below(30)];
      const a = sparse({ rows, cols, complex });
      const model = new Map();
      const scalar = (re, im) => (complex ? { re, im } : re);
      const entry = (i, j) => model.get(`${i},${j}`) ?? [0, 0];
      const add = (i, j, re, im) => model.set(`${i},${j}`, [entry(i, j)[0] + re, entry(i, j)[1] + im]);
      for (let step = 0; step < 400; step++) {
        const [i, j, re, im, action] = [
          below(rows),
          below(cols),
          below(4) * next(),
          complex ? next() : 0,
          below(100),
        ];
        if (action < 50) {
          a.add(i, j, scalar(re, im));
          add(i, j, re, im);
        } else if (action < 65) {
          a.set(i, j, scalar(re, im));
          model.set(`${i},${j}`, [re, im]);
        } else if (action < 72) {
          const [rowList, colList] = [
            [i, below(rows)],
            [j, below(cols), below(cols)],
          ];
          a.addBlock(rowList, colList, [
            [1, 0, 3],
            [4, 5, scalar(6, 7)],
          ]);
          for (const [t, value] of [1, 0, 3, 4, 5, 6].entries())
            add(rowList[Math.floor(t / 3)], colList[t % 3], value, complex && value === 6 ? 7 : 0);
        } else if (action === 72) {
          a.fill(scalar(re, im));
          for (const key of model.keys()) model.set(key, [re, im]);
        } else if (action === 73) multiply(a, Array(cols).fill(1));
        expect(a.get(i, j)).toEqual(scalar(...entry(i, j)));
      }
      const listed = [];
      eachEntry(columnsOf(a), (i, j, re, im) => listed.push([i, j, re, im]));
      const expected = [...model].map(([key, value]) => [...key.split(",").map(Number), ...value]);
      expect(listed).toEqual(expected.sort((x, y) => x[1] - y[1] || x[0] - y[0]));

      const { below: kl, above: ku, terms } = columnsOf(a);
      expect([kl, ku]).toEqual([1, -1].map((sign) => Math.max(0, ...listed.map(([i, j]) => sign * (i - j)))));
      for (const form of [columnsOf(a), mirrored(columnsOf(a), true, false)]) {
        const counts = Array(30).fill(0);
        eachEntry(form, (i) => counts[i]++);
        expect(Math.max(...counts)).toBeLessThanOrEqual(terms);
      }
    }
  },
);

test("a full row and column are assembled backwards, with a read after every write", () => {
  // In quadratic time this would take minutes.
  const n = 400_000;
  const a = sparse({ rows: n, cols: n });
  let sum = 0;
  for (let k = n - 1; k >= 0; k--) {
    a.add(k, 0, 1);
    a.add(0, k, 2);
    sum += a.get(k, 0) + a.get(0, k) + a.get(1, n - 1);
  }
  expect(sum).toBe(3 * n + 3);
  expect(multiply(a, new Float64Array(n).fill(1))[0]).toBe(2 * n + 1);
});

test("the pattern keeps its arrays until it gains an entry, and they never change", () => {
  const a = sparse({ ...size, ...triplets });
  const before = columnsOf(a);
  expect([isCompressed(before), isCompressed(columnsOf(A))]).toEqual([true, false]);
  a.fill(0);
  a.addBlock([1], [1], [[7]]);
  expect(columnsOf(a).rowIndices).toBe(before.rowIndices);
  expect(samePattern(before, columnsOf(sparse({ ...size, ...columns })))).toBe(true);
  expect(samePattern(before, columnsOf(sparse({ ...size, ...columns, rows: 4 })))).toBe(false);
  expect(samePattern(before, columnsOf(sparse({ ...size, ...columns, rowIndices: [0, 2] })))).toBe(false);
  expect(samePattern(before, columnsOf(sparse({ ...size, ...columns, colStarts: [0, 2, 2, 2, 2] })))).toBe(
    false,
  );
  a.add(2, 0, 0);
  expect(samePattern(before, columnsOf(a))).toBe(false);
  expect([...before.colStarts, ...before.rowIndices]).toEqual([0, 1, 2, 2, 2, 0, 1]);
});

test("transposePattern says where each entry came from", () => {
  const source = new Int32Array(4);
  const { rows, cols, colStarts, rowIndices } = transposePattern(
    readForeignSparse("a", math.sparse(A)),
    source,
  );
  expect([rows, cols, [...colStarts], [...rowIndices], [...source]]).toEqual([
    4,
    3,
    [0, 2, 2, 4],
    [0, 2, 0, 1],
    [0, 3, 1, 2],
  ]);
});

describe("a sparse matrix of mathjs", () => {
  const read = (a) => wrapSparse(readForeignSparse("a", a));

  test("is read, whatever its entries", () => {
    expect(read(math.sparse(A)).toArray()).toEqual(A);
    expect(read(math.sparse([])).toArray()).toEqual([]);
    expect(read(math.sparse([[0, math.complex(1, 2)]])).get(0, 1)).toEqual({ re: 1, im: 2 });
    const pattern = new math.SparseMatrix({ index: [1, 0], ptr: [0, 2], size: [3, 1] });
    expect(read(pattern).toArray()).toEqual(pattern.toArray());
    const product = math.multiply(math.transpose(math.sparse(A)), math.sparse(A));
    expect(read(product).toArray()).toEqual(product.toArray());
    expect(
      errorOf(() =>
        read(
          math.sparse([
            [1, 0, 0],
            [0, 0, math.bignumber(2)],
          ]),
        ),
      ).message,
    ).toContain("a[1][2] is of type Decimal");
  });

  test.each([
    { index: [1, 3], ptr: [0, 2] },
    { index: [1, 0], ptr: [0, 1] },
    { index: [1, 0], ptr: [1, 2] },
    { index: [1, 0], ptr: [0, 2, 2] },
  ])("is refused if its arrays do not agree: %j", (arrays) => {
    const broken = new math.SparseMatrix({ ...arrays, values: [1, 2], size: [3, 1] });
    expect(errorOf(() => read(broken)).code).toBe("shape");
  });

  test("is not expanded", () => {
    expect(read(math.identity(200_000, "sparse")).get(199_999, 199_999)).toBe(1);
  });

  test("is told from everything else", () => {
    for (const other of [math.matrix(A), A, sparse(size), null, undefined, 1])
      expect(readForeignSparse("a", other)).toBeUndefined();
  });
});
