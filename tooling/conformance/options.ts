// Reads and checks the command line.

import { existsSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { type Dimensions, LIMITS } from "./netlib/inputs.ts";
import { PATHS, type Path } from "./netlib/paths.ts";
import { KERNELS, type Round } from "./result.ts";

export interface Options {
  mode: "help" | "list" | "text" | "json";
  /** The files of the module under test and of the core whose kernels it uses. */
  module: string;
  core: string;
  paths: Path[];
  rounds: Round[];
  jobs: number;
  /** Seconds for each path. */
  timeout: number;
}

/** The defaults of Netlib's own input files, then sizes that reach the blocked code and the programs' limit. */
const STANDARD = { sizes: "0 1 2 3 5 10 50", rhs: "1 2 15" };
const LARGE = { sizes: "7 33 65 132", rhs: "16" };

const built = (name: string): string =>
  fileURLToPath(new URL(`../../packages/${name}/dist/index.js`, import.meta.url));

export const USAGE = `Usage: npm run conformance -- [options]

Runs Netlib's BLAS and LAPACK test programs against the built @linsys/nag-compat.

  --only dge,zhp,blas3d   These paths, not all ${PATHS.length}. One path alone also shows Netlib's log.
  --kernels addon,wasm    These kernels, of ${Object.keys(KERNELS).join(", ")}. "fused" is the addon with fused multiply-add.
  --sizes standard        Only the sizes ${STANDARD.sizes}.
  --sizes large           Only the sizes ${LARGE.sizes}.
  --sizes "4 64"          These sizes, up to ${LIMITS.n}.
  --rhs "1 8"             These numbers of right-hand sides, up to ${LIMITS.nrhs}.
  --module FILE           Another module with the same exports.
  --jobs N                Paths to run at a time.
  --timeout SECONDS       The time that one path may take.
  --json                  The report as JSON; the last line then goes to stderr.
  --list                  Print every routine's signature and stop.`;

function integers(option: string, text: string, low: number, high: number, most: number): number[] {
  const values = [...new Set((text.match(/[^\s,]+/g) ?? []).map(Number))];
  const inRange = values.every((value) => Number.isInteger(value) && value >= low && value <= high);
  if (inRange && values.length > 0 && values.length <= most) return values;
  throw new Error(
    `--${option} takes ${most > 1 ? `1 to ${most} integers` : "an integer"} from ${low} to ${high}.`,
  );
}

function selectPaths(only: string | undefined): Path[] {
  if (only === undefined) return PATHS;
  const names = only.split(",").map((name) => name.trim().toLowerCase());
  const known = PATHS.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`Unknown path '${unknown}'. The paths are: ${known.join(" ")}`);
  return PATHS.filter(({ name }) => names.includes(name));
}

function selectKernels(kernels: string | undefined): Round["kernels"][] {
  const known = Object.keys(KERNELS) as Round["kernels"][];
  const names = kernels?.split(",").map((name) => name.trim()) ?? known;
  const unknown = names.find((name) => !Object.hasOwn(KERNELS, name));
  if (unknown !== undefined)
    throw new Error(`Unknown kernels '${unknown}'. The kernels are: ${known.join(" ")}`);
  return known.filter((name) => names.includes(name));
}

function selectDimensions(paths: Path[], sizes: string | undefined, rhs: string | undefined): Dimensions[] {
  const named = sizes === "large" ? LARGE : sizes === "standard" ? STANDARD : undefined;
  const sets = sizes === undefined ? [STANDARD, LARGE] : [named ?? { ...STANDARD, sizes }];
  const blas = paths.some(({ kind }) => kind === "blas2" || kind === "blas3");
  return sets.map((set) => ({
    sizes: integers("sizes", set.sizes, 0, LIMITS.n, blas ? LIMITS.blasValues : LIMITS.values),
    rhs: integers("rhs", rhs ?? set.rhs, 1, LIMITS.nrhs, LIMITS.values),
  }));
}

/** Throws an error meant for the user. */
export function parseOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      only: { type: "string" },
      sizes: { type: "string" },
      rhs: { type: "string" },
      kernels: { type: "string" },
      module: { type: "string", default: built("nag-compat") },
      jobs: { type: "string", default: String(availableParallelism()) },
      timeout: { type: "string", default: "3600" },
      json: { type: "boolean" },
      list: { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  const mode = values.help ? "help" : values.list ? "list" : values.json ? "json" : "text";
  const paths = selectPaths(values.only);
  const rounds = selectDimensions(paths, values.sizes, values.rhs).flatMap((dimensions) =>
    selectKernels(values.kernels).map((kernels) => ({ kernels, dimensions })),
  );
  const [module, core] = [resolve(values.module), built("core")];
  if (mode === "text" || mode === "json") {
    const unbuilt = [module, core].find((file) => !statSync(file, { throwIfNoEntry: false })?.isFile());
    if (unbuilt) throw new Error(`${unbuilt} is not a file. Run npm run build.`);
    const absent = paths.find(({ program }) => !existsSync(program));
    if (absent) throw new Error(`${absent.program} is missing. Install liblapack-test and libblas-test.`);
  }
  return {
    mode,
    module,
    core,
    paths,
    rounds,
    jobs: integers("jobs", values.jobs, 1, 1024, 1)[0],
    timeout: integers("timeout", values.timeout, 1, 86400, 1)[0],
  };
}
