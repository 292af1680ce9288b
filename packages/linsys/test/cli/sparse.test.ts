import { expect, test } from "vitest";
import { coordinates, file, json, linsys, toeplitz } from "./helpers.ts";

/** The five-point stencil on a k × k grid, whose unknowns are scattered. `wind` makes it unsymmetric. */
function grid(k, { centre = 4, wind = 0 } = {}) {
  const place = (i, j) => ((i * k + j) * 7919) % (k * k);
  const entries = [];
  for (let i = 0; i < k; i++) {
    for (let j = 0; j < k; j++) {
      const p = place(i, j);
      entries.push([p, p, centre]);
      if (i > 0) entries.push([p, place(i - 1, j), -1 - wind], [place(i - 1, j), p, -1 + wind]);
      if (j > 0) entries.push([p, place(i, j - 1), -1], [place(i, j - 1), p, -1]);
    }
  }
  return entries;
}

const gridFile = (k, options?) => file("grid.mtx", coordinates(k * k, k * k, grid(k, options)));

/** The eigenvalues of the symmetric stencil. */
const spectrum = (k, centre) =>
  Array.from({ length: k * k }, (_, p) =>
    [p % k, Math.floor(p / k)].reduce((sum, m) => sum - 2 * Math.cos(((m + 1) * Math.PI) / (k + 1)), centre),
  );

const farthest = (x, exact) => x.reduce((most, value, i) => Math.max(most, Math.abs(value - exact(i))), 0);

test.each([
  ["sparse-cholesky", {}],
  ["sparse-ldl", { centre: 3.3 }],
  ["sparse-lu", { wind: 0.5 }],
])("solves a mesh by %s, and reports the ordering and the fill", async (method, options) => {
  const entries = grid(20, options);
  const b = new Array(400).fill(0);
  for (const [i, j, value] of entries) b[i] += value * j;
  const files = [gridFile(20, options), file("b.csv", b.join("\n"))];
  const result = await json("solve", ...files);
  expect(result.method).toBe(method);
  expect(farthest(result.x, (i) => i)).toBeLessThan(1e-8);
  const inA = method === "sparse-lu" ? entries.length : (entries.length + 400) / 2;
  expect(result.fill).toBe(result.factorNonzeros / inA);
  expect(result.fill).toBeGreaterThan(1);

  const natural = await json("solve", ...files, "--ordering", "natural");
  expect([result.ordering, natural.ordering]).toEqual(["minimum-degree", "natural"]);
  expect(natural.fill).toBeGreaterThan(result.fill);
  const lines = new RegExp(`\\nOrdering +minimum degree\\nFill +${result.factorNonzeros} entries`);
  for (const command of ["solve", "info"]) expect((await linsys(command, files[0])).out).toMatch(lines);
});

test.each([
  [4, "positive definite"],
  [3.3, "indefinite"],
  [-4, "negative definite"],
])("describes a mesh with %s on its diagonal", async (centre, definiteness) => {
  const eigenvalues = spectrum(12, centre);
  const negative = eigenvalues.filter((value) => value < 0).length;
  const logAbs = eigenvalues.reduce((sum, value) => sum + Math.log(Math.abs(value)), 0);
  const found = await json("info", gridFile(12, { centre }), "--ordering", "nested-dissection");
  expect(found).toMatchObject({
    nonzeros: 5 * 144 - 48,
    symmetry: "symmetric",
    definiteness,
    ordering: "nested-dissection",
    det: { sign: negative % 2 ? -1 : 1, logAbs: expect.closeTo(logAbs, 8) },
  });
  if (negative > 0) expect(found.inertia).toEqual({ positive: 144 - negative, negative, zero: 0 });
});

test("solves a mesh that is too large to store in full", async () => {
  const k = process.env.LINSYS_CHECK_ALL === "1" ? 1000 : 220;
  const { n, x } = await json("solve", gridFile(k));
  expect(n).toBe(k * k);
  expect(farthest(x, () => 1)).toBeLessThan(1e-9);
});

test("describes what a few bytes declare, without storing it", async () => {
  const wide = await json("info", file("w.mtx", coordinates(400_000, 400_001, [[0, 0, -2]])));
  expect(wide).toMatchObject({
    rows: 400_000,
    cols: 400_001,
    nonzeros: 1,
    structure: "rectangular",
    norm1: 2,
  });
  const square = file("s.mtx", coordinates(400_000, 400_000, [[0, 300_000, 2]]));
  expect((await json("info", square)).det.sign).toBe(0);
  expect(await linsys("solve", square)).toMatchObject({
    code: 1,
    err: expect.stringMatching(/column 1 is all zeros/),
  });
});

test("takes b from the last column of a sparse table", async () => {
  const entries = grid(12, { wind: 0.5 });
  const table = [...entries, ...entries.map(([i, , value]) => [i, 144, 2 * value])];
  const { x, method } = await json("solve", file("t.mtx", coordinates(144, 145, table)), "--augmented");
  expect([method, farthest(x, () => 2) < 1e-12]).toEqual(["sparse-lu", true]);
});

test.each([
  ["cholesky", toeplitz(9, { "-5": 1, 0: 4, 5: 1 })],
  ["tridiagonal-lu", toeplitz(200, { "-1": 1, 0: 4, 1: 2 })],
  ["cyclic", toeplitz(200, { "-199": 1, "-1": 1, 0: 4, 1: 2, 199: 1 })],
  ["band-lu", toeplitz(200, { "-2": 1, "-1": 1, 0: 5, 1: 2 })],
  [
    "lu",
    toeplitz(100, Object.fromEntries(Array.from({ length: 61 }, (_, k) => [k - 30, k === 30 ? 99 : k / 50]))),
  ],
])("a coordinate file that suits %s goes to it", async (method, text) => {
  const result = await json("solve", file("a.mtx", text));
  expect([result.method, result.ordering]).toEqual([method, undefined]);
});

test("a sparse matrix with no unique solution is refused by solve, and described by info", async () => {
  // Rows 2 and 3 have entries only in column 71.
  const entries = Array.from({ length: 120 }, (_, i) => [i, i === 1 || i === 2 ? 70 : i, 1]);
  const path = file("u.mtx", coordinates(120, 120, [...entries, [119, 1, 1], [119, 2, 1]]));
  expect(await linsys("solve", path)).toMatchObject({
    code: 1,
    out: "",
    err: expect.stringMatching(/singular/),
  });
  expect((await json("info", path)).det.sign).toBe(0);
});

test("an ordering does not go with a band", async () => {
  const { code, err } = await linsys("solve", gridFile(12), "--ordering", "natural", "--structure", "band");
  expect([code, err]).toEqual([
    2,
    expect.stringMatching(/--ordering is for the sparse methods, which --structure band/),
  ]);
});
