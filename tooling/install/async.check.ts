import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { visit } from "./support/browser.ts";
import { bundle } from "./support/bundle.ts";
import { projectWith, scratchFolder, tarball } from "./support/project.ts";
import { report, run, workspaceTool } from "./support/run.ts";
import { DENO_ADDON, runtimes } from "./support/tools.ts";
import { withDependencies } from "./support/workspace.ts";

const { node20, node24, bun, deno } = runtimes();
const SEEN = { blocked: false, bits: [true, true, true, true], error: ["singular", 0], reason: "enough" };
const PROGRAM = 'import "./async.mjs";';

let project: string;

beforeAll(async () => {
  project = await projectWith(withDependencies("linsys").map(tarball));
  const program = readFileSync(join(project, "async.mjs"), "utf8");
  writeFileSync(
    join(project, "async.cjs"),
    program.replace(/^import (.*) from (.*);/gm, "const $1 = require($2);"),
  );
});

test.each([
  ["Node 20", [...node20, "async.mjs"], false],
  ["Node 24, as CommonJS", [...node24, "async.cjs"], false],
  ["Node with no addons", [...node20, "--no-addons", "async.mjs"], false],
  ["Node with no workers", [...node24, "--permission", "--allow-fs-read=.", "async.mjs"], true],
  ["Bun", [...bun, "async.mjs"], false],
  ["Deno", [...deno, ...DENO_ADDON, "async.mjs"], false],
  ["Deno with no permissions", [...deno, "--no-prompt", "async.mjs"], false],
])("linsys/async works in %s, and lets it end", async (_, command, blocked) => {
  expect(await report(project, command)).toEqual({ ...SEEN, blocked });
});

test("it works from esbuild's bundle for Node, outside the project", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "a.cjs"), await bundle(project, PROGRAM, { platform: "node", format: "cjs" }));
  expect(await report(folder, ["node", "a.cjs"])).toEqual(SEEN);
});

test.each([
  [
    "an isolated site",
    { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" },
    false,
  ],
  ["a site that forbids workers", { "Content-Security-Policy": "default-src 'self'" }, true],
])("it works from esbuild's bundle on %s", async (_, headers, blocked) => {
  expect(await visit(await bundle(project, PROGRAM), headers, "")).toEqual({ ...SEEN, blocked });
});

test("it works from Vite's bundle", async () => {
  writeFileSync(join(project, "index.html"), `<script type="module">${PROGRAM}</script>`);
  await run(project, [workspaceTool("vite"), "build"]);
  const [built, ...others] = readdirSync(join(project, "dist/assets"));
  expect(others).toEqual([]);
  expect(await visit(readFileSync(join(project, "dist/assets", built), "utf8"), {}, "")).toEqual(SEEN);
});
