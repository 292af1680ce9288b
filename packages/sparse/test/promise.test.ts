// The three methods against exact solutions and the dense solver.
import * as dense from "@linsys/general";
import { factor, solve, solveWithBounds, sparse } from "@linsys/sparse";
import {
  awkwardSystems,
  errorOf,
  forwardErrors,
  oracle,
  plain,
  randomRows,
  seeded,
  TYPES,
} from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { asSparse, caseOf } from "../../../tooling/accuracy/cases.ts";
import { allowedError } from "../../../tooling/accuracy/promise.ts";
import { runTrial } from "../../../tooling/accuracy/trial.ts";
import { PATTERNS, patternedRows, sparseOf } from "./matrices.ts";
import { range } from "./support.ts";

const { abs, mapEntries, minus, times, z } = oracle;
const ALL = process.env.LINSYS_CHECK_ALL === "1";
const column = (x) => x.map((value) => [value]);

test("the systems of the survey, the six awkward families among them, keep the promise", () => {
  const trials = range(ALL ? 20_000 : 500).map((seed) => ({ seed, ...runTrial(asSparse(caseOf(seed))) }));
  expect(trials.filter(({ faults, refusedBy }) => faults.length + refusedBy.length > 0)).toEqual([]);
  expect(trials.filter(({ answered }) => answered).length).toBeGreaterThan(0.6 * trials.length);
}, 600_000);

test.each(awkwardSystems())("$id", ({ a, b, x, cond, mayRefuse }) => {
  for (const structure of ["auto", "general"]) {
    const input = sparseOf(TYPES[0], a);
    if (mayRefuse && solveWithBounds(input, b, { structure }).illConditioned) continue;
    for (const found of [solve(input, b, { structure }), factor(input, { structure }).solve(b)])
      expect(forwardErrors(column(found), column(x))[0]).toBeLessThan(allowedError(cond, Number.EPSILON));
  }
});

/** Each entry as two triplets that add up to it exactly, and a stored zero in each column. */
function withRepeats(type, rows) {
  const n = rows.length;
  const halves = rows.flatMap((row, i) =>
    row.flatMap((value, j) =>
      abs(value) > 0 || i === (7 * j) % n ? [{ i, j, value: times(value, z(0.5)) }] : [],
    ),
  );
  const all = [...halves, ...halves.toReversed()];
  const values = plain(type, [all.map(({ value }) => value)])[0];
  return sparse({
    rows: n,
    cols: n,
    rowIndices: all.map(({ i }) => i),
    colIndices: all.map(({ j }) => j),
    values,
  });
}

/** Changes to a well-conditioned matrix. Each keeps its symmetry. */
const VARIANTS = {
  plain: (rows) => rows,
  indefinite: (rows) => mapEntries(rows, (value, i, j) => (i === j && i % 3 === 0 ? -value.re : value)),
  "mixed units"(rows, next) {
    const units = rows.map(() => 2 ** Math.round(40 * next() - 20));
    return mapEntries(rows, (value, i, j) => times(value, z(units[i] * units[j])));
  },
  /** Bordered by constraints that each tie two unknowns. */
  "zero diagonal"(rows) {
    const n = rows.length;
    const tie = (i, j) => (j < n && j >> 1 === 2 * (i - n) ? 1 + (j & 1) : 0);
    return oracle.build(n + (n >> 2), n + (n >> 2), (i, j) =>
      i >= n ? tie(i, j) : j >= n ? tie(j, i) : rows[i][j],
    );
  },
};

describe.each(TYPES)("$name", (type) => {
  const { precision, epsilon } = type;
  const names = Object.keys(PATTERNS);

  test.each(["", "hermitian", "symmetric"])(
    "the dense solver agrees, for mirror '%s'",
    (mirror) => {
      const methods = new Set();
      for (const seed of range(ALL ? 600 : 2 * names.length)) {
        const next = seeded(seed);
        const [name, variant] = [names[seed % names.length], Object.keys(VARIANTS)[(seed + (seed >> 4)) % 4]];
        const rows = VARIANTS[variant](
          patternedRows(type, name, 4 + Math.floor(60 * next()), seed, { mirror }),
          next,
        );
        const ordering = ["auto", "natural", "nested-dissection"][seed % 3];
        const [a, b] = [withRepeats(type, rows), plain(type, randomRows(type, rows.length, 2, seed))];
        const place = `${name}, ${variant}, seed ${seed}`;
        const expected = dense.solveWithBounds(plain(type, rows), b);
        const f = factor(a, { precision, ordering });
        const bounded = solveWithBounds(a, b, { precision, ordering });
        methods.add(f.method);
        for (const x of [f.solve(b), solve(a, b, { precision, ordering })]) {
          for (const [j, error] of forwardErrors(x, expected.x).entries())
            expect(error, place).toBeLessThan(allowedError(expected.condition[j], epsilon));
        }
        for (const [j, error] of forwardErrors(bounded.x, expected.x).entries())
          expect(error, place).toBeLessThanOrEqual(bounded.forwardError[j] + expected.forwardError[j]);
        const [det, truth] = [f.det(), dense.factor(plain(type, rows)).det()];
        expect(
          Math.abs(det.logAbs - truth.logAbs) + abs(minus(z(det.sign), z(truth.sign))),
          place,
        ).toBeLessThan(1e-4);
      }
      const expected = !mirror
        ? ["lu"]
        : mirror === "symmetric" && type.complex
          ? ["ldl"]
          : ["cholesky", "ldl"];
      for (const method of expected) expect(methods).toContain(`sparse-${method}`);
    },
    600_000,
  );

  test.each(["", "hermitian"])("singular matrices are refused, for mirror '%s'", (mirror) => {
    for (const [seed, name] of names.entries()) {
      const rows = patternedRows(type, name, 20, seed, { mirror });
      const b = range(20);
      const emptied = mapEntries(rows, (value, i, j) => (i === 7 || (mirror && j === 7) ? 0 : value));
      const error = errorOf(() => solve(sparseOf(type, emptied), b, { precision }));
      expect(error, name).toMatchObject({ code: "singular" });
      expect(error.message, name).toMatch(/(row 7|column \d+) is all zeros/);

      const copy = (i) => (i === 3 ? 11 : i);
      const repeated = sparseOf(
        type,
        mapEntries(rows, (_, i, j) => rows[copy(i)][copy(j)]),
      );
      const refusal = errorOf(() => solve(repeated, b, { precision }));
      expect(["singular", "ill-conditioned"], name).toContain(refusal.code);
      // In single precision, √ε parts them less sharply from their neighbours.
      expect(refusal.unknowns, name).toEqual(type.single ? expect.arrayContaining([3, 11]) : [3, 11]);
      expect(factor(repeated, { precision }).illConditioned, name).toBe(true);
    }
  });
});
