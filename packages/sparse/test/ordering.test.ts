import {
  analyseColumns,
  analyseSymmetric,
  assemblyTree,
  graphOf,
  readOrdering,
} from "@linsys/sparse/internal";
import { circuitProblem, cubeProblem, errorOf, gridProblem, seeded, squareProblem } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { entriesOf, isPermutation, patternOf, randomPattern, range, SHAPES, scrambled } from "./support.ts";

const analyse = (a, ordering, workFactor) => analyseSymmetric(graphOf(a), { ordering, workFactor });

/** The entries of L under minimum degree with exact degrees, on the filled graph itself. */
function exactMinimumDegree(a) {
  const beside = new Map(range(a.cols).map((v) => [v, new Set()]));
  for (const [i, j] of entriesOf(a)) if (i !== j) [beside.get(i).add(j), beside.get(j).add(i)];
  let entries = 0;
  while (beside.size > 0) {
    const [v, clique] = [...beside].reduce((best, next) => (next[1].size < best[1].size ? next : best));
    entries += clique.size + 1;
    beside.delete(v);
    for (const u of clique) {
      beside.get(u).delete(v);
      for (const w of clique) if (w !== u) beside.get(u).add(w);
    }
  }
  return entries;
}

test.each([
  ["a square", () => patternOf(squareProblem(30))],
  ["a cube", () => patternOf(cubeProblem(9))],
  ["a circuit", () => patternOf(circuitProblem(1000))],
  ["a random graph", () => randomPattern(600, 600, 2, 1)],
  ["a mesh with twins", () => scrambled(900, (put) => SHAPES.twins(900, put))],
  [
    "a wide band",
    () =>
      scrambled(600, (put) => range(600).map((i) => range(Math.min(i, 130)).map((d) => put(i, i - d - 1)))),
  ],
  [
    "a mesh with hubs",
    () =>
      scrambled(905, (put) => [
        SHAPES.grid(900, put),
        range(900).map((i) => put(i, 900 + Math.floor(i / 180))),
      ]),
  ],
])("on %s, both orderings come close to exact minimum degree, or beat it", (name, make) => {
  const a = make();
  const exact = exactMinimumDegree(a);
  expect(analyse(a, "minimum-degree").entries).toBeLessThan(1.1 * exact);
  // A band has no fill in its own order, and any cut through it makes some.
  if (name !== "a wide band") expect(analyse(a, "nested-dissection").entries).toBeLessThan(1.3 * exact);
});

// The entries of L that CHOLMOD 5.3 reports for the same matrices: with AMD for the square, and METIS for the cube.
test.each([
  ["square", () => squareProblem(300), "minimum-degree", 3_355_515],
  ["cube", () => cubeProblem(30), "nested-dissection", 4_184_982],
])("auto makes less fill than CHOLMOD on the %s", (_, make, ordering, entries) => {
  const analysis = analyse(patternOf(make()));
  expect(analysis.ordering).toBe(ordering);
  expect(analysis.entries).toBeLessThan(entries);
});

test("auto dissects when the work is worth it, and keeps the better order", () => {
  const cube = patternOf(cubeProblem(14));
  expect([1, 8].map((factor) => analyse(cube, "auto", factor).ordering)).toEqual([
    "minimum-degree",
    "nested-dissection",
  ]);
  const chain = scrambled(1000, (put) => SHAPES.chain(1000, put));
  expect(analyse(chain, "auto", 1e9)).toMatchObject({ ordering: "minimum-degree", entries: 1999 });
});

test("coarsening finds the plane across a 27-point cube, which no breadth-first front is", () => {
  const steps = range(27)
    .slice(14)
    .map((t) => [Math.floor(t / 9) - 1, (Math.floor(t / 3) % 3) - 1, (t % 3) - 1]);
  const tree = assemblyTree(analyse(patternOf(gridProblem([13, 13, 13], steps)), "nested-dissection"));
  const largestBorder = Math.max(
    ...range(tree.parent.length)
      .filter((s) => tree.parent[s] === tree.parent.length - 1)
      .map((s) => tree.borderStarts[s + 1] - tree.borderStarts[s]),
  );
  // The last front holds the first separator, and the second one of one half.
  expect(largestBorder).toBeLessThanOrEqual(13 * 13 + 6 * 13);
  expect(tree.largestFront).toBeLessThanOrEqual(1.5 * 13 * 13);
});

test("any graph with hubs, twins and loose parts gets a permutation", () => {
  for (let seed = 0; seed < 60; seed++) {
    const next = seeded(seed);
    const below = (count) => Math.floor(next() * count);
    const n = 150 + below(1000);
    const a = scrambled(
      n,
      (put) => {
        for (let t = below(3 * n); t > 0; t--) put(t % n, Math.max(0, (t % n) - below(12)));
        for (let groups = below(6); groups > 0; groups--) {
          const [first, copies, leaves] = [
            below(n - 20),
            1 + below(20),
            range(below(400)).map(() => below(n)),
          ];
          for (const leaf of leaves)
            for (let c = 0; c < copies; c++) if (seed % 2 || next() < 0.7) put(first + c, leaf);
        }
      },
      seed,
    );
    for (const ordering of ["minimum-degree", "nested-dissection"])
      expect(isPermutation(analyse(a, ordering).order, n)).toBe(true);
    expect(isPermutation(analyseColumns(a).order, n)).toBe(true);
  }
});

test("a band and a tree that span many windows get no fill", () => {
  const n = 30_000;
  const band = scrambled(n, (put) =>
    range(n).map((i) => range(Math.min(i, 4)).map((d) => put(i, i - d - 1))),
  );
  expect(analyse(band).entries).toBe(5 * n - 10);
  const next = seeded(1);
  const tree = scrambled(n, (put) =>
    range(n).map((i) => put(i, Math.max(0, i - 1 - Math.floor(9 * next())))),
  );
  expect(analyse(tree).entries).toBe(2 * n - 1);
});

// A method that recursed along these, or took quadratic time, would not finish.
describe.each([
  ["diagonal", 1],
  ["chain", 2],
  ["star", 2],
  ["pairs", 1.5],
  ["tree", 2],
  ["arrowhead", 4],
  ["wheels", 3.1],
])("%s of 100 000", (name, perColumn) => {
  test("is ordered with hardly any fill", () => {
    const n = 100_000;
    const a = scrambled(n, (put) => SHAPES[name](n, put));
    const analysis = analyse(a);
    expect(analysis.entries).toBeLessThanOrEqual(perColumn * n);
    expect(isPermutation(assemblyTree(analysis).order, n)).toBe(true);
    expect(analyse(a, "nested-dissection").entries).toBeLessThanOrEqual(1.5 * perColumn * n);
    expect(isPermutation(analyseColumns(a).order, n)).toBe(true);
  });
});

describe("the caller's ordering", () => {
  test("is a name, or a permutation that is copied", () => {
    expect([undefined, "natural"].map((ordering) => readOrdering(ordering, 3))).toEqual(["auto", "natural"]);
    const given = Int32Array.of(2, 0, 1);
    expect(readOrdering(given, 3)).not.toBe(given);
    for (const form of [given, [2, 0, 1], Float64Array.from(given)])
      expect(readOrdering(form, 3)).toEqual(given);
  });

  test.each([
    ["amd", "argument", '"minimum-degree", "nested-dissection" or a permutation of the 3 unknowns'],
    [null, "argument", "not null"],
    [[0, 1], "shape", "ordering has 2 entries"],
    [[1, 2, 3], "argument", "ordering[2] is 3."],
    [[0, -1, 1], "argument", "ordering[1] is -1."],
    [[0, 1.5, 2], "argument", "ordering[1] is 1.5."],
    [[0, "1", 2], "argument", 'ordering[1] is "1".'],
    [[1, 0, 1], "argument", "ordering[2] is 1, as ordering[0] is."],
  ])("%j is refused", (ordering, code, message) => {
    expect(errorOf(() => readOrdering(ordering, 3))).toMatchObject({
      code,
      message: expect.stringContaining(message),
    });
  });
});
