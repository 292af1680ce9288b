import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { openLibrary, usualPaths } from "../src/library.ts";

test.each([
  ["conda's OpenBLAS", "linux", "/env/lib/libopenblas.so.0"],
  ["conda's OpenBLAS", "darwin", "/env/lib/libopenblas.0.dylib"],
  ["conda's OpenBLAS", "win32", "/env/Library/bin/openblas.dll"],
  ["conda's MKL 2026", "linux", "/env/lib/libmkl_rt.so.3"],
  ["conda's MKL 2026", "win32", "/env/Library/bin/mkl_rt.3.dll"],
  ["MKL 2026", "linux", "/mkl/lib/libmkl_rt.so.3"],
  ["MKL 2026", "win32", "/mkl/bin/mkl_rt.3.dll"],
  ["MKL 2023", "linux", "/mkl/lib/intel64/libmkl_rt.so.2"],
  ["Fedora's openblas-threads", "linux", "libopenblasp.so.0"],
  ["Fedora's openblas-openmp", "linux", "libopenblaso.so.0"],
  ["OpenBLAS", "freebsd", "libopenblas.so.0"],
])("the search reaches %s on %s", (_, platform, path) => {
  expect(usualPaths(platform, { CONDA_PREFIX: "/env", MKLROOT: "/mkl" })).toContain(path);
});

const hasCompiler = process.platform === "linux" && spawnSync("cc", ["--version"]).status === 0;

describe.skipIf(!hasCompiler)("the spelling of symbols", () => {
  const folder = mkdtempSync(join(tmpdir(), "linsys-native-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  /** A library with each spelling of the routines, in which * stands for the name. Its dgemm stores the spelling's place. */
  function libraryWith(spellings: string[]): string {
    const input = spellings.map((spelling, place) => {
      const symbol = (name) => spelling.replace("*", name);
      return `int ${symbol("idamax")}(int *n) { return *n; }
        void ${symbol("dgemm")}(int *out) { *out = ${place}; }
        void ${symbol("dgetrf")}(void) {}
        void ${symbol("zhetrf")}(void) {}`;
    });
    const path = join(mkdtempSync(join(folder, "library-")), "library.so");
    const options = { input: input.join("\n") };
    expect(spawnSync("cc", ["-shared", "-fPIC", "-x", "c", "-o", path, "-"], options).status).toBe(0);
    return path;
  }

  test.each([
    ["Accelerate from macOS 13.3", ["*_", "*$NEWLAPACK$ILP64", "*$NEWLAPACK"], "*$NEWLAPACK"],
    ["an older Accelerate", ["*", "*_"], "*_"],
    ["MKL", ["*_64_", "*_"], "*_"],
    ["SciPy's OpenBLAS", ["scipy_*_"], "scipy_*_"],
  ])("a library that is named like %s gets the right ones", (_, spellings, expected) => {
    const place = Int32Array.of(-1);
    openLibrary(libraryWith(spellings)).call("dgemm", place);
    expect(spellings[place[0]]).toBe(expected);
  });

  test("NumPy's OpenBLAS is refused for its 64-bit integers", () => {
    expect(openLibrary(libraryWith(["scipy_*_64_"]))).toMatchObject({ problem: "64-bit" });
  });
});
