// Random combinations of structure, form, element type and options, on storage that is full of NaN.
import * as bandPackage from "@linsys/band";
import { fillView, Workspace } from "@linsys/core/internal";
import * as general from "@linsys/general";
import * as hermitian from "@linsys/hermitian";
import { KeptStorage } from "@linsys/refine/internal";
import {
  inverseRatio,
  oracle,
  plain,
  randomRows,
  seeded,
  solveRatio,
  THRESHOLD,
  TYPES,
} from "@linsys/testing";
import * as triangular from "@linsys/triangular";
import * as tridiag from "@linsys/tridiag";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import * as linsys from "../src/index.ts";

const { band, matrix, packed, tridiagonal, vector } = linsys;
/** Entries that single precision holds exactly, so that any array type gives the same matrix. */
const [, REAL, , COMPLEX] = TYPES;
const list = (n, entry) => Array.from({ length: Math.max(0, n) }, (_, i) => entry(i));
const isZero = ({ re, im }) => re === 0 && im === 0;

beforeAll(() => {
  for (const { prototype } of [KeptStorage, Workspace]) {
    for (const name of ["matrix", "array", "integers", "doubles"].filter((name) => name in prototype)) {
      const allocate = prototype[name];
      vi.spyOn(prototype, name).mockImplementation(function (...size) {
        const room = allocate.apply(this, size);
        if (name === "matrix") fillView(room, Number.NaN, Number.NaN);
        else room.fill(name === "integers" ? 0x7fffffff : Number.NaN);
        return room;
      });
    }
  }
});
afterAll(() => vi.restoreAllMocks());

function chooser(seed) {
  const next = seeded(seed);
  return (...choices) => choices[Math.floor(next() * choices.length)];
}

function asVector(pick, values) {
  const Typed = pick(Float64Array, Float32Array);
  if (values.some(({ im }) => im !== 0))
    return pick(values, vector(Typed.from(values.flatMap(({ re, im }) => [re, im])), { complex: true }));
  const reals = values.map(({ re }) => re);
  return pick(reals, Typed.from(reals), vector(Typed.from(reals)));
}

function asDense(pick, type, a) {
  const [rows, cols] = [a.length, a[0].length];
  const order = pick("row-major", "column-major", undefined);
  if (!order) return plain(type, a);
  const entries = (order === "row-major" ? a : oracle.op(a)).flat();
  const data = entries.flatMap(({ re, im }) => (type.complex ? [re, im] : [re]));
  return matrix(pick(Float64Array, Float32Array).from(data), { rows, cols, order, complex: type.complex });
}

/** A matrix of the structure. Some of its diagonals are zero, and some of a complex one are real. */
function randomSystem(pick, type, n, structure, uplo) {
  const width = () => (structure === "tridiagonal" ? pick(0, 1, 1, 1) : pick(0, 1, 2, 3, 7, 20, n, n));
  const mirror = { hermitian: "hermitian", "positive-definite": "hermitian", symmetric: "symmetric" }[
    structure
  ];
  const kl = structure === "triangular" && uplo === "upper" ? 0 : width();
  const ku = mirror ? kl : structure === "triangular" && uplo === "lower" ? 0 : width();
  const full = randomRows(type, n, n, pick(1, 2, 3, 4), { kl, ku, mirror, dominant: true });
  const [absent, real] = [pick(1, 2, 3, -1, -1), pick(1, 2, -1)];
  const signs = list(n, () => (structure === "positive-definite" ? 1 : pick(1, 1, -1)));
  // A smaller diagonal makes the methods pivot.
  const weight =
    ["triangular", "positive-definite"].includes(structure) || kl * ku === 0 ? 1 : pick(1, 1 / 8);
  const corner = structure === "tridiagonal" && n > 3 ? pick(0, 0.5) : 0;
  return oracle.mapEntries(full, (value, i, j) => {
    if (i === j) return signs[i] * weight * value.re;
    if (corner && Math.abs(i - j) === n - 1) return i > j ? corner : -corner;
    return Math.abs(i - j) === absent ? 0 : Math.abs(i - j) === real ? value.re : value;
  });
}

/** A in a random form. With `uplo`, the other triangle is left out or spoiled. */
function randomForm(pick, type, a, uplo) {
  const n = a.length;
  const read = (k) => !uplo || (uplo === "upper" ? k >= 0 : k <= 0);
  const diagonal = (k) => list(n - Math.abs(k), (t) => a[t - Math.min(k, 0)][t + Math.max(k, 0)]);
  const offsets = list(2 * n + 3, (t) => t - n - 1);
  const wide = offsets.filter((k) => Math.abs(k) > 1 && !diagonal(k).every(isZero));
  const cyclic = wide.length > 0 && wide.every((k) => Math.abs(k) === n - 1);
  const form = pick("dense", "band", uplo ? "packed" : "dense", wide.length > 0 ? "band" : "tridiagonal");
  if (cyclic || form === "tridiagonal") {
    const [lower, main, upper] = [-1, 0, 1].map((k) => asVector(pick, diagonal(k)));
    const [topRight, bottomLeft] = cyclic
      ? [a[0][n - 1], a[n - 1][0]].map((z) => (z.im ? z : z.re))
      : [pick(0, undefined)];
    return tridiagonal({ lower, diagonal: main, upper, topRight, bottomLeft });
  }
  if (form === "band") {
    const given = offsets.filter((k) => (read(k) && !diagonal(k).every(isZero)) || pick(0, 0, 0, 1));
    return band({ n, diagonals: Object.fromEntries(given.map((k) => [k, asVector(pick, diagonal(k))])) });
  }
  if (form === "packed") {
    const columns = oracle.op(a).map((column, j) => column.filter((_, i) => read(j - i)));
    return packed(asVector(pick, columns.flat()), { uplo });
  }
  return asDense(
    pick,
    type,
    oracle.mapEntries(a, (value, i, j) => (read(j - i) ? value : Number.NaN)),
  );
}

const PACKAGES = {
  general: [general],
  band: [bandPackage],
  tridiagonal: [tridiag],
  triangular: [triangular],
  hermitian: [hermitian],
  symmetric: [hermitian],
  "positive-definite": [hermitian, bandPackage],
};

function trial(seed) {
  const pick = chooser(seed);
  linsys.configure({ wasm: pick(true, true, false) });
  const n = pick(1, 2, 2, 3, 4, 5, 9, 17, 26, 50, 70);
  const [type, typeB] = [pick(REAL, COMPLEX), pick(REAL, REAL, COMPLEX)];
  const structure = pick(...Object.keys(PACKAGES));
  const side = pick("lower", "upper");
  const auto = pick(true, false, false);
  const uplo =
    auto || ["general", "band", "tridiagonal"].includes(structure) ? undefined : pick(side, undefined);
  const solver = auto ? linsys : pick(linsys, ...PACKAGES[structure]);
  const precision = pick("double", "double", "single", "mixed", "extra");
  const describing = { structure: auto ? undefined : structure, uplo, precision };
  const [earlier, a] = [0, 1].map(() => randomSystem(pick, type, n, structure, side));
  const input = randomForm(pick, type, a, uplo);

  const transpose = pick(false, false, true, "conjugate");
  const right = pick(false, false, true);
  const b = randomRows(typeB, n, pick(1, 1, 2, 5, 9), seed);
  const flat = b[0].length === 1 && pick(true, false);
  const rhs = flat ? asVector(pick, b.flat()) : asDense(pick, typeB, oracle.op(b, right));
  const inPlace = (typeB.complex || !type.complex) && pick(true, false, false);
  const how = { transpose, side: right ? "right" : "left", out: inPlace ? rhs : undefined };
  const check = pick(true, false);
  const kept = () =>
    solver.factor(randomForm(pick, type, earlier, uplo), { ...describing, check }).refactor(input);
  const x = pick(
    () => solver.solve(input, rhs, { ...describing, ...how, check }),
    () => solver.solveWithBounds(input, rhs, { ...describing, ...how }).x,
    () => kept().solve(rhs, how),
    () => {
      const f = kept();
      const epsilon = precision === "single" ? 2 ** -23 : 2 ** -52;
      expect(inverseRatio(a, f.inverse(), epsilon)).toBeLessThan(THRESHOLD);
      expect(Math.abs(f.det().logAbs - oracle.eliminate(a, b).logAbs) * f.rcond()).toBeLessThan(
        THRESHOLD * n * epsilon,
      );
      return f.solve(rhs, how);
    },
    () => solver.solveWithBounds(input, rhs, { ...how, factors: kept() }).x,
  )();

  const single = precision === "single" || (x.data ?? x).BYTES_PER_ELEMENT === 4;
  const solution = oracle.op(oracle.rowsOf(x), right && !flat);
  return solveRatio(oracle.op(oracle.op(a, transpose), right), solution, b, single ? 2 ** -23 : 2 ** -52);
}

test.each(list(8, (i) => 250 * i))("250 combinations from seed %i all solve", (first) => {
  for (let seed = first; seed < first + 250; seed++)
    expect(trial(seed), `seed ${seed}`).toBeLessThan(THRESHOLD);
});
