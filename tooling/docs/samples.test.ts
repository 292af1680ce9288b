import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { normalized, readSamples, samplesIn } from "./samples.ts";
import { Workbench } from "./workbench.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));
const byLine = (outputs) =>
  Object.fromEntries(Object.entries(outputs).map(([line, text]) => [line, normalized(text)]));

describe("the samples of the manual and the READMEs", () => {
  const samples = readSamples(root);
  let folder: string;
  let workbench: Workbench;

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "linsys-samples-"));
    workbench = new Workbench(root, folder, samples);
    return workbench.bundle();
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(samples.map((sample) => [sample.place, sample]))("%s prints what it says", async (_, sample) => {
    expect(byLine(await workbench.run(sample))).toEqual(byLine(sample.expected));
  });

  test("those in TypeScript pass a strict check", () => {
    expect(workbench.typeErrors()).toEqual([]);
  });
});

test("a sample's claims are found on any line, and fragments are left out", () => {
  const page = [
    "```text",
    "no",
    "```",
    "```js",
    "console.log(",
    "  f(1),",
    "); // [1]",
    "console.log(2);",
    "```",
  ];
  const [sample, ...others] = samplesIn("page.md", page.join("\n"));
  expect(others).toEqual([]);
  expect(sample).toMatchObject({ place: "page.md:4", language: "js" });
  expect(sample.expected).toEqual({ 5: "[1]" });
  expect(sample.instrumented).toBe("printAt(5, \n  f(1),\n); // [1]\nconsole.log(2);\n");
});

test("only quotes and padding are forgiven", () => {
  expect(normalized("[ 'a', { re: 1 } ]")).toBe(normalized('["a", { re: 1 }]'));
  expect(normalized("[ '1' ]")).not.toBe(normalized("[1]"));
  expect(normalized("1 2")).not.toBe(normalized("12"));
});
