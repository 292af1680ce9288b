// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
// What Netlib's programs leave out: orders above every block size, the mixed drivers' two paths, and the auxiliaries.
import * as lapack from "@linsys/nag-compat/lapack";
import { oracle, randomRows, solveRatio, THRESHOLD, TYPES } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { routines } from "./helpers/calls.ts";
import { checkFamily, FAMILIES, letterOf } from "./helpers/families.ts";
import { netlibForm } from "./helpers/forms.ts";

const { abs, build, conj, mapEntries, norm1, normInf, normMax, times, z } = oracle;

describe.each(TYPES)("$name", (type) => {
  const letter = letterOf(type);

  test.each(FAMILIES.filter((code) => type.complex || code[0] !== "h"))(
    "%s at n = 261, with padding",
    (code) => {
      const uplo = type.single === (FAMILIES.indexOf(code) % 2 === 0) ? "U" : "L";
      const options = type.single
        ? { trans: "C", diag: "U", norm: "I" }
        : { trans: "N", diag: "N", norm: "O" };
      checkFamily(netlibForm, code, type, { n: 261, nrhs: 5, kl: 50, ku: 33, kd: 66, uplo, ...options });
    },
  );

  test("norms match the oracle's, and are 0 for an empty matrix", () => {
    const frobenius = (a) => Math.sqrt(a.flat().reduce((sum, value) => sum + abs(value) ** 2, 0));
    const norms = { 1: norm1, O: norm1, I: normInf, F: frobenius, E: frobenius, M: normMax };
    for (const { name } of routines.filter((routine) => routine.name.startsWith(`${letter}lan`))) {
      const code = name.slice(4);
      for (const [uplo, diag, rows] of [
        ["U", "N", 4],
        ["L", "U", 9],
        ["U", "U", 9],
        ["L", "N", 4],
      ]) {
        const [m, n] = [code === "ge" || code === "tr" ? rows : 6, 6];
        const width = { b: 2, t: 1 }[code[1]] ?? 9;
        const shape = {
          kl: width,
          ku: code === "gb" ? 1 : width,
          mirror: { s: "symmetric", h: "hermitian" }[code[0]],
        };
        const a = mapEntries(randomRows(type, m, n, 1, shape), (value, i, j) => {
          if (code[0] !== "t") return value;
          return i === j ? (diag === "U" ? 1 : value) : i < j === (uplo === "U") ? value : 0;
        });
        const [d, dl, du] = [0, 1, -1].map((k) =>
          a.slice(0, n - Math.abs(k)).map((_, i) => a[i + +(k > 0)]?.[i + +(k < 0)]),
        );
        for (const [norm, exact] of Object.entries(norms)) {
          const given = { norm, uplo, diag, m, n, kl: 2, ku: 1, kd: 2, a, d, dl, du, e: dl };
          const error = Math.abs(netlibForm.call(name, given).info / exact(a) - 1);
          expect(error / type.epsilon, `${name} ${norm}`).toBeLessThan(THRESHOLD);
          expect(netlibForm.call(name, { ...given, n: 0 }).info).toBe(0);
        }
      }
    }
  });

  test.each(["U", "L", "All"])("lacpy and laset touch part %s only", (uplo) => {
    const Type = type.single ? Float32Array : Float64Array;
    const width = type.complex ? 2 : 1;
    for (const [m, n] of [
      [3, 5],
      [5, 3],
    ]) {
      const ld = m + 1;
      const filled = (value) =>
        Type.from({ length: ld * n * width }, (_, p) =>
          value(Math.floor(p / width) % ld, Math.floor(p / width / ld), p),
        );
      const inside = (i, j) => i < m && (uplo === "U" ? i <= j : uplo !== "L" || i >= j);
      const [a, b] = [filled((_i, _j, p) => p), filled(() => -1)];
      lapack[`${letter}lacpy`](uplo, m, n, a, ld, b, ld);
      expect(b).toEqual(filled((i, j, p) => (inside(i, j) ? p : -1)));
      const [alpha, beta] = type.complex
        ? [
            { re: 7, im: 8 },
            { re: 9, im: 10 },
          ]
        : [7, 9];
      lapack[`${letter}laset`](uplo, m, n, alpha, beta, a, ld);
      expect(a).toEqual(filled((i, j, p) => (inside(i, j) ? (i === j ? 9 : 7) + (p % width) : p)));
    }
  });
});

test("laswp swaps a range of rows, forwards or backwards, with any step", () => {
  const swapped = (ipiv, incx) => {
    const a = Float64Array.of(1, 2, 3, 4, 0, 5, 6, 7, 8);
    lapack.dlaswp(2, a, 5, 2, 3, Int32Array.from(ipiv), incx);
    return [...a];
  };
  expect(swapped([0, 3, 4], 1)).toEqual([1, 3, 4, 2, 0, 5, 7, 8, 6]);
  expect(swapped([0, 3, 0, 4], -2)).toEqual([1, 4, 2, 3, 0, 5, 8, 6, 7]);
  expect(swapped([], 0)).toEqual([1, 2, 3, 4, 0, 5, 6, 7, 8]);
});

test("lamch gives the constants of IEEE arithmetic", () => {
  const all = (lamch) => [..."EPSUOBRNML"].map((letter) => lamch(letter));
  expect(all(lapack.dlamch)).toEqual([
    2 ** -53,
    2 ** -52,
    2 ** -1022,
    2 ** -1022,
    Number.MAX_VALUE,
    2,
    1,
    53,
    -1021,
    1024,
  ]);
  expect(all(lapack.slamch)).toEqual([
    2 ** -24,
    2 ** -23,
    2 ** -126,
    2 ** -126,
    2 ** 128 - 2 ** 104,
    2,
    1,
    24,
    -125,
    128,
  ]);
});

describe.each(["dsgesv", "zcgesv", "dsposv", "zcposv"])("%s", (name) => {
  const type = TYPES.find(({ single, complex }) => !single && complex === (name[0] === "z"));
  const definite = (n) => randomRows(type, n, n, n, { mirror: "hermitian", dominant: true });

  function solve(a) {
    const b = randomRows(type, a.length, 2, 7);
    const results = netlibForm.call(name, { uplo: "L", n: a.length, nrhs: 2, a, b });
    if (results.info === 0) expect(solveRatio(a, results.x, b, type.epsilon)).toBeLessThan(THRESHOLD);
    return {
      ...results,
      unchanged: results.a.every((row, i) =>
        row.every((value, j) => j > i || abs(oracle.minus(value, a[i][j])) === 0),
      ),
    };
  }

  test.each([2, 3, 10, 64, 65, 200])("refines from single precision at n = %i, and keeps A", (n) => {
    const { info, iter, unchanged } = solve(definite(n));
    expect([info, unchanged]).toEqual([0, true]);
    expect(iter).toBeGreaterThanOrEqual(1);
    expect(iter).toBeLessThanOrEqual(6);
  });

  test("falls back on an ill-conditioned matrix, and leaves its factors", () => {
    const phase = (i) => (type.complex ? { re: Math.cos(i), im: Math.sin(i) } : z(1));
    const hilbert = build(9, 9, (i, j) =>
      i === j ? 1 / (2 * i + 1) : times(times(phase(i), conj(phase(j))), z(1 / (i + j + 1))),
    );
    const { info, iter, unchanged } = solve(hilbert);
    expect([info, unchanged]).toEqual([0, false]);
    expect([-3, -31]).toContain(iter);
  });

  test("says why it fell back", () => {
    const scaled = (factor) => mapEntries(definite(5), (value) => times(value, z(factor)));
    expect(solve(scaled(1e60))).toMatchObject({ info: 0, iter: -2 });
    expect(solve(scaled(1e-60))).toMatchObject({ info: 0, iter: -3 });
    expect(solve(scaled(0))).toMatchObject({ info: 1, iter: -3 });
  });
});

test("ferr does not depend on the scale of A, even where the rounding error of a residual is subnormal", () => {
  const [plain, tiny] = [1, 2 ** -975].map((scale) => {
    const [a, x, ferr, berr] = [scale, 1, 0, 0].map((value) => Float64Array.of(value));
    const [ipiv, work, iwork] = [Int32Array.of(1), new Float64Array(3), new Int32Array(1)];
    lapack.dgerfs("N", 1, 1, a, 1, a, 1, ipiv, a, 1, x, 1, ferr, berr, work, iwork);
    return ferr[0];
  });
  expect(tiny / plain).toBeCloseTo(1, 10);
});
