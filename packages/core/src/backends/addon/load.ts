// Finds @linsys/addon without an import, so that no bundler looks for it, and no runtime fetches it or asks for leave.
import { environment, mayUse } from "../../host.ts";
import { settings } from "../../settings.ts";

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

/** What to require from this folder, which is core's own or a bundle's. */
function locate(folder: string): string | undefined {
  // An installed core declares the addon, and only the runtime can tell where Yarn's PnP, Deno or Bun keep it.
  if (/@linsys[\\/]core/.test(folder)) return "@linsys/addon";
  // Anywhere else, Bun would fetch a name that it cannot find. An install from git has the packages side by side.
  const { dirname, join } = process.getBuiltinModule("node:path");
  const paths = [join(folder, "../linsys-addon/index.cjs")];
  for (let last = "", at = folder; at !== last; last = at, at = dirname(at))
    paths.push(join(at, "node_modules/@linsys/addon/index.cjs"));
  return paths.find(process.getBuiltinModule("node:fs").existsSync);
}

let folder: string | undefined;

/** Where `loadAddon` started its search. */
export function homeFolder(): string | undefined {
  return folder;
}

function find(): Addon | undefined {
  try {
    if (environment("LINSYS_ADDON") === "0" || !mayUse({ name: "ffi" }) || !mayUse({ name: "read" })) return;
    // For `import.meta.url`, webpack would write a path of the developer's machine into a page. Outside a `try`, esbuild
    // would warn of `import.meta` in the formats that lack it.
    folder = settings().folder ?? import.meta.dirname;
    const require = process.getBuiltinModule("node:module").createRequire(`${folder}/core.js`);
    const name = locate(folder);
    const addon: Addon | undefined = name && require(name).load();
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
