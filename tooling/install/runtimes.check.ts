import { beforeAll, describe, expect, test } from "vitest";
import { visit } from "./support/browser.ts";
import { bundle } from "./support/bundle.ts";
import { projectWith, tarball } from "./support/project.ts";
import { report } from "./support/run.ts";
import { requireTool, tool } from "./support/tools.ts";
import { withDependencies } from "./support/workspace.ts";

let project: string;
/** What this Node reports on one thread, with each kind of kernels. */
let wasm: object;
let plain: object;

const outcomeOn = (runtime: string[], configuration: object): Promise<object> =>
  report(project, [...runtime, "terminal.mjs", JSON.stringify(configuration)], {
    DENO_NO_UPDATE_CHECK: "1",
    DO_NOT_TRACK: "1",
  });

beforeAll(async () => {
  project = await projectWith(withDependencies("linsys").map(tarball));
  wasm = await outcomeOn(["node"], { threads: 1 });
  plain = await outcomeOn(["node"], { wasm: false });
  expect([wasm, plain]).toMatchObject([{ kernels: "wasm" }, { kernels: "plain" }]);
});

test.each([
  ["Node 20", [tool("node20", "node")]],
  ["Node 24", [tool("node24", "node")]],
  ["Bun", [tool("bun")]],
  ["Deno, with no permissions,", ["node", tool("deno"), "run", "--no-prompt"]],
])("%s gives the same bits on one thread and on two", async (_, runtime) => {
  for (const threads of [1, 2]) expect(await outcomeOn(runtime, { threads })).toEqual({ ...wasm, threads });
});

test("jsdom gives the same bits, and takes typed arrays from another realm", async () => {
  const source = 'export { digests } from "./digests.mjs"; export { solve } from "linsys";';
  const { JSDOM } = requireTool("jsdom");
  const { window } = new JSDOM("", { runScripts: "outside-only" });
  const script = await bundle(project, source, { format: "iife", globalName: "linsys" });
  const { digests, solve } = window.eval(`${script}; linsys`);
  expect(digests()).toEqual(wasm);
  expect([...solve([Float64Array.of(4)], Float32Array.of(8))]).toEqual([2]);
  window.close();
});

describe("Chromium, on the page and in a worker", () => {
  const ISOLATED = {
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Embedder-Policy": "require-corp",
  };
  const NO_WASM = { "Content-Security-Policy": "default-src 'self'" };

  test.each([
    { site: "an ordinary site", headers: {}, query: "", expected: () => wasm },
    { site: "an ordinary site after startThreads", headers: {}, query: "?start", expected: () => wasm },
    { site: "an isolated site", headers: ISOLATED, query: "", expected: () => wasm },
    {
      site: "an isolated site after startThreads",
      headers: ISOLATED,
      query: "?start",
      expected: () => ({ ...wasm, threads: 2 }),
    },
    { site: "a site that forbids WASM and eval", headers: NO_WASM, query: "", expected: () => plain },
    {
      site: "that site, isolated, after startThreads",
      headers: { ...ISOLATED, ...NO_WASM },
      query: "?start",
      expected: () => plain,
    },
  ])("gives the same bits on $site", async ({ headers, query, expected }) => {
    const script = await bundle(project, 'import "./browser.mjs";');
    expect(await visit(script, headers, query)).toEqual({ page: expected(), worker: expected() });
  });
});
