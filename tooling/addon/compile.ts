// Compiles the addon for one target, with any compiler that takes GCC's options.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const require = createRequire(import.meta.url);
export const ADDON = fileURLToPath(new URL("../../packages/addon", import.meta.url));

export interface Target {
  platform: string;
  arch: string;
  /** The compiler, with the options that select the target. */
  compiler: string[];
  /** More options for compiling and linking. */
  options?: string[];
}

/** The name, vector bytes and options of each instruction set. */
const INSTRUCTION_SETS: Record<string, [string, number, string[]][]> = {
  x64: [
    ["Avx512", 64, ["-mavx512f", "-mavx512dq", "-mavx512vl", "-mfma"]],
    ["Avx2", 32, ["-mavx2", "-mfma"]],
  ],
  arm64: [["Neon", 16, []]],
};

/**
 * The loops are vectorized by hand. The compiler's own vectorizer is off, because GCC's joins a complex product into a
 * fused instruction whatever -ffp-contract says. Views may alias in any way, so strict aliasing is off too.
 */
const COMMON =
  "-std=c++17 -O2 -Wall -Wextra -fPIC -fvisibility=hidden -fno-exceptions -fno-rtti -fno-threadsafe-statics " +
  "-fno-math-errno -fno-strict-aliasing -fno-tree-vectorize -fno-tree-slp-vectorize -DNAPI_VERSION=8";

const LINK: Record<string, string[]> = {
  linux: ["-pthread", "-Wl,--as-needed"],
  darwin: ["-Wl,-undefined,dynamic_lookup"],
};

export const isSupported = (arch: string): boolean => arch in INSTRUCTION_SETS;

/** Writes linsys.node and its checksum into a folder. It rejects with the compiler's messages. */
export async function compileAddon(
  { platform, arch, compiler, options = [] }: Target,
  folder: string,
): Promise<void> {
  const work = mkdtempSync(join(tmpdir(), "linsys-addon-"));
  const run = (args: string[]): Promise<unknown> =>
    promisify(execFile)(compiler[0], [...compiler.slice(1), ...args], { cwd: join(ADDON, "src") });
  const units = INSTRUCTION_SETS[arch].flatMap(([name, bytes, flags]) => [
    ["kernels.cc", `-DVECTOR_BYTES=${bytes}`, ...flags, `-DRUN=run${name}`, "-ffp-contract=off"],
    [
      "kernels.cc",
      `-DVECTOR_BYTES=${bytes}`,
      ...flags,
      `-DRUN=run${name}Fused`,
      "-ffp-contract=fast",
      "-DFUSED",
    ],
  ]);
  units.push(["binding.cc", "-isystem", require("node-api-headers").include_dir]);
  try {
    const objects = units.map((_, k) => join(work, `${k}.o`));
    await Promise.all(
      units.map((unit, k) => run([...COMMON.split(" "), ...options, "-c", ...unit, "-o", objects[k]])),
    );
    mkdirSync(folder, { recursive: true });
    // A process may have the old file mapped, so it is replaced and never written over.
    const [fresh, binary] = [join(folder, "new.node"), join(folder, "linsys.node")];
    await run(["-shared", ...options, ...objects, ...(LINK[platform] ?? []), "-o", fresh]);
    renameSync(fresh, binary);
    writeFileSync(`${binary}.sum`, require(join(ADDON, "checksum.cjs")).checksum(readFileSync(binary)));
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
