// Runs on a page and then in a worker of that page, and posts both outcomes to the server.
import { backend, configure, startThreads } from "@linsys/core";
import { engage, inWorkspace } from "@linsys/core/internal";
import { digest, repeatUntil, wasHelped } from "./job.ts";

async function outcome() {
  configure({ threads: 3 });
  const before = backend().threads;
  const { threads } = await startThreads();
  const run = () => (threads > 1 ? repeatUntil(wasHelped) : [digest()]);
  // The workers follow to a larger memory without a turn of the event loop, and are replaced when it is let go.
  const digests = [
    ...run(),
    ...inWorkspace(
      (space) => engage(space, 1e9) && space.matrix({ complex: false, single: false }, 1e7, 1) && run(),
    ),
  ];
  await new Promise((resolve) => setTimeout(resolve, 1200));
  await startThreads();
  return { before, threads, digests: [...new Set([...digests, ...run()])] };
}

const own = await outcome().catch(String);
if (typeof document === "undefined") postMessage(own);
else {
  new Worker(import.meta.url, { type: "module" }).onmessage = ({ data }) =>
    fetch("/outcome", { method: "POST", body: JSON.stringify({ page: own, worker: data }) });
}
