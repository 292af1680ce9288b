// Reading a table for a fit.
import { openInput, readSystem } from "@linsys/io/internal";
import { expect, test } from "vitest";
import { lines } from "./helpers.ts";

function read(a, b?, options = {}) {
  const open = (name, text) => text && openInput(name, lines(text), {});
  const system = readSystem(open("A", a), open("B", b), { rectangular: true, ...options });
  return { ...system, a: system.a.toArray(), b: system.b.toArray().flat() };
}

const augmented = { augmented: true };
const a = [
  [4, 1, 7],
  [2, 5, 1],
  [3, 3, 6],
  [9, 1, 1],
];
const ROWS = a.join(" / ");
const b = [5, 6, 7, 8];
const TABLE = a.map((row, i) => [...row, b[i]]).join(" / ");

test.each([
  [ROWS, "5 6 7 8", {}],
  [TABLE, undefined, augmented],
  [TABLE, undefined, { augmented: "auto" }],
  [TABLE.replace(/,(\d)(?= |$)/g, " | $1"), undefined, {}],
  [`0,1,2 / ${ROWS}`, "5 / 6 / 7 / 8", {}],
  [`0,1,2 / ${ROWS}`, "0 / 5 / 6 / 7 / 8", { header: true }],
  [`0,1,2,3 / ${TABLE}`, undefined, { ...augmented, header: true }],
])("reads %s beside %s with %j", (textA, textB, options) => {
  expect(read(textA, textB, options)).toMatchObject({ a, b });
});

test("with no b, it is the sum of the columns", () => {
  expect(read(ROWS)).toMatchObject({ a, b: [12, 8, 12, 11], originOfB: "ones" });
});

test("names the columns, and keeps a last one that is a total", () => {
  expect(read("u,v,Total / 1,2,3 / 2,5,7 / 4,4,8", undefined, augmented)).toMatchObject({
    b: [3, 7, 8],
    unknownLabels: ["u", "v"],
    lastLabel: "Total",
  });
});

test("a first row that counts is an equation where b or the first column shows it", () => {
  expect(read(`0,1,2 / ${ROWS}`, "1 / 5 / 6 / 7 / 8").a).toEqual([[0, 1, 2], ...a]);
  expect(read("0,1 / 1,3 / 2,5", undefined, augmented)).toMatchObject({ b: [1, 3, 5], notes: [] });
  expect(read("0,1 / 4,3 / 2,5", undefined, augmented).notes[0]).toMatch(/0, 1, is kept as an equation/);
});

test.each([
  [/header that pandas writes/, `0,1,2,3 / ${TABLE}`, undefined, augmented],
  [/header that pandas writes/, `0,1,2 / ${ROWS}`, "0 / 5 / 6 / 7 / 8", {}],
  [/A needs 4 rows/, ROWS, "1 / 2 / 3", {}],
  [/needs a column for A and one for b/, "1 / 2 / 3", undefined, augmented],
  [/part of A, pass \{ labels: false \}/, "Data / 1 6 / 2 5 / 3 7", undefined, augmented],
  [/right-hand side already/, "1 2 | 3 / 4 5 | 6 / 7 8 | 9", "1 2 3", {}],
])("stops with %s", (message, textA, textB, options) => {
  expect(() => read(textA, textB, options)).toThrow(message);
});

test("says so when a row of means is kept", () => {
  expect(read("p,1,6 / q,3,8 / Mean,2,7", undefined, augmented).notes[0]).toMatch(/"Mean", is kept/);
});
