import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { BUNDLE_LIMITS } from "./bundle-limits.ts";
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

/** The front door passes nag-compat on, and that must not cost anything. */
const throughFrontDoor = BUNDLE_LIMITS.filter(({ from }) => from === "@linsys/nag-compat").map((limit) => ({
  ...limit,
  from: "linsys/nag-compat",
}));

test.each([...BUNDLE_LIMITS, ...throughFrontDoor])(
  "$name from $from is at most $limit kB, minified and gzipped",
  async ({ name, from, limit, wasm }) => {
    const script = await bundle(project, `export { ${name} } from "${from}";`);
    const bytes = gzipSync(script, { level: 9 }).length;
    console.log(`${name} from ${from}: ${bytes} bytes`);
    expect(script.includes(WASM)).toBe(wasm);
    expect(bytes).toBeLessThanOrEqual(1000 * limit);
  },
);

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
