// `restore` on bytes that are cut, changed or newer, and on changes that hide behind a mended checksum.
import { seeded } from "@linsys/testing";
import { isLinsysError, restore, serialize } from "linsys";
import { describe, expect, test } from "vitest";
import { answers, CASES, COMPLEX, inUnits, make, REAL } from "./cases.ts";
import { bytesOf, fieldsOf, mended, xxh32 } from "./format.ts";

const failure = (message) =>
  expect.objectContaining({ code: "parse", message: expect.stringMatching(message) });
const saved = (name, n = 7) => serialize(make(name, REAL, n, { precision: "extra" }, inUnits).f);

test("the checksum is XXH32", () => {
  // From the reference library, xxHash 0.8.1.
  const counting = (length) => Uint8Array.from({ length }, (_, i) => i);
  expect([0, 12, 100].map((length) => xxh32(counting(length)))).toEqual([0x2cc5d05, 0x606734ab, 0x7f89ba44]);
  const large = saved("lu", 100);
  expect(mended(large.slice())).toEqual(large);
});

describe("the error says what happened", () => {
  const bytes = saved("ldl", 3);

  test("cut, anywhere", () => {
    for (let length = 0; length < bytes.length; length++)
      expect(() => restore(bytes.subarray(0, length))).toThrow(failure(/cut short/));
  });

  test("changed, anywhere", () => {
    for (let at = 0; at < bytes.length; at++) {
      const copy = bytes.slice();
      copy[at] ^= 1 << (at % 8);
      expect(() => restore(copy)).toThrow(failure(/were changed/));
    }
    expect(() => restore(Uint8Array.of(...bytes, 10))).toThrow(failure(/were changed/));
  });

  test("newer", () => {
    expect(() => restore(mended(bytes.with(8, 2)))).toThrow(failure(/newer release.*version 2/));
    for (const change of [{ future: 1 }, { method: "future" }, { kind: "future" }, { kind: "constructor" }])
      expect(() => restore(bytesOf({ ...fieldsOf(bytes), ...change }))).toThrow(failure(/newer release/));
  });

  test("something else", () => {
    expect(() => restore(Buffer.from("1,2\n3,4\n"))).toThrow(failure(/not a saved factorization/));
  });
});

test.each([
  ["lu", "n", 2 ** 30],
  ["lu", "info", 8],
  ["lu", "pivots", (pivots) => pivots.with(2, 8)],
  ["lu", "pivots", (pivots) => pivots.with(2, 2)],
  ["lu", "lu", (lu) => lu.subarray(1)],
  ["lu", "lu", (lu) => Float32Array.from(lu)],
  ["lu", "scaling.rows", (rows) => rows.with(1, 3)],
  ["lu", "a", (a) => a.with(5, Number.NaN)],
  ["ldl", "pivots", (pivots) => pivots.map((_, k) => (k < 6 ? k + 1 : -7))],
  ["ldl", "pivots", (pivots) => pivots.map((_, k) => (k === 1 ? -4 : k + 1))],
  ["cholesky", "info", 1],
  ["band-lu", "pivots", (pivots) => pivots.with(0, 4)],
  ["band-lu", "lu.above", 1e9],
  ["tridiagonal-lu", "pivots", (pivots) => pivots.with(0, 3)],
  ["tridiagonal-ldl", "middle", 1],
  ["cyclic", "a.offsets", (offsets) => offsets.with(0, 7)],
  ["pivoted-cholesky", "permutation", (order) => order.with(0, order[1])],
  ["pivoted-cholesky", "rank", 8],
  ["qr", "permutation", (order) => order.with(0, -1)],
  ["sparse-lu", "lower.rows", (rows) => rows.with(0, 0)],
  ["sparse-lu", "upper.starts", (starts) => starts.toReversed()],
  ["sparse-lu", "blocks", (starts) => starts.map((start) => 2 * start)],
  ["sparse-lu", "a.rows", (rows) => rows.with(1, rows[0])],
  ["sparse-lu-fronts", "above.rows", (rows) => rows.with(0, 49)],
  ["sparse-lu-fronts", "upper.rows", (rows) => rows.with(0, 0)],
  ["sparse-cholesky", "order", (order) => order.with(0, 7)],
  ["sparse-cholesky", "fronts.borders", (starts) => starts.with(0, 1)],
  ["sparse-ldl", "fronts.pivots", (starts) => starts.with(-1, 2 ** 30)],
])("%s: a wrong %s is named", (name, field, change) => {
  const fields = fieldsOf(saved(name));
  const value = typeof change === "function" ? change(fields[field]) : change;
  expect(() => restore(bytesOf({ ...fields, [field]: value }))).toThrow(failure(`the field "${field}"`));
});

test("no kind of object takes a method that it cannot show", () => {
  const kinds = ["factor", "lu", "cholesky", "ldl", "sparseCholesky", "sparseLdl", "pivotedCholesky", "qr"];
  for (const name of Object.keys(CASES).filter((name) => !CASES[name].least)) {
    const fields = fieldsOf(saved(name));
    for (const kind of kinds) {
      try {
        answers(restore(bytesOf({ ...fields, kind })), 7);
      } catch (error) {
        expect(error, `${name} as ${kind}`).toEqual(failure("restore"));
      }
    }
  }
});

test("seeded corruptions with the checksum mended give a parse error, or an object that throws only LinsysErrors", () => {
  const next = seeded(Number(process.env.LINSYS_SEED ?? 18));
  const whole = (count) => Math.floor(next() * count);
  const pick = (list) => list[whole(list.length)];
  const n = 7;
  const variants = [
    [REAL, {}, inUnits],
    [COMPLEX, { precision: "single" }, inUnits],
    [COMPLEX, { precision: "mixed" }],
    [REAL, { check: false }],
    [REAL, { precision: "extra" }],
  ];
  const originals = Object.keys(CASES).flatMap((name) =>
    variants.slice(0, CASES[name].least ? 2 : undefined).map(([type, options, alter]) => {
      const made = make(name, type, n, options, alter);
      const bytes = serialize(made.f);
      return { name, ...made, bytes, fields: fieldsOf(bytes) };
    }),
  );
  const EDGES = [
    0,
    -0,
    1,
    -1,
    2,
    n - 1,
    n,
    n + 1,
    -n,
    0.5,
    2 ** 20,
    2 ** 31 - 1,
    -(2 ** 31),
    2 ** 32,
    2 ** 1023,
    2 ** -1022,
    5e-324,
    1 / 0,
    -1 / 0,
    0 / 0,
  ];
  const alterField = (fields) => {
    const name = pick(Object.keys(fields));
    const old = fields[name] ?? Float64Array.of(0);
    const at = whole(old.length);
    const ways = [() => undefined, () => pick(originals).fields[name], () => old.slice(0, at)];
    const set = (value) => old.map((x, t) => (t === at ? value : x));
    if (typeof old !== "string")
      ways.push(
        () => set(pick(EDGES)),
        () => set(pick(EDGES)),
        () => set(old[at] + pick([-2, -1, 1, 2])),
        () => old.slice().fill(pick(EDGES)),
        () => old.toReversed(),
      );
    return { ...fields, [name]: pick(ways)() };
  };
  const corruptions = [
    ({ bytes }) => mended(bytes.with(whole(bytes.length), whole(256))),
    ({ bytes }) => {
      const [to, from] = [8 * whole(bytes.length / 8), 8 * whole(bytes.length / 8)];
      return mended(bytes.slice().copyWithin(to, from, from + 8 * whole(9)));
    },
    ({ fields }) => bytesOf(alterField(fields)),
    ({ fields }) => bytesOf(alterField(fields)),
    ({ fields }) => bytesOf(alterField(alterField(alterField(fields)))),
    ({ fields }) => bytesOf({ ...pick(originals).fields, ...alterField(fields) }),
  ];

  const trials = process.env.LINSYS_CHECK_ALL === "1" ? 100_000 : 1500;
  let opened = 0;
  for (let trial = 0; trial < trials; trial++) {
    const original = pick(originals);
    const bytes = pick(corruptions)(original);
    const before = process.memoryUsage().arrayBuffers;
    try {
      const f = restore(bytes);
      opened++;
      expect(answers(f, original.n, original.input).filter(([, code]) => code === "too-large")).toEqual([]);
    } catch (error) {
      if (!isLinsysError(error) || error.code !== "parse")
        throw new Error(`Trial ${trial}, on ${original.name}`, { cause: error });
    }
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 26);
  }
  // Both outcomes are common, so both the checks and what lies behind them were reached.
  expect(Math.min(opened, trials - opened)).toBeGreaterThan(trials / 10);
}, 3_600_000);
