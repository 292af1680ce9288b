// A restored factorization gives every answer of the original, bit for bit.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as band from "@linsys/band";
import * as general from "@linsys/general";
import * as hermitian from "@linsys/hermitian";
import * as rectangular from "@linsys/rectangular";
import * as sparse from "@linsys/sparse";
import { oracle, plain, TYPES } from "@linsys/testing";
import * as triangular from "@linsys/triangular";
import * as tridiag from "@linsys/tridiag";
import { factor, lu, restore, serialize, zeros } from "linsys";
import { describe, expect, test } from "vitest";
import { answers, CASES, COMPLEX, digest, inUnits, make, REAL } from "./cases.ts";
import { bytesOf, fieldsOf } from "./format.ts";

const PACKAGES = { band, general, hermitian, rectangular, sparse, triangular, tridiag };
const ALL = process.env.LINSYS_CHECK_ALL === "1";
const OPTIONS = [
  {},
  { precision: "single" },
  { precision: "mixed" },
  { precision: "extra" },
  { check: false },
];
const withoutLast = (a) =>
  oracle.mapEntries(a, (value, i, j) => (Math.max(i, j) === a.length - 1 ? 0 : value));

/** What is made again on first need, or serves only while factors are being made. */
const UNSAVED = ["analysis", "symmetricAnalysis", "layout", "largest"];

/** The path of each field that is set in the data of a factorization. */
function pathsIn(data, path = "") {
  if (typeof data !== "object" || ArrayBuffer.isView(data) || Array.isArray(data)) return data ? [path] : [];
  return Object.entries(data).flatMap(([key, value]) =>
    UNSAVED.includes(key) ? [] : pathsIn(value, `${path}.${key}`),
  );
}

function expectSame(name, type, order, options, alter) {
  const { n, f, input } = make(name, type, order, options, alter);
  const bytes = serialize(f);
  const g = restore(bytes);
  const label = JSON.stringify([type.name, n, options, alter?.name]);
  expect(Buffer.compare(serialize(g), bytes), label).toBe(0);
  if (f.det && CASES[name].method) {
    const [kept, all] = [g, f].map((each) => each.linsysState(({ data }) => pathsIn(data)));
    expect(
      all.filter((path) => !kept.includes(path) && !/\.(origin|stride)$/.test(path)),
      label,
    ).toEqual([]);
  }
  // The restored object has its own copy of everything.
  bytes.fill(255);
  const [restored, original] = [answers(g, n, input), answers(f, n, input)];
  if (digest(restored) !== digest(original)) expect(restored, label).toEqual(original);
}

describe.each(Object.keys(CASES))("%s", (name) => {
  const { method, home } = CASES[name];

  test("in every precision, scaled or not", () => {
    OPTIONS.forEach((options, k) => {
      for (const [t, type] of [REAL, COMPLEX].entries()) {
        const alters = [undefined, inUnits];
        for (const alter of ALL ? alters : [alters[(k + t) % 2]]) expectSame(name, type, 10, options, alter);
      }
    });
  });

  test("empty, tiny, and past the block sizes", () => {
    for (const n of CASES[name].least ? [] : [0, 1, 2, 3, 4, 5])
      expectSame(name, n % 2 ? COMPLEX : REAL, n, { precision: "extra" });
    for (const n of ALL ? [70, 131, 270] : [66]) expectSame(name, REAL, n, {}, inUnits);
    for (const n of ALL ? [70, 131] : []) expectSame(name, COMPLEX, n, {}, inUnits);
  });

  if (!/cholesky|definite/.test(name)) test("singular", () => expectSame(name, REAL, 6, {}, withoutLast));

  test("is laid out as the manual says, and opens in its own package", () => {
    const { n, f } = make(name, COMPLEX, 16);
    const bytes = serialize(f);
    expect(fieldsOf(bytes).method).toBe(method);
    expect("fronts.blocks" in fieldsOf(bytes)).toBe(name === "sparse-lu-fronts");
    expect(bytesOf(fieldsOf(bytes))).toEqual(bytes);
    if (!home) return;
    const own = PACKAGES[home];
    expect(own.serialize(f)).toEqual(bytes);
    expect(answers(own.restore(bytes), n)).toEqual(answers(f, n));
  });
});

test("another process gives the same bits, for every method and element type", () => {
  const made = Object.keys(CASES).flatMap((name) =>
    TYPES.map((type) => make(name, type, 14, { precision: type.precision })),
  );
  const input = JSON.stringify(made.map(({ n, f }) => [n, Buffer.from(serialize(f)).toString("base64")]));
  const program = fileURLToPath(new URL("other-process.ts", import.meta.url));
  const printed = execFileSync(process.execPath, ["--import", "tsx", program], { input, encoding: "utf8" });
  expect(JSON.parse(printed)).toEqual(made.map(({ n, f }) => digest(answers(f, n))));
});

// Sparse pivoting is left out: its `refactor` keeps an order that was chosen for the earlier values.
test.each(
  Object.keys(CASES).filter(
    (name) => typeof CASES[name].kind === "string" && !/^sparse.*(lu|ldl)/.test(CASES[name].method),
  ),
)("the bytes of %s hold nothing of a matrix that was factored before", (name) => {
  const { f, input } = make(name, COMPLEX, 40);
  const { f: used } = make(name, COMPLEX, 40, {}, (a) =>
    oracle.mapEntries(inUnits(a), (x) => oracle.times(x, oracle.z(3))),
  );
  expect(Buffer.compare(serialize(used.refactor(input)), serialize(f))).toBe(0);
});

test.each(["sparse-lu", "sparse-lu-fronts", "sparse-cholesky", "sparse-ldl"])(
  "refactor after restore makes the factors of %s afresh",
  (name) => {
    const { f, input } = make(name, REAL, 40);
    const saved = serialize(make(name, REAL, 40, {}, inUnits).f);
    expect(Buffer.compare(serialize(restore(saved).refactor(input)), serialize(f))).toBe(0);
  },
);

test("restore takes a buffer, or a view that lies anywhere in one", () => {
  const bytes = serialize(
    factor([
      [4, 2],
      [1, 1],
    ]),
  );
  const inside = (buffer, at) => {
    new Uint8Array(buffer).set(bytes, at);
    return new DataView(buffer, at, bytes.length);
  };
  const room = bytes.length + 20;
  for (const given of [
    bytes.buffer,
    Buffer.from(bytes),
    inside(new ArrayBuffer(room), 3),
    inside(new ArrayBuffer(room), 16),
    inside(new SharedArrayBuffer(room), 8),
  ])
    expect(restore(given).solve([6, 2])).toEqual([1, 1]);
});

test("refactor keeps the saved options", () => {
  const f = factor(
    [
      [1, 9],
      [2, 1],
    ],
    { structure: "triangular", uplo: "lower", unitDiagonal: true, precision: "single" },
  );
  const g = restore(serialize(f)).refactor([
    [7, 7],
    [3, 7],
  ]);
  expect([g.precision, g.solve([1, 4])]).toEqual(["single", [1, 1]]);
});

test("a matrix near either end of the range", () => {
  for (const size of [2 ** -1060, 2 ** 1021])
    expectSame("lu", REAL, 5, {}, (a) => oracle.mapEntries(a, ({ re }) => re * size));
});

test("what cannot be saved or restored is named", () => {
  const failure = (code, message) =>
    expect.objectContaining({ code, message: expect.stringMatching(message) });
  for (const wrong of [undefined, null, 3, {}, [[1]], zeros(2, 2)]) {
    expect(() => serialize(wrong)).toThrow(failure("argument", /not a factorization/));
    expect(() => restore(wrong)).toThrow(failure("argument", /Give the Uint8Array/));
  }
  const { f, a } = make("band-lu", REAL, 8);
  expect(() => general.serialize(f)).toThrow(failure("argument", /"band-lu".*from linsys/));
  expect(() => general.restore(serialize(f))).toThrow(failure("parse", /"band-lu".*another package/));
  expect(() => band.restore(serialize(lu(plain(REAL, a))))).toThrow(
    failure("parse", /"lu".*another package/),
  );
  expect(() => serialize(lu(zeros(2 ** 21, 0)))).toThrow(failure("too-large", /empty lines/));
  const bytes = serialize(f);
  structuredClone(bytes, { transfer: [bytes.buffer] });
  expect(() => restore(bytes)).toThrow(failure("argument", /transferred/));
});
