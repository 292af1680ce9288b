// The runtimes and the versions of npm in ../tools/package.json.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { ROOT, run, USER_ENV } from "./run.ts";

const FOLDER = join(ROOT, "tooling/install/tools");

/**
 * Installs them afresh, unless they are those of this manifest: over an earlier install, npm would do it all again, and slower.
 * Both versions of Node call their program `node`, so nothing is linked and each is named by its path.
 */
export async function installTools(folder: string = FOLDER): Promise<void> {
  const manifest = readFileSync(join(folder, "package.json"), "utf8");
  const record = join(folder, "node_modules/.installed");
  if (existsSync(record) && readFileSync(record, "utf8") === manifest) return;
  rmSync(join(folder, "node_modules"), { recursive: true, force: true });
  await run(folder, ["npm", "install", "--no-audit", "--no-fund", "--no-package-lock", "--no-bin-links"]);
  writeFileSync(record, manifest);
}

export const requireTool: NodeJS.Require = createRequire(join(FOLDER, "package.json"));

/** The path of the program that the package `name` calls `command`. */
export function tool(name: string, command: string = name, tools: string = FOLDER): string {
  const folder = join(tools, "node_modules", name);
  const { bin } = requireTool(join(folder, "package.json"));
  return join(folder, bin[command] ?? bin);
}

/** Each version of npm, with a Node that it supports. */
const NODE_FOR = { 10: "node20", 11: "node24", 12: "node24" };

export type NpmVersion = keyof typeof NODE_FOR;
export const NPM_VERSIONS: NpmVersion[] = [10, 11, 12];

/** The environment of a user whose `node`, `npm` and `npx` are of this version. They are put in `folder`. */
export function withNpm(version: NpmVersion, folder: string): { PATH: string } {
  const node = tool(NODE_FOR[version], "node");
  for (const name of ["node", "npm", "npx"]) {
    const script = name === "node" ? "" : ` "${tool(`npm${version}`, name)}"`;
    writeFileSync(join(folder, name), `#!/bin/sh\nexec "${node}"${script} "$@"\n`, { mode: 0o755 });
  }
  return { PATH: folder + delimiter + USER_ENV.PATH };
}

/** The command of each runtime. Deno's needs `run` and its permissions. */
export const runtimes = (): Record<"node20" | "node24" | "bun" | "deno", string[]> => ({
  node20: [tool("node20", "node")],
  node24: [tool("node24", "node")],
  bun: [tool("bun")],
  deno: ["node", tool("deno"), "run"],
});

/** What Deno needs for the addon. */
export const DENO_ADDON = ["--no-prompt", "--allow-ffi", "--allow-read"];
