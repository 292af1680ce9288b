// Finds @linsys/addon without an import, so that no bundler looks for it, and no runtime fetches it or asks for leave.
import { environment, mayUse } from "../../host.ts";

export interface Addon {
  readonly version: number;
  /** One bit for each instruction set that this machine can run, in the order of INSTRUCTION_SETS. */
  readonly instructionSets: number;
  /** Runs the call in `record`. A view that is passed no array has that of the view before. */
  run(record: Int32Array, x: object, y?: object, z?: object, list?: Int32Array): number;
  /** How many pieces its worker threads have done. */
  helped(): number;
}

/** Changes with the record or a kernel's arguments. */
const VERSION = 2;

function find(): Addon | undefined {
  try {
    if (environment("LINSYS_ADDON") === "0" || !mayUse({ name: "ffi" }) || !mayUse({ name: "read" })) return;
    const { getBuiltinModule } = globalThis.process;
    // In the CommonJS build it is a path.
    const here = import.meta.url;
    const require = getBuiltinModule("node:module").createRequire(here);
    const { dirname, join } = getBuiltinModule("node:path");
    const { existsSync } = getBuiltinModule("node:fs");
    let folder = dirname(here.startsWith("file:") ? getBuiltinModule("node:url").fileURLToPath(here) : here);
    // An install from git has the packages side by side.
    const paths = [join(folder, "../linsys-addon/index.cjs")];
    for (let last = ""; folder !== last; last = folder, folder = dirname(folder))
      paths.push(join(folder, "node_modules/@linsys/addon/index.cjs"));
    const path = paths.find(existsSync);
    const addon: Addon | undefined = path && require(path).load();
    return addon?.version === VERSION ? addon : undefined;
  } catch {
    return undefined;
  }
}

let loaded: Addon | null | undefined;

/** The addon, loaded on the first call, or `null` where it is missing or cannot run. */
export function loadAddon(): Addon | null {
  if (loaded === undefined) loaded = find() ?? null;
  return loaded;
}
