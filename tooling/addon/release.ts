// The release build of the addon: a binary for every target, into its package or the folder that is the argument.
import { join } from "node:path";
import { ADDON, compileAddon, isCurrent } from "./compile.ts";
import { TARGETS } from "./targets.ts";

const prebuilds = process.argv[2] ?? join(ADDON, "prebuilds");

for (const [name, target] of Object.entries(TARGETS)) {
  const folder = join(prebuilds, name);
  try {
    if (!isCurrent(target, folder)) await compileAddon(target, folder);
    console.log(`Built ${name}.`);
  } catch (error) {
    const { code, message } = error as { code?: string; message: string };
    const advice = "A release needs zig, on the PATH or named by ZIG. It is on conda-forge.";
    console.error(`The addon was not built for ${name}. ${code === "ENOENT" ? advice : message}`);
    process.exit(1);
  }
}
