// What differs between Node (with Bun and Deno) and browsers.
import { WORKER } from "./generated/worker.ts";

export interface Helper {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

/** Whether a worker can start while this thread is busy. In a browser it needs the event loop. */
export function startsUnaided(): boolean {
  return !!globalThis.process?.getBuiltinModule;
}

/** Starts a worker that does not keep the process alive. */
export function spawn(onStart: () => void, onEnd: () => void): Helper {
  if (startsUnaided()) {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    // The program's own flags and preloaded modules are not for this worker.
    const worker = new Worker(WORKER, { eval: true, execArgv: [], env: {} });
    worker.on("message", onStart).on("error", onEnd).on("exit", onEnd).unref();
    return worker;
  }
  const url = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
  const worker = new Worker(url);
  worker.onmessage = () => {
    URL.revokeObjectURL(url);
    onStart();
  };
  worker.onerror = (event) => {
    event.preventDefault();
    onEnd();
  };
  return worker;
}
