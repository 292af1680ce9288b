import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { backend } from "@linsys/core";
import { settings } from "@linsys/core/internal";
import * as general from "@linsys/general";
import * as hermitian from "@linsys/hermitian";
import { errorOf, expectSolves, oracle, plain, randomRows, TYPES } from "@linsys/testing";
import * as triangular from "@linsys/triangular";
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { nativeEngine } from "../src/engine.ts";
import { stopNativeBlas, useNativeBlas } from "../src/index.ts";
import { type Library, usualPaths } from "../src/library.ts";
import { library } from "./library.ts";

afterEach(() => {
  stopNativeBlas();
  vi.unstubAllEnvs();
});

describe("refusals", () => {
  const folder = mkdtempSync(join(tmpdir(), "linsys-native-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  test("a missing library, or a file that is none, gets advice", () => {
    writeFileSync(join(folder, "text.so"), "not a library");
    for (const path of [join(folder, "absent.so"), join(folder, "text.so")]) {
      expect(errorOf(() => useNativeBlas({ path }))).toMatchObject({
        code: "argument",
        message: expect.stringMatching(/cannot load.*Install OpenBLAS/s),
      });
      vi.stubEnv("LINSYS_BLAS", path);
      expect(errorOf(() => useNativeBlas()).message).toMatch(/cannot load/);
    }
    expect(backend().kernels).not.toBe("native");
  });

  test.each([{ path: 3 }, { path: "" }, { file: "x" }, "libopenblas.so"])("the options %j", (options) => {
    expect(errorOf(() => useNativeBlas(options as never)).message).toMatch(/path/);
  });

  const hasCompiler = process.platform !== "win32" && spawnSync("cc", ["--version"]).status === 0;
  test.skipIf(!hasCompiler).each([
    ["wide", "long long idamax_(long long *n) { return *n < 1 ? 0 : 2; }", /64-bit integers.*Install/],
    ["suffixed", "long long idamax_64_(void) { return 0; }", /64-bit integers/],
    ["partial", "int idamax_(int *n) { return *n; } void dgemm_(void) {}", /no dgetrf/],
    ["unrelated", "int other(void) { return 0; }", /not a BLAS/],
  ])("a %s library", (name, input, message) => {
    const path = join(folder, `${name}.so`);
    expect(spawnSync("cc", ["-shared", "-fPIC", "-x", "c", "-o", path, "-"], { input }).status).toBe(0);
    expect(errorOf(() => useNativeBlas({ path })).message).toMatch(message);
    expect(backend().kernels).not.toBe("native");
  });
});

test("the search covers OpenBLAS, MKL and Accelerate", () => {
  expect(usualPaths("linux", { CONDA_PREFIX: "/env", MKLROOT: "/mkl" })).toEqual(
    expect.arrayContaining(["libopenblas.so.0", "/env/lib/libopenblas.so.0", "/mkl/lib/libmkl_rt.so.2"]),
  );
  expect(usualPaths("darwin", {}).at(-1)).toMatch(/Accelerate$/);
  expect(usualPaths("win32", {})).toContain("libopenblas.dll");
});

describe.skipIf(!library)("with a library", () => {
  const { path, call } = library ?? ({} as Library);
  const calls = new Set<string>();
  const watch = (shortOfStack: boolean) => {
    calls.clear();
    settings().engine = nativeEngine({
      path,
      shortOfStack,
      call(name, ...args) {
        calls.add(name.slice(1));
        call(name, ...args);
      },
    });
  };
  beforeEach(() => watch(false));

  test("it is switched on and off, and factors outlive it", () => {
    const a = plain(TYPES[0], randomRows(TYPES[0], 60, 60, 1, { dominant: true }));
    const b = a.map((row) => row[0]);
    stopNativeBlas();
    const own = general.solve(a, b);
    expect(useNativeBlas({ path })).toEqual({ path });
    errorOf(() => useNativeBlas({ path: "none" }));
    expect(backend().kernels).toBe("native");
    const f = general.factor(a);
    stopNativeBlas();
    expect(backend().kernels).toMatch(/^(addon|wasm)$/);
    expect(f.solve(b)[0]).toBeCloseTo(1, 14);
    expect(general.solve(a, b)).toEqual(own);
  });

  test.each(TYPES)("every dense structure goes native in $name", (type) => {
    const cases = [
      [general, {}, "getrf"],
      [triangular, { ku: 0, dominant: true }, "trsm"],
      [hermitian, { mirror: "hermitian", dominant: true }, "potrf"],
      [hermitian, { mirror: "hermitian" }, type.complex ? "hetrs" : "sytrs"],
    ] as const;
    for (const [solvers, shape, routine] of cases) {
      const a = randomRows(type, 30, 30, 2, shape);
      calls.clear();
      expectSolves(solvers, type, a, plain(type, a));
      expect(calls).toContain(routine);
    }
  });

  test.each([
    ["LU", general, {}, ["getrf", "trsv"]],
    ["Cholesky", hermitian, { mirror: "hermitian", dominant: true }, ["potrf", "trsv"]],
    ["Bunch-Kaufman", hermitian, { mirror: "hermitian" }, ["sytrf", "sytrs"]],
  ] as const)("%s with one right-hand side goes to the library whole", (_name, solvers, shape, routines) => {
    const a = plain(TYPES[0], randomRows(TYPES[0], 150, 150, 2, shape));
    expect(
      solvers.solve(
        a,
        a.map((row) => row[0]),
        { check: false },
      )[0],
    ).toBeCloseTo(1, 10);
    expect([...calls]).toEqual(routines);
  });

  test("with little stack, LU avoids the threaded routine", () => {
    watch(true);
    const a = randomRows(TYPES[0], 30, 30, 2);
    expectSolves(general, TYPES[0], a, plain(TYPES[0], a));
    expect([calls.has("getrf"), calls.has("getrf2")]).toEqual([false, true]);
  });

  test.each(TYPES)("subnormal pivots are divided by, even unchecked, in $name", (type) => {
    const unit = 2 ** (type.single ? -134 : -1030);
    const cases = [
      [general, {}, {}],
      [triangular, { ku: 0 }, {}],
      [hermitian, { mirror: "hermitian" }, {}],
      [hermitian, { mirror: "symmetric" }, { structure: "symmetric" }],
    ] as const;
    for (const [solvers, shape, options] of cases) {
      const whole = randomRows(type, 50, 50, 3, { ...shape, dominant: true });
      const a = plain(
        type,
        oracle.mapEntries(whole, ({ re, im }) => ({ re: re * unit, im: im * unit })),
      );
      const x = solvers.solve(a, a, { ...options, precision: type.precision, check: false } as never);
      const error = oracle.normMax(oracle.subtract(oracle.rowsOf(x), oracle.identity(50)));
      expect(error).toBeLessThan(1000 * type.epsilon);
    }
  });

  test("progress is reported during the factorization, and can cancel it", () => {
    const a = plain(TYPES[0], randomRows(TYPES[0], 300, 300, 4));
    const onProgress = (fraction: number) => {
      if (fraction > 0.2 && fraction < 0.8) throw new Error("cancelled");
    };
    expect(() => general.factor(a, { onProgress })).toThrow("cancelled");
  });

  test("that holds for a solver with its own copy of core too", async () => {
    vi.resetModules();
    const [other, core] = [await import("@linsys/general"), await import("@linsys/core")];
    expect(core.backend).not.toBe(backend);
    expect(core.backend().kernels).toBe("native");
    const fractions = [];
    other.factor(plain(TYPES[0], randomRows(TYPES[0], 300, 300, 4)), {
      onProgress: (done) => fractions.push(done),
    });
    expect(fractions.filter((done) => done > 0.2 && done < 0.8).length).toBeGreaterThan(1);
    expect(calls).toContain("gemm");
  });
});
