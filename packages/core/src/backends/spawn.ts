// What differs between the workers of Node (with Bun and Deno) and those of browsers.

export interface Helper {
  postMessage(message: unknown, transfer?: ArrayBuffer[]): void;
  terminate(): unknown;
  /** Where a worker can keep the process alive, these say whether it does. */
  ref?(): void;
  unref?(): void;
}

/** Whether a worker can start while this thread is busy. In a browser it needs the event loop. */
export function startsUnaided(): boolean {
  return !!globalThis.process?.getBuiltinModule;
}

/** Runs a script in a worker that does not keep the process alive. `onEnd` gets an error or an exit code, or both in turn. */
export function spawn<M>(
  program: string,
  onMessage: (message: M) => void,
  onEnd: (reason: { message?: string } | number) => void,
): Helper {
  if (startsUnaided()) {
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    // The program's own flags and preloaded modules are not for this worker.
    const worker = new Worker(program, { eval: true, execArgv: [], env: {} });
    worker.on("message", onMessage).on("error", onEnd).on("exit", onEnd).unref();
    return worker;
  }
  const url = URL.createObjectURL(new Blob([program], { type: "text/javascript" }));
  // Safari needs the address until the script has loaded.
  const revoking =
    <T>(listener: (value: T) => void) =>
    (value: T): void => {
      URL.revokeObjectURL(url);
      listener(value);
    };
  return listenTo(new Worker(url), revoking(onMessage), revoking(onEnd));
}

/** Gives a browser's worker its listeners. */
export function listenTo<M>(
  worker: object,
  onMessage: (message: M) => void,
  onEnd: (reason: { message?: string }) => void,
): Helper {
  return Object.assign(worker as Helper, {
    onmessage: ({ data }: MessageEvent) => onMessage(data),
    onerror(event: ErrorEvent) {
      event.preventDefault();
      onEnd(event);
    },
  });
}
