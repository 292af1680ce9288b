// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: routines are called by name
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import * as root from "@linsys/nag-compat";
import { build } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { chapters } from "../../../tooling/nag-compat/descriptions/index.ts";
import { emitIndex } from "../../../tooling/nag-compat/emit/names.ts";
import { routineNamed } from "./helpers/calls.ts";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const SUBPATHS = ["blas", "lapack", "fortran", "c", "fl90", "toolbox"];

test("the root exports what the subpaths do, with the Toolbox form of a shared name", async () => {
  const parts = await Promise.all(SUBPATHS.map((name) => import(`../src/${name}.ts`)));
  expect({ ...root }).toEqual(Object.assign({}, ...parts));
});

test("every export has a doc comment, and no parameter is untyped", () => {
  const { config } = ts.readConfigFile(path("../../../tsconfig.base.json"), ts.sys.readFile);
  const { paths } = ts.readConfigFile(path("../../../tsconfig.json"), ts.sys.readFile).config.compilerOptions;
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...config.compilerOptions, paths, baseUrl: "." },
    path("../../.."),
  );
  const entry = path("../src/index.ts");
  const program = ts.createProgram([entry], { ...options, types: [] });
  const checker = program.getTypeChecker();
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const lists = {};
  const faulty = exports.filter((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const parameters = symbol.valueDeclaration?.parameters ?? [];
    lists[exported.name] = parameters.map((parameter) => parameter.getText()).join(", ");
    const untyped = parameters.some(
      (parameter) => checker.getTypeAtLocation(parameter).flags & ts.TypeFlags.Any,
    );
    return untyped || symbol.getDocumentationComment(checker).length === 0;
  });
  expect(faulty.map(({ name }) => name)).toEqual([]);
  expect(lists.f07pdf).toBe("uplo: string, n: number, ap: DoubleArray, ipiv: Int32Array, info?: IntegerCell");
  expect(lists.dlange).toMatch(/work: Float64Array \| null$/);
  expect(lists.f07jrc).toBe("n: number, d: DoubleArray, e: DoubleArray, fail?: NagError | null");
  expect(lists.nag_lapack_dgetrs).toBe(
    'trans: string, a: RealInput, ipiv: RealInput, b: B, ...options: Pairs<"n" | "nrhs_p">',
  );
});

test("dgesv alone bundles to under 40 kB, without the other routines", async () => {
  const { outputFiles } = await build({
    stdin: { contents: 'export { dgesv } from "@linsys/nag-compat";', resolveDir: path("..") },
    tsconfig: path("../../../tsconfig.json"),
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(40_000);
  const others = /sgesv|dgetrf|rcond:\s*\w+\[|name:"uplo"|NE_SINGULAR|nrhs_p/;
  expect(others.exec(outputFiles[0].text)?.[0]).toBeUndefined();
});

test("the index of names in the manual is up to date", () => {
  const advice = "run: npx tsx tooling/nag-compat/generate.ts --index";
  expect(readFileSync(path("../../../docs/names.md"), "utf8") === emitIndex(chapters), advice).toBe(true);
});

test.each([
  ["dgesvx", "f07ab"],
  ["zcgesv", "f07aq"],
  ["zgbtrs", "f07bs"],
  ["dptsvx", "f07jb"],
  ["zpstrf", "f07kr"],
  ["dsysv", "f07ma"],
  ["zhetri", "f07mw"],
  ["zsytrs", "f07ns"],
  ["dspcon", "f07pg"],
  ["zhpsv", "f07pn"],
  ["zsprfs", "f07qv"],
  ["ztbcon", "f07vu"],
])("%s is %s", (name, short) => {
  expect(routineNamed(name).nag.toolbox[0]).toBe(short);
  expect(root[`${short}f`]).toBe(root[name]);
});
