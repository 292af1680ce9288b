import { settings } from "../settings.ts";
import { startWorkers, threadCount } from "./threads/team.ts";
import { kernelModule } from "./wasm/module.ts";

/** What runs large jobs. */
export interface Backend {
  kernels: "wasm" | "plain" | "native";
  /** The threads of linsys itself, the caller's included. A native library manages its own. */
  threads: number;
}

/** Reports which kernels large jobs run on, and on how many threads. */
export function backend(): Backend {
  const { native, wasm } = settings();
  if (native) return { kernels: "native", threads: 1 };
  if (wasm === false || !kernelModule()) return { kernels: "plain", threads: 1 };
  return { kernels: "wasm", threads: threadCount() };
}

/**
 * Turns threads on in a cross-origin-isolated browser, on the page or in a worker. Node needs no such call,
 * but with it the first large job has its workers from the start. Where workers cannot run, `threads` stays 1.
 */
export async function startThreads(): Promise<Backend> {
  if (backend().kernels === "wasm") await startWorkers();
  return backend();
}
