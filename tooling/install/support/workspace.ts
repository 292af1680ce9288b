import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./run.ts";

export interface Manifest {
  name: string;
  version: string;
  packageManager?: string;
  exports: Record<string, unknown>;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

export const manifestAt = (...folder: string[]): Manifest =>
  JSON.parse(readFileSync(join(...folder, "package.json"), "utf8"));

/** The published packages, by their folders. */
export const PACKAGES: Record<string, Manifest> = Object.fromEntries(
  readdirSync(join(ROOT, "packages")).map((folder) => [folder, manifestAt(ROOT, "packages", folder)]),
);

export const STRUCTURES = ["general", "hermitian", "band", "tridiag", "triangular", "sparse", "rectangular"];

/** The folders of a package and of the workspace packages that it needs, directly or not. */
export function withDependencies(folder: string): string[] {
  const { dependencies, optionalDependencies } = PACKAGES[folder];
  const needed = Object.keys(PACKAGES).filter(
    (other) => PACKAGES[other].name in { ...dependencies, ...optionalDependencies },
  );
  return [...new Set([folder, ...needed.flatMap(withDependencies)])];
}

/** Makes `folder` a repository whose one commit is the working tree, less what git ignores. */
export async function snapshot(folder: string): Promise<void> {
  const { stdout } = await run(ROOT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of stdout.split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  for (const command of [
    "init --initial-branch main",
    "config user.name linsys",
    "config user.email linsys@example.invalid",
    "add .",
    "commit --no-gpg-sign --message Snapshot",
  ])
    await run(folder, ["git", ...command.split(" ")]);
}
