// How the command settles A and b together. The playground reads them in the same way.
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { given, json, linsys } from "./helpers.ts";

const near = (values) => values.map((value) => expect.closeTo(value, 2));
const fixture = (name) => fileURLToPath(new URL(`../../../io/test/fixtures/${name}`, import.meta.url));

const TABS = "2\t1\t-1 / -3\t-1\t2 / -2\t1\t2";
const POINTS = "2.5\t1 / 1\t3";
const AUGMENTED = "2,1,-1,8 / -3,-1,2,-11 / -2,1,2,-3";

test.each([
  [[3, 2.5, 0], TABS, "8,5 / -11,5 / -3,5"],
  [[3, 2.5, 0], TABS, "load / 8,5 / -11,5 / -3,5"],
  [[3.5, 1.5, 0.5], TABS, "8 / -11 / -4,5"],
  [[307.88, 730.79], POINTS, "1,500.50 / 2,500.25"],
  [[307.88, 730.79], POINTS, "1,500.50 / 2,500.25", "--decimal", "point"],
  [[307.69, 730.77], POINTS, "1,500 / 2,500"],
  [[307.88, 730.79], "2.5 1 / 1 3", "1,500.50 / 2,500.25", "--b-delimiter", "tab"],
  [[307.69, 730.77], POINTS, "1 500 / 2 500", "--b-delimiter", "tab"],
  [[400, 700], "2 1 / 1 3", "1,500 / 2,500", "--b-delimiter", "tab", "--b-decimal", "point"],
  [[2, 3], "p.A = [1 0; 0 1] / p.b = [2 3] / q.A = [1 0; 0 1] / q.b = [4 5]", "--name", "p.A"],
  [[2, 3], "p.A = [1 0; 0 1] / b = [2 3]"],
  [[2, 3, -1], "A = 2 1 -1 / -3 -1 2 / -2 1 2", "8 / -11 / -3"],
  [[2, 3, -1], "A = [2 1 -1; -3 -1 2; -2 1 2]; / b = [8; -11; -3];"],
  [[2, 3, -1], "2 1 -1 | 8 / -3 -1 2 | -11 / -2 1 2 | -3"],
  [[2, 3, -1], `0,1,2,3 / ${AUGMENTED}`, "--augmented"],
  [[0.1875, 0.25, 0.375], "   b / 1 4 1 0 1 / 2 2 5 1 2 / 3 0 3 6 3", "--augmented"],
  [[0.1875, 0.25, 0.375], ",,,,b / 1,4,1,0,1 / 2,2,5,1,2 / 3,0,3,6,3", "--augmented"],
  [[1, 2], "(1,1) 2 / (2,2) 3", "2 / 6"],
  [[1, 2], "p,4,1,6 / q,2,3,8 / Total,6,4,14", "--augmented"],
  [[1, 2], ",u,v,Sum / p,4,1,5 / q,2,3,5 / Sum,6,4,10", "p,6 / q,8 / Sum,14"],
  [[1, 2], "p,4,1 / Total,1,1", "6 / 3"],
  [[1, 1, 1], "0,1,2 / 1,0,3 / 4,-3,8", "3 / 4 / 9"],
  [[1, 1, 1], "0,1,2 / 1,0,3 / 4,-3,8", "--no-header"],
])("gives %j for %s and %s", async (x, ...args) =>
  expect((await json("solve", ...given(args))).x).toEqual(near(x)),
);

test.each([
  [/B has 2 columns.*--b-decimal comma/, "[[4, 1], / [2, 3]]", "8,5 / 3,5"],
  [/B has 2 columns/, "4,1 / 2,3", "8,5 / 3,5"],
  [/B has 2 columns.*row numbers, pass --b-labels/, "4,1 / 2,3", "0 6 / 1 8"],
  [/B has 2 columns/, "4,1,6,1 / 7,3,8,1", "--augmented"],
  [
    /B has 2 columns.*spaces mark thousands in one column, pass --b-delimiter tab/,
    "4 1 / 2 3",
    "1 500 / 3 500",
  ],
  [/also holds "q.b"; to take b from there, pass --b-name q.b/, "p.A = [1 0; 0 1] / q.b = [2 3]"],
  [/commas are decimal marks/, TABS, "8,5 / -11,5 / -3,5"],
  [/"Total", adds up the others and is left out/, "p,4,1 / q,2,3 / Total,6,4"],
  [/"Total", does not add up the others, so it is kept/, "p,4,1 / Total,1,1"],
  [/the first row, 0, 1, 2, is kept as an equation; .*--header/, "0,1,2 / 1,0,3 / 4,-3,8", "3 / 4 / 9"],
])("notes %s, with --json too", async (note, ...args) => {
  expect((await linsys("solve", ...given(args))).out).toMatch(note);
  expect(await linsys("solve", ...given(args), "--json")).toMatchObject({
    code: 0,
    err: expect.stringMatching(note),
  });
});

test.each([
  [
    /header that pandas writes; pass --header and --augmented if it is, or --no-header/,
    `0,1,2,3 / ${AUGMENTED}`,
  ],
  [
    /header that pandas writes; pass --header if/,
    "0,1,2,3,4 / 2,1,-1,8,1 / -3,-1,2,-11,1 / -2,1,2,-3,1",
    "--augmented",
  ],
  [/counts the rows.*--labels.*--no-labels/, "b / 1 4 1 0 1 / 2 2 5 1 2 / 3 0 3 6 3", "--augmented"],
  [/"a" is not a number/, "a b 3 / 1 2 3 / 4 5 6", "--augmented"],
  [/--b-decimal comma or --b-delimiter comma/, "4 1 / 2 3", "8,5 / 3,5"],
  [/--b-decimal comma or --b-delimiter comma/, POINTS, "8,5 / 3,5"],
  [/--b-delimiter tab or --b-delimiter comma/, "2.5 1 / 1 3", "1,500.50 / 2,500.25"],
  [/point for thousands, --b-decimal comma or --b-delimiter comma/, "4\t1 / 2\t3", "1,500 / 2,500"],
  [/--b-decimal comma for 1.500 or --b-decimal point for 1500/, "4\t1 / 2\t3", "1,500 / 250"],
  [/spaces may mark thousands.*--b-delimiter tab or --b-delimiter space/, POINTS, "1\u00a0500 / 2\u00a0500"],
  [/leave out the currency sign/, POINTS, "$1,500.50 / $2,500.25"],
  [/"8 €" is not a number; leave out the currency sign/, "8 €;1;2 / 3 €;4;5"],
  [/"A" is computed on line 1/, "A = 2 * [2 1; 1 3] / b = [1; 2]"],
  [/"A" is computed on line 1/, "A = 2 * [2 1; 1 3] / ", "1 / 2"],
  [/in0: B has decimal commas, so the points here may mark thousands/, "1.500\t2 / 3\t4", "1,5\t2,5 / "],
  [/has a right-hand side already/, "2 1 | 5 / 3 4 | 6", "1 / 2"],
  [/kf.npz: the file holds "K", "f" and "note"; to pick one, pass --name K/, fixture("kf.npz")],
  [/pass --b-name K/, fixture("csr.npz"), fixture("kf.npz")],
  [/no matrix named "g"/, fixture("kf.npz"), "--name", "K", "--b-name", "g"],
])("stops with %s", async (message, ...args) => {
  expect(await linsys("solve", ...given(args))).toMatchObject({
    code: 2,
    out: "",
    err: expect.stringMatching(message),
  });
});

test.each([
  ["ab.npz"],
  ["v7.mat"],
  ["problem.mat"],
  ["octave-text.mat"],
  ["pandas.xlsx"],
  ["calc.xlsx"],
  ["west.tar.gz"],
  ["kf.npz", "--name", "K", "--b-name", "f"],
  ["scipy.hb", fixture("ab.npz")],
])("finds A and b in %s", async (name, ...rest) => {
  expect((await json("solve", fixture(name), ...rest)).x).toEqual(near([2, 3, -1]));
});

test("says which arrays it took, and which it left", async () => {
  expect((await linsys("solve", fixture("ab.npz"))).out).toMatch(
    /Matrix +A in .*ab.npz.*\nRight side +b in /,
  );
  expect((await linsys("solve", fixture("kf.npz"), "--name", "K")).out).toMatch(/also holds "f".*--b-name f/);
  expect(await json("info", fixture("v7.mat"))).toMatchObject({ format: "mat", rows: 3, nonzeros: 8 });
});

test("a note on a file that holds both A and b is given once", async () => {
  const { err } = await linsys(
    "solve",
    ...given(["import numpy / A = [[1, 0], [0, 1]] / b = [2, 3]"]),
    "--json",
  );
  expect(err).toBe("note: in0: text on line 1 is no matrix and is left out\n");
});
