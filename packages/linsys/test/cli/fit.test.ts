import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { coordinates, file, given, json, linsys } from "./helpers.ts";

const near = (values) => values.map((value) => expect.closeTo(value, 10));
const fit = (...args) => json("fit", ...given(args));

/** The textbook's formulas for a straight line through (t, y). */
function line(t, y) {
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  const [n, tBar, yBar] = [t.length, mean(t), mean(y)];
  const spread = n * mean(t.map((value) => (value - tBar) ** 2));
  const slope = (n * mean(t.map((value, i) => (value - tBar) * y[i]))) / spread;
  const residualNorm = Math.hypot(...t.map((value, i) => y[i] - yBar - slope * (value - tBar)));
  const s = residualNorm / Math.sqrt(n - 2);
  return {
    rows: n,
    cols: 2,
    x: near([yBar - slope * tBar, slope]),
    rank: 2,
    residualNorm: expect.closeTo(residualNorm, 10),
    standardErrors: near([s * Math.sqrt(1 / n + tBar ** 2 / spread), s / Math.sqrt(spread)]),
  };
}

const LINE = line([1, 2, 3, 4], [6, 5, 7, 10]);
const TABLE = "time,height / 1,6 / 2,5 / 3,7 / 4,10";

test.each([
  [TABLE, "--augmented", "--intercept"],
  ["1;1;6,0 / 1;2;5,0 / 1;3;7,0 / 1;4;10,0", "--augmented"],
  ["1 1 / 1 2 / 1 3 / 1 4", "6 5 7 10 / "],
  ["1 / 2 / 3 / 4", "6 / 5 / 7 / 10", "--intercept"],
  ["1 1 | 6 / 1 2 | 5 / 1 3 | 7 / 1 4 | 10"],
  ["A = [1 1; 1 2; 1 3; 1 4]; / b = [6; 5; 7; 10];"],
  ["t = [1; 2; 3; 4]; / y = [6; 5; 7; 10];", "--name", "t", "--b-name", "y", "--intercept"],
  ["p,1 / q,2 / r,3 / s,4", "s,10 / r,7 / q,5 / p,6", "--intercept"],
])("fits a line to %s with %s", async (...args) => expect(await fit(...args)).toEqual(LINE));

test("prints the coefficients under their labels, the rank and the residual", async () => {
  const { code, out } = await linsys("fit", ...given([TABLE]), "--augmented", "--intercept");
  expect(code).toBe(0);
  expect(out).toMatch(/Right side +the last column of the table, "height"\n/);
  expect(out).toMatch(/Rank +2 of 2\nResidual +2.04939 in the 2-norm, with 2 degrees of freedom\n/);
  expect(out).toMatch(/ coefficient +standard error\nintercept +3.5 +1.775\ntime +1.4 +0.6481\n$/);
});

test("writes the coefficients with their labels, and never over an input", async () => {
  const [table] = given([TABLE]);
  expect((await linsys("fit", table, "--augmented", "--intercept", "-o", file("x.csv"))).code).toBe(0);
  const rows = readFileSync(file("x.csv"), "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(","));
  expect(rows.map(([label]) => label)).toEqual(['"intercept"', '"time"']);
  expect(rows.map(([, value]) => Number(value))).toEqual(LINE.x);
  expect((await linsys("fit", file("x.csv"), "-o", file("x.csv"))).err).toMatch(/never overwritten/);
});

test("with several right-hand sides, each unknown has a row", async () => {
  const other = line([1, 2, 3, 4], [0, 1, 1, 3]);
  const args = ["1 / 2 / 3 / 4", "u,v / 6,0 / 5,1 / 7,1 / 10,3", "--intercept"];
  expect(await fit(...args)).toMatchObject({
    x: [0, 1].map((i) => [LINE.x[i], other.x[i]]),
    standardErrors: [0, 1].map((i) => [LINE.standardErrors[i], other.standardErrors[i]]),
    residualNorm: [LINE.residualNorm, other.residualNorm],
  });
  expect((await linsys("fit", ...given(args))).out).toMatch(/ u +standard error +v +standard error\n/);
});

test("fits complex data", async () => {
  // b = 2 − i + i t, and a residual of (1, −2, 1).
  const { x, residualNorm } = await fit("1i,2-1i / 2i,-2-1i / 3i,0-1i", "--augmented", "--intercept");
  expect(x.flatMap(({ re, im }) => [re, im])).toEqual(near([2, -1, 0, 1]));
  expect(residualNorm).toBeCloseTo(Math.sqrt(6), 10);
});

test.each([
  [
    { rank: 1, x: near([0.4, 0.8]), standardErrors: [null, null] },
    /rank is 1.*shortest/,
    "1,2,1 / 1,2,2 / 1,2,3",
  ],
  [{ rank: 1, x: near([3, 4]), standardErrors: [null, null] }, /shortest\n.*no standard errors/, "3,4,25 / "],
  [{ rank: 2, x: near([1, 2]), standardErrors: [null, null] }, /exact for any b/, "4,1,6 / 2,3,8"],
  [{ rank: 0, x: [0], residualNorm: 5 }, /rank is 0/, "0,3 / 0,4"],
])("gives %j, and says %s", async (result, note, table) => {
  const { code, out, err } = await linsys("fit", ...given([table]), "--augmented", "--json");
  expect([code, JSON.parse(out), err]).toMatchObject([0, result, expect.stringMatching(note)]);
  expect((await linsys("fit", ...given([table]), "--augmented")).out).toMatch(note);
});

test("a bound at a lower rank is not claimed for the data as given", async () => {
  const { out } = await linsys("fit", ...given(["1,2,1 / 1,2,2 / 1,2,3"]), "--augmented");
  expect(out).toMatch(/can be trusted at this rank/);
});

test("with no b, it fits the sum of the columns and says so", async () => {
  const { out, err } = await linsys("fit", ...given([TABLE]), "--json");
  expect(JSON.parse(out).x).toEqual(near([1, 1]));
  expect(err).toMatch(/no b was given.*--augmented/);
});

test.each([40, 30_000])("fits a sparse file with %s groups and an intercept", async (groups) => {
  // Group g has the observations g − 1, g and g + 1. The first has no column, so its mean is the intercept.
  const rows = Array.from({ length: 3 * groups }, (_, i) => i);
  const entries = rows.slice(3).map((i) => [i, Math.floor(i / 3) - 1, 1]);
  const a = file("a.mtx", coordinates(rows.length, groups - 1, entries));
  const b = file("b.txt", rows.map((i) => 5 + Math.floor(i / 3) + (i % 3) - 1).join("\n"));
  const { x, rank, residualNorm, standardErrors } = await json("fit", a, b, "--intercept");
  expect([rank, residualNorm]).toEqual([groups, expect.closeTo(Math.sqrt(2 * groups), 8)]);
  expect(x.filter((value, g) => Math.abs(value - (g || 5)) > 1e-9)).toEqual([]);
  if (groups < 100) expect(standardErrors).toEqual(near(x.map((_, g) => Math.sqrt((g ? 2 : 1) / 3))));
});

test.each([
  [/nothing to fit.*--augmented/, TABLE, "--intercept"],
  [/B is 3 × 1, but A needs 4 rows/, TABLE, "1 / 2 / 3"],
  [/--augmented needs a column for A and one for b/, "1 / 2 / 3", "--augmented"],
  [/row 2, column 2 is empty/, "1,2,3 / 4,,6 / 7,8,9 / 1,1,1", "--augmented"],
  [/header that pandas writes; pass --header if/, "0,1,2 / 4,1,6 / 2,3,8 / 5,5,1", "--augmented"],
  [/unknown option '--transpose'/, TABLE, "--transpose"],
])("stops with %s", async (message, ...args) => {
  expect(await linsys("fit", ...given(args))).toMatchObject({
    code: 2,
    out: "",
    err: expect.stringMatching(message),
  });
});

test("solve sends a table that is not square to fit", async () => {
  expect((await linsys("solve", ...given([TABLE]))).err).toMatch(/must be square.*use linsys fit\n$/);
  expect((await linsys("solve", ...given([TABLE]), "--augmented")).err).toMatch(/use linsys fit\n$/);
});

test("a large sparse matrix of lower rank is refused, and not expanded", async () => {
  const { code, err } = await linsys("fit", file("a.mtx", coordinates(90_000, 60_000, [[0, 0, 1]])));
  expect([code, err]).toEqual([
    1,
    expect.stringMatching(/columns of A are dependent: column 2 is all zeros.* Leave out/),
  ]);
});
