import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { normalized, samplesIn } from "../docs/samples.ts";
import { runInThread } from "../docs/workbench.ts";
import { parseReport, ReleasedApi } from "./declarations.ts";
import { expectPrinted } from "./likeness.ts";
import { fixture, fixturesIn, newProject, typeErrors } from "./project.ts";

const project = newProject();

function write(name: string, code: string): string {
  writeFileSync(join(project, name), code);
  return join(project, name);
}

function run(name: string, code: string, module = ts.ModuleKind.ES2022) {
  return runInThread(write(name, ts.transpile(code, { module, target: ts.ScriptTarget.ES2022 })));
}

describe("the released declarations", () => {
  const api = new ReleasedApi(fixturesIn("api").map((name) => parseReport(fixture("api", name))));

  test("are all there, and none is narrower", () => {
    const files = api.programs().map((code, i) => write(`api${i}.mts`, code));
    expect(typeErrors(files).flat()).toEqual([]);
  });

  test.each([...api.exports])("of %s have their values in CommonJS", (entry, names) => {
    const values = [...names].filter(([, { isValue }]) => isValue).map(([name]) => name);
    const required = createRequire(join(project, "main.cjs"))(entry);
    expect(values).not.toEqual([]);
    expect(values.filter((name) => required[name] === undefined)).toEqual([]);
  });

  test("have their values in ESM", async () => {
    const imports = [...api.exports].map(([entry, names]) => {
      const values = [...names].filter(([, { isValue }]) => isValue);
      return `import { ${values.map(([name]) => `${name} as ${entry.replace(/\W/g, "_")}_${name}`)} } from "${entry}";`;
    });
    await expect(runInThread(write("imports.mjs", imports.join("\n")))).resolves.toEqual({});
  });
});

describe("the released samples", () => {
  const page = fixture("samples.md");
  const places = page.match(/(?<=^## ).+/gm);
  const samples = samplesIn("samples.md", page).map((sample, i) => [places[i], sample, `sample${i}`]);

  test.each(samples)("%s prints what it did", async (_, { instrumented, expected }, name) => {
    const printed = await run(`${name}.mjs`, instrumented);
    expect(Object.keys(printed)).toEqual(Object.keys(expected));
    for (const line in expected) expectPrinted(normalized(printed[line]), normalized(expected[line]));
  });

  test("pass a strict check", () => {
    const typed = samples.filter(([, { language }]) => language === "ts");
    const globals = write("console.d.ts", "declare const console: { log(...values: unknown[]): void };");
    const files = typed.map(([, { code }, name]) => write(`${name}.mts`, code));
    const bundler = { module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler };
    expect(typeErrors([globals, ...files], bundler).flat()).toEqual([]);
  });

  test.each(fixturesIn("nag").filter((name) => name.endsWith(".mjs")))(
    "NAG's %s prints what it did",
    async (name) => {
      const code = `console.log = (line) => printAt(next++, line); let next = 0;\n${fixture("nag", name)}`;
      const lines = Object.values(await runInThread(write(name, code)));
      expectPrinted(`${lines.join("\n")}\n`, fixture("nag", name.replace(".mjs", ".txt")));
    },
  );
});

describe("the strict programs", () => {
  const programs = fixturesIn("programs").map((name) => [name.replace(".ts", ""), fixture("programs", name)]);

  test("compile, as ESM and as CommonJS", () => {
    const files = programs.flatMap(([name, code]) => [
      write(`${name}.mts`, code),
      write(`${name}.cts`, code),
    ]);
    const strictest = { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
    expect(typeErrors(files, strictest).flat()).toEqual([]);
  });

  test.each(programs)("%s passes its own assertions", async (name, code) => {
    await expect(run(`${name}.mjs`, code)).resolves.toEqual({});
    await expect(run(`${name}.cjs`, code, ts.ModuleKind.CommonJS)).resolves.toEqual({});
  });
});

test("the check of declarations lets additions through, and nothing else", () => {
  const released = `
    export interface Options { size?: number; kind?: "a" | "b" }
    export interface Result { x: number; method: "a" | "b"; get(i: number | string): number }
    export type Input = number | string;
    export const LIMIT = 1;
    export function f<T extends Input>(x: T, options?: Options): Result;
    export function f(x: Input[]): Result[];
    export { f as g };
  `;
  const additions = [
    ["size?: number;", "size?: number | string; more?: boolean;"],
    ['method: "a" | "b";', 'method: "a" | "b" | "c"; more(): void;'],
    ["number | string;", "number | string | boolean;"],
    ["(x: Input[])", "(x: Input[], more?: number)"],
  ];
  const breaks = [
    ["size?: number;", ""],
    ["size?: number;", "size: number;"],
    ["size?: number;", "size?: number; more: boolean;"],
    ['kind?: "a" | "b"', 'kind?: "a"'],
    ["x: number;", "x?: number;"],
    ["x: number;", "x: number | string;"],
    ['method: "a" | "b"', 'method: "a"'],
    ["get(i: number | string)", "get(i: number)"],
    ["Input = number | string", "Input = number"],
    ["LIMIT = 1", "LIMIT = 2"],
    ["T extends Input", "T extends number"],
    ["options?: Options", "options: Options | undefined"],
    ["export function f(x: Input[]): Result[];", ""],
    ["Result[]", "unknown"],
    ["f as g", "f as h"],
  ];
  const files = [...additions, ...breaks].map(([from, to], i) => {
    write(`changed${i}.d.mts`, released.replace(from, to));
    const report = parseReport(`## ./changed${i}.mjs\n\n\`\`\`text\n${released}\n\`\`\``);
    return write(`user${i}.mts`, new ReleasedApi([report]).programs()[0]);
  });
  const errors = typeErrors(files);
  expect([...additions, ...breaks].filter((_, i) => errors[i].length > 0)).toEqual(breaks);
});
