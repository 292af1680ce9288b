// The worker's side of a pool.
import { startThreads } from "@linsys/core";
import { adoptSettings, setInterrupt, startsUnaided } from "@linsys/core/internal";
import { buffersIn, describeThrown, type Order, type Perform, type Reply } from "./messages.ts";

/** After this many milliseconds without a job, a worker offers to go, which frees its memory. */
const PATIENCE = 10_000;

/** Makes this worker do the jobs of a pool. The typed arrays of a result are moved, so `perform` may not keep them. */
export function serve<J, R, P>(perform: Perform<J, R, P>): void {
  const port = startsUnaided() ? process.getBuiltinModule("node:worker_threads").parentPort : undefined;
  const send = (reply: Reply<R, P>): void =>
    (port ?? (globalThis as unknown as Worker)).postMessage(reply, buffersIn(reply));
  let timer: ReturnType<typeof setTimeout> | undefined;

  function rest(): void {
    timer = setTimeout(send, PATIENCE, "idle");
  }

  async function receive({ job, settings, watched, stop }: Order<J>): Promise<void> {
    clearTimeout(timer);
    adoptSettings(settings);
    setInterrupt(() => {
      if (stop && Atomics.load(stop, 0)) throw new Error("stopped");
    });
    try {
      if (!port && settings.threads !== 1) await startThreads();
      send({ result: await perform(job, watched ? (progress) => send({ progress }) : undefined) });
    } catch (error) {
      send({ error: describeThrown(error) });
    }
    rest();
  }

  if (port) port.on("message", receive);
  else globalThis.onmessage = ({ data }) => receive(data);
  send("ready");
  rest();
}
