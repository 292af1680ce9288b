import { analyseUnsymmetric, blockTriangularForm, maximumTransversal } from "@linsys/sparse/internal";
import { circuitProblem, seeded, shuffled } from "@linsys/testing";
import { expect, test } from "vitest";
import {
  countOf,
  entriesOf,
  factorPattern,
  isPermutation,
  listed,
  patternOf,
  randomPattern,
  range,
  SHAPES,
  scrambled,
} from "./support.ts";

/** The size of a maximum matching, by augmenting paths. */
function structuralRank(a) {
  const colOfRow = new Map();
  const augment = (j, seen) =>
    a.rowIndices.subarray(a.colStarts[j], a.colStarts[j + 1]).some((i) => {
      if (seen.has(i)) return false;
      seen.add(i);
      return (!colOfRow.has(i) || augment(colOfRow.get(i), seen)) && colOfRow.set(i, j);
    });
  return range(a.cols).filter((j) => augment(j, new Set())).length;
}

function expectMatching(a, rank) {
  const found = maximumTransversal(a);
  const pairs = range(a.cols).filter((j) => found.rowOfCol[j] >= 0);
  expect([found.rank, pairs.length, found.colOfRow.filter((j) => j >= 0).length]).toEqual([rank, rank, rank]);
  const isEntry = (i, j) => a.rowIndices.subarray(a.colStarts[j], a.colStarts[j + 1]).includes(i);
  expect(pairs.every((j) => found.colOfRow[found.rowOfCol[j]] === j && isEntry(found.rowOfCol[j], j))).toBe(
    true,
  );
  return found;
}

test("the transversal is a maximum matching, for any shape and rank", () => {
  for (let seed = 0; seed < 600; seed++) {
    const next = seeded(seed);
    const rows = Math.floor(next() * (seed % 10 ? 25 : 300));
    const a = randomPattern(rows, seed % 3 ? rows : Math.floor(next() * 2 * rows + 1), 5 * next(), seed);
    expectMatching(a, structuralRank(a));
  }
});

test("the transversal leaves the diagonal alone but for the sources of a circuit", () => {
  const { rowOfCol } = expectMatching(patternOf(circuitProblem(5000)), 5005);
  expect(rowOfCol.filter((i, j) => i !== j).length).toBe(10);
});

test("the blocks are the strong components, in an order that makes the matrix upper triangular", () => {
  for (let seed = 0; seed < 200; seed++) {
    const next = seeded(seed);
    const n = seed % 40;
    const extra = entriesOf(randomPattern(n, n, 2.5 * next(), seed));
    const a = scrambled(
      n,
      (put) => [range(n).map((i) => put(i, i)), extra.map(([i, j]) => put(i, j))],
      seed,
      seed + 1,
    );
    const { colOfRow } = maximumTransversal(a);
    const { blockOf, blockStarts } = blockTriangularForm(a, colOfRow);

    const reaches = range(n).map((i) => range(n).map((j) => i === j));
    for (const [i, j] of entriesOf(a)) reaches[colOfRow[i]][j] = true;
    for (const k of range(n))
      for (const row of reaches) if (row[k]) for (const j of range(n)) row[j] ||= reaches[k][j];
    const isRight = (i, j) =>
      (reaches[i][j] && reaches[j][i]) === (blockOf[i] === blockOf[j]) &&
      (!reaches[i][j] || blockOf[i] <= blockOf[j]);
    expect(range(n).every((i) => range(n).every((j) => isRight(i, j)))).toBe(true);
    expect([...blockStarts]).toEqual(
      range(new Set(blockOf).size + 1).map((b) => blockOf.filter((own) => own < b).length),
    );

    const given = shuffled(n, seed);
    for (const ordering of ["auto", "natural", "nested-dissection", given]) {
      for (const leastSymmetry of [0, Number.POSITIVE_INFINITY]) {
        const plan = analyseUnsymmetric(a, colOfRow, { ordering, leastSymmetry });
        const { rowOrder, colOrder, coupled, analysis } = plan;
        expect([isPermutation(colOrder, n), plan.anyPivots]).toEqual([true, leastSymmetry > 0]);
        expect(colOrder.map((j) => blockOf[j])).toEqual(blockOf.toSorted());
        expect(rowOrder.map((i) => colOfRow[i])).toEqual(colOrder);
        const isCoupled = (j) => blockOf.indexOf(blockOf[j]) !== blockOf.lastIndexOf(blockOf[j]);
        expect(analysis.order.map((u) => coupled[u])).toEqual(colOrder.filter(isCoupled));
        if (plan.anyPivots) continue;
        const edges = entriesOf(a)
          .map(([i, j]) => [colOfRow[i], j])
          .filter(([i, j]) => blockOf[i] === blockOf[j]);
        const lower = countOf(factorPattern(edges, ordering === given ? given : colOrder));
        expect(plan.entries).toBe(2 * lower - n + a.rowIndices.length - edges.length);
      }
    }
  }
});

test("a pattern that is far from symmetric is ordered for any pivots", () => {
  const plans = [false, true].map((mirror) => {
    const a = listed(50, 50, (put) =>
      range(50).map((i) => [put(i, i), put(i, (i + 1) % 50), mirror && put((i + 1) % 50, i)]),
    );
    return analyseUnsymmetric(a, maximumTransversal(a).colOfRow);
  });
  expect(plans).toMatchObject([
    { symmetry: 0, anyPivots: true },
    { symmetry: 1, anyPivots: false },
  ]);
});

const N = 100_000;
const withDiagonal = (shape, mirror) => (put) => {
  SHAPES.diagonal(N, put);
  shape(N, (i, j) => [put(i, j), mirror && put(j, i)]);
};

// Rows and columns are shuffled apart, so the diagonal is no help, and the paths are as long as the matrix.
test.each([
  ["bidiagonal", withDiagonal(SHAPES.chain), N],
  ["tridiagonal", withDiagonal(SHAPES.chain, true), 1],
  ["cycle", withDiagonal((n, put) => [SHAPES.chain(n, put), put(0, n - 1)]), 1],
  ["arrowhead", withDiagonal(SHAPES.star, true), 1],
  ["triangular grid", withDiagonal(SHAPES.grid), N],
  ["grid", withDiagonal(SHAPES.grid, true), 1],
])("a shuffled %s of 100 000 is matched and split", (_, list, blocks) => {
  const a = scrambled(N, list, 1, 2);
  expect(blockTriangularForm(a, expectMatching(a, N).colOfRow).blockStarts.length - 1).toBe(blocks);
});

test("a long singular chain and a singular star end quickly, and can be cancelled", () => {
  const chain = scrambled(N + 1, (put) => SHAPES.chain(N + 1, (i, j) => [put(i, j), put(j, i)]), 1, 2);
  expectMatching(chain, N);
  expectMatching(
    listed(N, N, (put) => SHAPES.star(N, (i, j) => [put(i, j), put(j, i)])),
    2,
  );
  const cancel = () => {
    throw new Error("cancelled");
  };
  expect(() => maximumTransversal(chain, cancel)).toThrow("cancelled");
});
