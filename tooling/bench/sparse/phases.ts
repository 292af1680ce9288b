// Times the sparse ordering and analysis against SuiteSparse's, phase by phase.
//   npx tsx tooling/bench/sparse/phases.ts [square] [cube] [convection] [circuit] [FILE.mtx ...]
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

// Under tsx every loop over a typed array is slower, so the program is bundled as the packages are, and run by plain Node.
const outfile = path("../../node_modules/.cache/compare-phases.mjs");
await build({
  entryPoints: [path("compare-phases.ts")],
  bundle: true,
  format: "esm",
  platform: "node",
  external: ["esbuild", "koffi"],
  outfile,
});
process.exitCode =
  spawnSync(process.execPath, [outfile, ...process.argv.slice(2)], { stdio: "inherit" }).status ?? 1;
