// Packs every built package into a temporary folder, and installs the tools.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { ROOT, run } from "./run.ts";
import { installTools } from "./tools.ts";
import { manifestAt } from "./workspace.ts";

declare module "vitest" {
  interface ProvidedContext {
    scratch: string;
  }
}

export default async function setup(project: TestProject): Promise<() => void> {
  await installTools();
  const scratch = mkdtempSync(join(realpathSync(tmpdir()), "linsys-install-"));
  const pnpm = ["npx", "--yes", `${manifestAt(ROOT).packageManager}`];
  await run(ROOT, [...pnpm, "--filter", "./packages/*", "pack", "--pack-destination", scratch]);
  project.provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
