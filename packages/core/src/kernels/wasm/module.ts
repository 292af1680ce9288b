import { BINARY } from "./generated/binary.ts";

/** A kernel of assembly/: it takes addresses and strides in bytes, sizes, and flags as 0 or 1. */
export type Entry = (...args: number[]) => number;

const GENERIC = [
  "product",
  "solveLower",
  "addColumns",
  "addDots",
  "factorPanel",
  "largest",
  "rescale",
  "tiles",
] as const;

/** The kernels of one precision. */
export type EntryTable = Record<
  (typeof GENERIC)[number] | "swap" | "swapRows" | "solveSystems" | "eliminateBand" | "choleskyBand",
  Entry
>;

/** The module's exports, bound to one memory. */
export interface Instance {
  single: EntryTable;
  double: EntryTable;
  /** The bytes of scratch space that one thread needs. */
  scratchBytes: number;
}

const compiled: (WebAssembly.Module | null)[] = [];

/** The compiled kernels, or `null` where WASM or its SIMD is missing or forbidden. A `shared` memory needs its own. */
export function kernelModule(shared = false): WebAssembly.Module | null {
  if (compiled[+shared] !== undefined) return compiled[+shared];
  try {
    const text = atob(BINARY);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    // The import's name is followed by its kind, and then by its flags.
    if (shared) bytes[text.indexOf("\x03env\x06memory") + 12] |= 2;
    compiled[+shared] = new WebAssembly.Module(bytes);
  } catch {
    compiled[+shared] = null;
  }
  return compiled[+shared];
}

export function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory): Instance {
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const entries = (bits: number): EntryTable => {
    const generic = Object.fromEntries(GENERIC.map((name) => [name, exports[name + bits]]));
    return {
      ...generic,
      swap: exports.swap,
      swapRows: exports.swapRows,
      solveSystems: exports.solveSystems,
      eliminateBand: exports.eliminateBand,
      choleskyBand: exports.choleskyBand,
    } as EntryTable;
  };
  return {
    single: entries(32),
    double: entries(64),
    scratchBytes: (exports.SCRATCH as WebAssembly.Global).value,
  };
}
