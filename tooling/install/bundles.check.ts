import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { bundle } from "./support/bundle.ts";
import { projectWith, tarball } from "./support/project.ts";
import { report, run, workspaceTool } from "./support/run.ts";
import { entryPoints } from "./support/typed.ts";
import { withDependencies } from "./support/workspace.ts";

/** The first bytes of any WASM module, in base 64. */
const WASM = "AGFzbQ";

let project: string;

beforeAll(async () => {
  project = await projectWith(withDependencies("linsys").map(tarball));
});

test.each([
  // Not the target, which the next test holds: this only keeps the size from growing.
  { name: "solve", from: "@linsys/tridiag", limit: 22_000, wasm: false },
  { name: "solve", from: "@linsys/general", limit: 40_000, wasm: true },
  { name: "dgesv", from: "@linsys/nag-compat", limit: 40_000, wasm: true },
  { name: "dgesv", from: "linsys/nag-compat", limit: 40_000, wasm: true },
])("$name from $from is at most $limit bytes, minified and gzipped", async ({ name, from, limit, wasm }) => {
  const script = await bundle(project, `export { ${name} } from "${from}";`);
  const bytes = gzipSync(script, { level: 9 }).length;
  console.log(`${name} from ${from}: ${bytes} bytes`);
  expect(script.includes(WASM)).toBe(wasm);
  expect(bytes).toBeLessThanOrEqual(limit);
});

// A known failure: docs/performance.md says where the bytes go.
test.fails("solve from @linsys/tridiag meets its target of 15 kB", async () => {
  const script = await bundle(project, 'export { solve } from "@linsys/tridiag";');
  expect(gzipSync(script, { level: 9 }).length).toBeLessThanOrEqual(15_000);
});

test("esbuild bundles every entry point for a browser with no warning", async () => {
  const everything = entryPoints("linsys").map((entry, i) => `export * as entry${i} from "${entry}";`);
  expect(await bundle(project, everything.join("\n"))).toContain(WASM);
});

test("Vite builds a page with no configuration and no warning, and it gives the same bits", async () => {
  const script = 'import { digests } from "./digests.mjs"; console.log(JSON.stringify(digests()));';
  writeFileSync(join(project, "index.html"), `<script type="module">${script}</script>`);
  const { stdout, stderr } = await run(project, [workspaceTool("vite"), "build"]);
  expect(stderr).toBe("");
  expect(stdout).not.toMatch(/externalized|warn/i);

  // Vite's preamble asks the page whether it can preload modules.
  const page = "globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };";
  const [built] = readdirSync(join(project, "dist/assets"));
  writeFileSync(join(project, "built.mjs"), page + readFileSync(join(project, "dist/assets", built), "utf8"));
  expect(await report(project, ["node", "built.mjs"])).toEqual(
    await report(project, ["node", "terminal.mjs", "{}"]),
  );
});
