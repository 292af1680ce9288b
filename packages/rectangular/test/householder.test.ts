import { inWorkspace, newView } from "@linsys/core/internal";
import {
  factorLq,
  factorPivotedQr,
  factorQr,
  factorRz,
  formQ,
  multiplyQ,
  multiplyZ,
  qrWork,
} from "@linsys/rectangular/internal";
import { alone, oracle, randomRows, THRESHOLD, TYPES, viewOf } from "@linsys/testing";
import { describe, expect, test } from "vitest";

const { build, identity, mapEntries, op, product, rowsOf } = oracle;

/** H₀ H₁ ⋯ C, from the definition. `entry(i, j)` is entry i of vⱼ. */
function reflected(taus, entry, c) {
  return rowsOf(taus).reduceRight((x, [tau], j) => {
    const v = build(c.length, 1, (i) => (i === j ? 1 : entry(i, j)));
    const [w] = product([[tau]], product(op(v, "conjugate"), x));
    return mapEntries(x, (value, i, k) => oracle.minus(value, oracle.times(v[i][0], w[k])));
  }, c);
}

const below = (rows) => (i, j) => (i > j ? rows[i][j] : 0);
const upper = (rows) => mapEntries(rows, (value, i, j) => (i <= j ? value : 0));
const rebuild = (factors, taus) => reflected(taus, below(rowsOf(factors)), upper(rowsOf(factors)));

const SHAPES = [
  [1, 1],
  [2, 2],
  [9, 1],
  [1, 9],
  [7, 8],
  [9, 9],
  [33, 31],
  [49, 170],
  [106, 104],
  [1030, 10],
];

describe.each(TYPES)("Householder factorizations in $name", (type) => {
  function expectClose(actual, expected) {
    const size = Math.max(expected.length, expected[0].length) * oracle.norm1(expected) * type.epsilon;
    expect(oracle.norm1(oracle.subtract(rowsOf(actual), expected))).toBeLessThanOrEqual(THRESHOLD * size);
  }

  function factored(factor, a, ...rest) {
    const [factors, taus] = [viewOf(type, a), newView(type, Math.min(a.length, a[0].length), 1)];
    alone(factor)(factors, taus, ...rest);
    const slots = factors.rows * factors.cols * (type.complex ? 2 : 1);
    expect(factors.data.filter(Number.isNaN)).toHaveLength(factors.data.length - slots);
    return [factors, taus];
  }

  function expectProducts(multiply, q, cols) {
    for (const transpose of [false, true, "conjugate"]) {
      for (const right of [false, true]) {
        const c = op(randomRows(type, q.length, cols, 3), right);
        const view = viewOf(type, c);
        multiply(view, { transpose, right });
        expectClose(view, right ? product(c, op(q, transpose)) : product(op(q, transpose), c));
      }
    }
  }

  test.each(SHAPES)("A = Q R at %i×%i", (m, n) => {
    const a = randomRows(type, m, n, m + n);
    expectClose(rebuild(...factored(factorQr, a)), a);
  });

  test.each(SHAPES)("A = L Q at %i×%i, with the reflectors of Aᴴ", (n, m) => {
    const a = randomRows(type, m, n, m + n);
    const [factors, taus] = factored(factorLq, a);
    expectClose(op(rebuild(factors.transposed("conjugate"), taus), "conjugate"), a);
  });

  test.each([1, 3, 4, 25])("products of Q with %i vectors", (cols) => {
    const [factors, taus] = factored(factorQr, randomRows(type, 53, 50, 1));
    const q = reflected(taus, below(rowsOf(factors)), identity(53));
    expectProducts((c, how) => alone(multiplyQ)(factors, taus, c, how), q, cols);
  });

  test.each([
    [5, 5, 0],
    [5, 3, 3],
    [50, 48, 48],
    [52, 51, 49],
  ])("%i×%i of Q from %i reflectors is written out", (m, n, count) => {
    const [factors, all] = factored(factorQr, randomRows(type, m, n, 2));
    const taus = all.column(0, 0, count);
    const columns = build(m, n, (i, j) => +(i === j));
    const q = reflected(taus, below(rowsOf(factors)), columns);
    alone(formQ)(factors, taus);
    expectClose(factors, q);
    expectClose(product(op(q, "conjugate"), q), identity(n));
  });

  function expectPivoted(a, leading = []) {
    const pivots = new Int32Array(a[0].length);
    const [factors, taus] = factored(factorPivotedQr, a, pivots, (j) => leading.includes(j));
    expect([...pivots].sort((p, q) => p - q)).toEqual(a[0].map((_, j) => j + 1));
    expect([...pivots.subarray(0, leading.length)]).toEqual(leading.map((j) => j + 1));
    expectClose(
      rebuild(factors, taus),
      mapEntries(a, (_, i, j) => a[i][pivots[j] - 1]),
    );
    // Each pivot is at least as long as what was left of every later column.
    const r = upper(rowsOf(factors));
    const left = r[0].map(() => 0);
    for (let i = taus.rows - 1; i >= leading.length; i--) {
      for (let j = i; j < left.length; j++) left[j] = Math.hypot(left[j], oracle.abs(r[i][j]));
      expect(Math.max(...left)).toBeLessThanOrEqual(left[i] * (1 + 10 * Math.sqrt(type.epsilon)));
    }
    return r;
  }

  test.each(SHAPES)("A P = Q R at %i×%i", (m, n) => void expectPivoted(randomRows(type, m, n, m * n)));

  test.each([
    ["nearly parallel", (value, i) => oracle.plus(value, oracle.z(30 + i))],
    ["equally long", (_, i, j) => +(i === (7 * j) % 24)],
    ["graded", (value, _, j) => oracle.times(value, oracle.z(2 ** -((11 * j) % 30)))],
    ["mostly zero", (value, _, j) => (j % 20 === 19 ? value : 0)],
  ])("the longest of many columns that are %s is chosen", (_, entry) => {
    expectPivoted(rowsOf(viewOf(type, mapEntries(randomRows(type, 24, 300, 6), entry))));
  });

  test("a trapezoid that is reduced in blocks is [T 0] Z", () => {
    const a = upper(randomRows(type, 60, 150, 7));
    const [factors, taus] = factored(factorRz, a);
    const t = viewOf(
      type,
      mapEntries(rowsOf(factors), (value, _, j) => (j < 60 ? value : 0)),
    );
    alone(multiplyZ)(factors, taus, t, { right: true });
    expectClose(t, a);
  });

  test("leading columns stay in front", () => {
    expectPivoted(randomRows(type, 12, 9, 5), [0, 4, 8]);
    expectPivoted(randomRows(type, 2, 5, 5), [1, 2, 4]);
  });

  test("pivoting shows the rank, where the norms cancel", () => {
    const a = rowsOf(viewOf(type, product(randomRows(type, 60, 7, 1), randomRows(type, 7, 50, 2))));
    const r = expectPivoted(a);
    expect(oracle.abs(r[6][6])).toBeGreaterThan(0.1);
    expect(oracle.abs(r[7][7])).toBeLessThan(60 * type.epsilon * oracle.abs(r[0][0]));
  });

  test.each([0, -1, 1])("zero columns, among entries at end %i of the range", (end) => {
    const scale = 2 ** (end * (type.single ? 100 : 900));
    const a = mapEntries(randomRows(type, 20, 18, 4), (value, _, j) =>
      oracle.times(value, oracle.z(j % 5 ? scale : 0)),
    );
    expectClose(rebuild(...factored(factorQr, a)), a);
    expectPivoted(a);
  });

  test.each([
    [1, 2],
    [4, 4],
    [3, 10],
    [9, 10],
    [35, 44],
  ])("a trapezoid of %i×%i is [T 0] Z", (m, n) => {
    const a = randomRows(type, m, n, m);
    const [factors, taus] = factored(factorRz, a);
    const rows = rowsOf(factors);
    expect(build(m, m, below(rows))).toEqual(build(m, m, below(a)));
    const z = reflected(taus, (i, j) => (i < m ? 0 : rows[j][i]), identity(n));
    const t = mapEntries(upper(rows), (value, _, j) => (j < m ? value : 0));
    expectClose(product(t, z), upper(a));
    for (const cols of [1, 17]) expectProducts((c, how) => alone(multiplyZ)(factors, taus, c, how), z, cols);
  });

  test.each([
    [0, 0],
    [0, 3],
    [3, 0],
  ])("a matrix of %i×%i has no reflectors", (m, n) => {
    const [a, taus, pivots] = [newView(type, m, n), newView(type, 0, 1), new Int32Array(n)];
    alone(factorQr)(a, taus);
    alone(factorPivotedQr)(a, taus, pivots);
    expect([...pivots]).toEqual([1, 2, 3].slice(0, n));
  });
});

test.each([factorQr, factorPivotedQr])("%o reports its progress up to the end", (factor) => {
  const [type] = TYPES;
  const fractions = [];
  inWorkspace((space) => {
    space.watch((fraction) => fractions.push(fraction));
    space.expect(qrWork(300, 200));
    factor(space, viewOf(type, randomRows(type, 300, 200, 1)), newView(type, 200, 1), new Int32Array(200));
  });
  expect(fractions.length).toBeGreaterThan(5);
  expect(fractions.at(-1)).toBeGreaterThan(0.95);
  expect(fractions.at(-4)).toBeLessThan(0.99);
});

test("a tall matrix takes no scratch matrix larger than itself", () => {
  const [m, n] = [50_000, 20];
  const [a, taus] = [newView(TYPES[0], m, n), newView(TYPES[0], n, 1)];
  for (let p = 0; p < a.data.length; p++) a.data[p] = Math.sin(p * p);
  let entries = 0;
  inWorkspace((space) => {
    const allocate = space.matrix.bind(space);
    space.matrix = (type, rows, cols) => {
      entries = Math.max(entries, rows * cols);
      return allocate(type, rows, cols);
    };
    factorPivotedQr(space, a, taus, new Int32Array(n));
    factorQr(space, a, taus);
    formQ(space, a, taus);
  });
  expect(entries).toBeLessThanOrEqual(m * n);
  expect(a.data.reduce((sum, value) => sum + value * value, 0)).toBeCloseTo(n, 9);
});
