import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect } from "vitest";
import { bundle } from "./bundle.ts";
import { outcomeOn } from "./outcome.ts";

/** Runs a bundle where V8 refuses to compile, as on Cloudflare's workers, with the kernels.wasm of the package `name`. */
export async function expectOwnModuleRuns(project: string, name: string): Promise<void> {
  const { bits } = await outcomeOn(project, ["node"]);
  const file = createRequire(join(project, "package.json")).resolve(`${name}/kernels.wasm`);
  const wasmModule = new WebAssembly.Module(readFileSync(file));
  const source = `export { digests } from "./digests.mjs"; export { backend, configure } from "${name}";`;
  const script = await bundle(project, source, { format: "iife", globalName: "linsys" });
  const { backend, configure, digests } = runInNewContext(
    `${script}; linsys`,
    { atob, TextDecoder, TextEncoder },
    { contextCodeGeneration: { strings: false, wasm: false } },
  );
  expect(backend().kernels).toBe("plain");
  configure({ wasmModule });
  expect(digests()).toMatchObject({ kernels: "wasm", threads: 1, bits });
  // Threads and fusing each need a module of their own, and so are done without.
  configure({ threads: 2, fused: true });
  expect(digests()).toMatchObject({ kernels: "wasm", threads: 1, fused: false, bits });
}
