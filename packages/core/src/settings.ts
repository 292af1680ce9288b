import { LinsysError } from "./errors.ts";
import type { Kernels } from "./kernels/table.ts";
import { BOOLEAN, checkOptions } from "./options.ts";

/** What {@link configure} can set. */
export interface Configuration {
  /** How many threads large dense jobs use. It is used as given, even above the number of cores. */
  threads?: number;
  /** `false` runs the plain TypeScript kernels in place of the WASM ones. */
  wasm?: boolean;
}

/** Shared by every copy of core in the program, so fields may be added and never changed. */
export interface Settings extends Configuration {
  /** The kernels that `useNativeBlas` installed. */
  native?: Kernels;
  /** A lower cap on the bytes of one WASM memory, for tests. */
  wasmBytes?: number;
}

const KEY = /* @__PURE__ */ Symbol.for("linsys.settings");

export function settings(): Settings {
  const holder = globalThis as { [KEY]?: Settings };
  holder[KEY] ??= {};
  return holder[KEY];
}

/** Sets what runs, for every linsys package in the program. What is left out keeps its value. */
export function configure(configuration: Configuration): void {
  checkOptions("configure", configuration, { threads: "count", wasm: BOOLEAN });
  const { threads, wasm } = configuration ?? {};
  if (threads === 0) throw new LinsysError("argument", "configure: threads must be 1 or more, not 0.");
  if (threads !== undefined) settings().threads = threads;
  if (wasm !== undefined) settings().wasm = wasm;
}
