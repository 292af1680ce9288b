// Makes a temporary folder, packs every built package into it, and installs the tools.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { ROOT, run } from "./run.ts";
import { installTools } from "./tools.ts";

declare module "vitest" {
  interface ProvidedContext {
    scratch: string;
  }
}

export default async function setup(project: TestProject): Promise<() => void> {
  const scratch = mkdtempSync(join(realpathSync(tmpdir()), "linsys-install-"));
  await Promise.all([
    installTools(),
    run(ROOT, ["npm", "run", "tarballs", "--", scratch], { LINSYS_BUILT: "1" }),
  ]);
  project.provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
