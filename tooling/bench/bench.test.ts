import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { matrix, solve, vector } from "@linsys/general";
import { expect, onTestFinished, test } from "vitest";
import { Problem } from "./problem.ts";
import { race } from "./race.ts";
import { writeManual } from "./report/manual.ts";
import { isMet, selectRows } from "./row.ts";
import { GROUPS } from "./rows/index.ts";

test.each([
  { n: 12 },
  { n: 12, block: 4 },
  { n: 12, bandwidth: 2, dominant: true },
  { n: 12, complex: true, hermitian: true },
])("the check passes the solution of %o and nothing near it", (shape) => {
  const problem = new Problem(shape);
  const { n, complex } = problem;
  const data = problem.store(n * n, (i, j) => i + j * n);
  const a = matrix(data, { rows: n, cols: n, order: "column-major", complex });
  const x = solve(a, vector(problem.b, { complex })).data;
  problem.check(x);
  for (const error of [1e-9, Number.NaN]) {
    expect(() => problem.check(x.map((value, i) => (i === 5 ? value + error : value)))).toThrow(
      /wrong answer/,
    );
  }
});

test("a race checks every run", () => {
  const counts = { reset: 0, run: 0, check: 0 };
  const ours = { reset: () => counts.reset++, run: () => counts.run++, check: () => counts.check++ };
  expect(race({ ours, references: [ours] }).samples.length).toBeGreaterThanOrEqual(5);
  expect([counts.reset, counts.check]).toEqual([counts.run, counts.run]);
});

test("a filter takes whole words, and alternatives", () => {
  const names = (...filter) => GROUPS.flatMap((group) => selectRows(group, filter)).map(({ name }) => name);
  expect(names("lapack", "DGESV,zgesv", "1000")).toEqual(["dgesv, n = 1000", "zgesv, n = 1000"]);
  expect(names("lapack dgesv 100")).toEqual([]);
});

test("a target is a ceiling on the median, or a floor", () => {
  expect(isMet({ samples: [1, 2, 9], target: 2 })).toBe(true);
  expect(isMet({ samples: [1, 2, 9], target: 3, atLeast: true })).toBe(false);
  expect(isMet({ samples: [], target: 2 })).toBeUndefined();
});

test("the manual has a place for every group, and takes only whole ones", () => {
  const docs = mkdtempSync(join(tmpdir(), "linsys-bench-"));
  onTestFinished(() => rmSync(docs, { recursive: true }));
  copyFileSync(new URL("../../docs/performance.md", import.meta.url), join(docs, "performance.md"));
  const tables = (samples) =>
    new Map(GROUPS.map((group) => [group, group.rows.map((row) => ({ ...row, samples }))]));

  expect(writeManual(docs, "a machine", tables([]))).toEqual([]);
  expect(writeManual(docs, "a machine", tables([1.25]))).toEqual(GROUPS.map(({ name }) => name));
  const page = readFileSync(join(docs, "performance.md"), "utf8");
  expect(page).toContain("| dgesv, n = 64 | OpenBLAS dgesv | ≤ 1.2 | 1.25 | no |");
  expect(existsSync(join(docs, "public/performance.svg"))).toBe(true);
  writeManual(docs, "a machine", tables([1.25]));
  expect(readFileSync(join(docs, "performance.md"), "utf8")).toBe(page);
});
