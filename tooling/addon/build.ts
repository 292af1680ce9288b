// The workspace build of the addon, with this machine's C++ compiler, into its package or the folder that is the argument.
// Without a compiler, linsys runs on WASM. CI sets LINSYS_REQUIRE_ADDON, which makes that an error, and any warning too.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ADDON, compileAddon, isCurrent, isSupported } from "./compile.ts";

const { platform, arch, env, argv } = process;
const required = env.LINSYS_REQUIRE_ADDON === "1";
const target = {
  platform,
  arch,
  compiler: (env.CXX || "c++").trim().split(/\s+/),
  options: required ? ["-Werror"] : [],
};
const prebuilds = argv[2] ?? join(ADDON, "prebuilds");
const name = `${platform}-${arch}`;
const folder = join(prebuilds, name);

// What a release has left here would grow stale.
for (const other of existsSync(prebuilds) ? readdirSync(prebuilds) : [])
  if (other !== name) rmSync(join(prebuilds, other), { recursive: true });

if (!isCurrent(target, folder) && !isCurrent({ ...target, options: ["-Werror"] }, folder)) {
  try {
    if (!isSupported(arch)) throw new Error(`it has no kernels for ${arch}`);
    await compileAddon(target, folder);
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    const { code, stderr, message } = error as { code?: string; stderr?: string; message: string };
    const reason =
      code === "ENOENT"
        ? "there is no C++ compiler"
        : (/.*error.*/.exec(stderr ?? "")?.[0] ?? message.split("\n")[0]);
    if (required) console.error(`${stderr ?? ""}The addon is required, and was not built: ${reason}.`);
    else console.error(`The addon was not built, so linsys will run on WASM: ${reason}.`);
    process.exitCode = +required;
  }
}
