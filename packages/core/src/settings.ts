import type { Engine } from "./backends/engine.ts";
import { isKernelModule } from "./backends/wasm/identity.ts";
import { describeValue, LinsysError } from "./errors.ts";
import { BOOLEAN, checkOptions } from "./options.ts";

/** What {@link configure} can set. */
export interface Configuration {
  /** How many threads large dense jobs use. A count above 64 is held to the number of cores. */
  threads?: number;
  /** `false` runs the plain TypeScript kernels in place of the addon's and the WASM ones. */
  wasm?: boolean;
  /** `false` never loads the native addon. */
  addon?: boolean;
  /** `true` uses fused multiply-add where there is one. The last bits then depend on the machine. */
  fused?: boolean;
  /** A `WebAssembly.Module` compiled from the package's `kernels.wasm`, for hosts that forbid compiling from bytes. */
  wasmModule?: object;
}

/** Shared by every copy of core in the program, so fields may be added and never changed. */
export interface Settings extends Configuration {
  /** The back end that `useNativeBlas` installed. */
  engine?: Engine;
  /** A lower cap on the bytes of matrices in WASM memory, for tests. */
  wasmBytes?: number;
  /** The widest instruction set that the addon may use, for tests. */
  instructions?: string;
  /** Where to look for the addon, in a worker whose program is text and so has no folder. */
  folder?: string;
}

const KEY = /* @__PURE__ */ Symbol.for("linsys.settings");

export function settings(): Settings {
  const holder = globalThis as { [KEY]?: Settings };
  holder[KEY] ??= {};
  return holder[KEY];
}

/** Sets what runs, for every linsys package in the program. What is left out keeps its value. */
export function configure(configuration: Configuration): void {
  const rules = {
    threads: "count",
    wasm: BOOLEAN,
    addon: BOOLEAN,
    fused: BOOLEAN,
    wasmModule: "any",
  } as const;
  checkOptions("configure", configuration, rules);
  const { threads, wasm, addon, fused, wasmModule } = configuration ?? {};
  if (threads === 0) throw new LinsysError("argument", "configure: threads must be 1 or more, not 0.");
  if (wasmModule !== undefined && !isKernelModule(wasmModule)) {
    throw new LinsysError(
      "argument",
      `configure: wasmModule must be a WebAssembly.Module compiled from this version's kernels.wasm; got ${describeValue(wasmModule)}.`,
    );
  }
  const given = Object.entries({ threads, wasm, addon, fused, wasmModule });
  Object.assign(settings(), Object.fromEntries(given.filter(([, value]) => value !== undefined)));
}
