// The workspace build of the addon, with this machine's C++ compiler. Without one, linsys runs on WASM.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ADDON, compileAddon, isSupported } from "./compile.ts";

const { platform, arch, env } = process;
const compiler = (env.CXX || "c++").split(" ");
const folder = join(ADDON, "prebuilds", `${platform}-${arch}`);
const stamp = join(ADDON, "prebuilds", ".sources");

const digest = createHash("sha256")
  .update(compiler.join(" "))
  .update(readFileSync(new URL("compile.ts", import.meta.url)));
for (const name of readdirSync(join(ADDON, "src"), { recursive: true, encoding: "utf8" }).sort())
  if (/\.(cc|h)$/.test(name)) digest.update(readFileSync(join(ADDON, "src", name)));
const sources = digest.digest("hex");

if (
  !existsSync(join(folder, "linsys.node")) ||
  !existsSync(stamp) ||
  readFileSync(stamp, "utf8") !== sources
) {
  try {
    if (!isSupported(arch)) throw new Error(`it has no kernels for ${arch}`);
    await compileAddon({ platform, arch, compiler }, folder);
    writeFileSync(stamp, sources);
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    const { code, stderr, message } = error as { code?: string; stderr?: string; message: string };
    const reason =
      code === "ENOENT"
        ? "there is no C++ compiler"
        : (/.*error.*/.exec(stderr ?? "")?.[0] ?? message.split("\n")[0]);
    console.error(`The addon was not built, so linsys will run on WASM: ${reason}.`);
  }
}
