// The script of a page and of its worker. With ?start in its address it calls startThreads, and with &fused it fuses.
import { configure, startThreads } from "linsys";
import { digests } from "./digests.mjs";

async function outcome() {
  configure({ threads: 2, fused: location.search.includes("fused") });
  if (location.search.includes("start")) await startThreads();
  return digests();
}

function inWorker() {
  return new Promise((resolve) => {
    const worker = new Worker(`/browser.js${location.search}`, { type: "module" });
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => resolve(`The worker failed: ${message}`);
  });
}

const here = outcome().catch(String);
if (globalThis.document) here.then(async (page) => globalThis.finish({ page, worker: await inWorker() }));
else here.then((result) => postMessage(result));
