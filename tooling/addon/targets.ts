// The systems that a release has a binary for. Zig's C++ compiler builds them all, on any machine.
import type { Target } from "./compile.ts";

const zig = process.env.ZIG || "zig";

function target(platform: string, arch: string, system: string): Target {
  const x64 = arch === "x64";
  return {
    platform,
    arch,
    compiler: [zig, "c++", "-target", `${x64 ? "x86_64" : "aarch64"}-${system}`],
    options: ["-Werror", "-g0"],
    // The addon uses no C++ library, which zig would otherwise compile for each target.
    link: ["-s", "-nostdlib++"],
    // Zig takes extensions as part of the processor's name, and 512-bit registers are one of their own.
    enable: (extensions) => {
      const wide = extensions.includes("avx512f") ? ["evex512"] : [];
      return [`-mcpu=${["baseline", ...extensions, ...wide].join("+")}`];
    },
  };
}

/** By the name of the folder in which the addon's loader looks. */
export const TARGETS: Record<string, Target> = {
  "linux-x64": target("linux", "x64", "linux-gnu.2.17"),
  "linux-x64-musl": target("linux", "x64", "linux-musl"),
  "linux-arm64": target("linux", "arm64", "linux-gnu.2.17"),
  "linux-arm64-musl": target("linux", "arm64", "linux-musl"),
  "darwin-x64": target("darwin", "x64", "macos.11.0"),
  "darwin-arm64": target("darwin", "arm64", "macos.11.0"),
  "win32-x64": target("win32", "x64", "windows-gnu"),
};
