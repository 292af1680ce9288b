// A user's project that depends on the built packages of this checkout, or of the one in LINSYS_CHECKOUT.
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { afterAll } from "vitest";

export const FIXTURES: string = fileURLToPath(new URL("fixtures", import.meta.url));
export const CHECKOUT: string =
  process.env.LINSYS_CHECKOUT ?? fileURLToPath(new URL("../..", import.meta.url));

export const fixture = (...path: string[]): string => readFileSync(join(FIXTURES, ...path), "utf8");
export const fixturesIn = (folder: string): string[] => readdirSync(join(FIXTURES, folder)).sort();

/** The folder of a new project, which lasts until the tests of the file are over. */
export function newProject(): string {
  const folder = mkdtempSync(join(tmpdir(), "linsys-compat-"));
  symlinkSync(join(CHECKOUT, "node_modules"), join(folder, "node_modules"), "junction");
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

const host = ts.createCompilerHost({});
const parsed = new Map<string, ts.SourceFile | undefined>();
const parsingOnce: ts.CompilerHost = {
  ...host,
  getSourceFile(file, ...rest) {
    if (!parsed.has(file)) parsed.set(file, host.getSourceFile(file, ...rest));
    return parsed.get(file);
  },
};

/** What `tsc --strict` says of each file, every message with the line that it is about. */
export function typeErrors(files: string[], options: ts.CompilerOptions = {}): string[][] {
  const program = ts.createProgram(
    files,
    {
      strict: true,
      module: ts.ModuleKind.Node16,
      target: ts.ScriptTarget.ES2022,
      lib: ["lib.es2022.d.ts"],
      types: [],
      ...options,
    },
    parsingOnce,
  );
  return files.map((name) => {
    const file = program.getSourceFile(name) as ts.SourceFile;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, messageText }) =>
        `${file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line]}\n${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  });
}
