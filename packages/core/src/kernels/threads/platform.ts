// What differs between Node (with Bun and Deno) and browsers.
import { LinsysError } from "../../errors.ts";
import { settings } from "../../settings.ts";
import { WORKER } from "./generated/worker.ts";

/** Beyond this many threads, the serial part of a factorization leaves little to gain. */
const MOST_BY_DEFAULT = 8;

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

interface Deno {
  permissions: { querySync(request: object): { state: string } };
}

function fromEnvironment(): number | undefined {
  // Deno would stop to ask for the permission.
  const deno = (globalThis as { Deno?: Deno }).Deno;
  if (deno && deno.permissions.querySync({ name: "env", variable: "LINSYS_THREADS" }).state !== "granted")
    return;
  const text = globalThis.process?.env?.LINSYS_THREADS?.trim();
  if (!text) return;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new LinsysError("argument", `LINSYS_THREADS must be a whole number, 1 or more, not "${text}".`);
}

let cores: number | undefined;

/** The count that was asked for, or else the machine's cores. */
export function wantedThreads(): number {
  const asked = settings().threads ?? fromEnvironment();
  if (asked) return asked;
  cores ??=
    globalThis.navigator?.hardwareConcurrency ??
    globalThis.process?.getBuiltinModule?.("node:os").availableParallelism() ??
    1;
  return Math.min(cores, MOST_BY_DEFAULT);
}
