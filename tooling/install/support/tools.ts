// The runtimes and servers of ../tools/package.json.
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT, run } from "./run.ts";

const FOLDER = join(ROOT, "tooling/install/tools");

/** Both versions of Node call their program `node`, so nothing is linked and each is named by its path. */
export async function installTools(): Promise<void> {
  await run(FOLDER, ["npm", "install", "--no-audit", "--no-fund", "--no-package-lock", "--no-bin-links"]);
}

export const requireTool: NodeJS.Require = createRequire(join(FOLDER, "package.json"));

/** The path of the program that the package `name` calls `command`. */
export function tool(name: string, command: string = name): string {
  const folder = join(FOLDER, "node_modules", name);
  const { bin } = requireTool(join(folder, "package.json"));
  return join(folder, bin[command] ?? bin);
}
