// A user's project, outside the checkout.
import { cpSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";
import { ROOT, run, workspaceTool } from "./run.ts";
import { tool } from "./tools.ts";
import { PACKAGES, withDependencies } from "./workspace.ts";

export const scratchFolder = (): string => mkdtempSync(join(inject("scratch"), "project-"));

/** The tarball of the package in packages/`folder`. */
export function tarball(folder: string): string {
  const { name, version } = PACKAGES[folder];
  return join(inject("scratch"), `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
}

/** A new project that holds ../programs, with these fields in its manifest. */
export function emptyProject(manifest: object = {}): string {
  const folder = scratchFolder();
  cpSync(join(ROOT, "tooling/install/programs"), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, ...manifest }));
  return folder;
}

/** One after `npm install` with these arguments. */
export async function projectWith(install: string[], env?: NodeJS.ProcessEnv): Promise<string> {
  const folder = emptyProject();
  await run(folder, ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...install], env);
  return folder;
}

/** One in which pnpm has installed a package from tarballs, and lets each package see only what it declares. */
export async function pnpmProjectWith(folder: string): Promise<string> {
  const overrides = Object.fromEntries(
    withDependencies(folder).map((each) => [PACKAGES[each].name, `file:${tarball(each)}`]),
  );
  const project = emptyProject({ pnpm: { overrides } });
  const flags = ["--prefer-offline", "--config.hoist=false", "--store-dir", join(inject("scratch"), "pnpm")];
  await run(project, ["node", tool("pnpm"), "add", ...flags, tarball(folder)]);
  return project;
}

/** Compiles strictly, the packages' declarations too, with the types of neither Node nor the DOM. */
export async function compile(project: string, files: string[], overrides: object = {}): Promise<void> {
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    declaration: true,
    module: "node16",
    target: "es2022",
    lib: ["es2022"],
    types: [],
    skipDefaultLibCheck: true,
    ...overrides,
  };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  await run(project, [workspaceTool("tsc")]);
}
