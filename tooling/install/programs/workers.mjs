// Rounds of workers that each solve on four threads. Half of them go on solving until they are terminated.
// It prints every answer, the main thread's last, and how many threads of the addon are left.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { backend, configure, matrix, solve } from "linsys";

const n = 400;
const entries = Float64Array.from(
  { length: n * n },
  (_, k) => ((k * k) % 1009) - 504 + (k % (n + 1) ? 0 : 9000),
);

function answer() {
  const x = solve(
    matrix(entries, { rows: n, cols: n, order: "column-major" }),
    entries.slice(0, n).reverse(),
  );
  return `${backend().kernels} ${x.reduce((sum, value, i) => sum + i * value)}`;
}

function addonThreads() {
  return readdirSync("/proc/self/task").filter((id) => {
    try {
      return readFileSync(`/proc/self/task/${id}/comm`, "utf8") === "linsys\n";
    } catch {
      return false;
    }
  }).length;
}

async function inWorker(endless) {
  const worker = new Worker(new URL(import.meta.url), { workerData: endless });
  const exited = once(worker, "exit");
  const [result] = await once(worker, "message");
  if (endless) await worker.terminate();
  await exited;
  return result;
}

configure({ threads: 4 });
if (isMainThread) {
  const answers = [answer()];
  for (let round = 0; round < 3; round++)
    answers.push(...(await Promise.all(Array.from({ length: 8 }, (_, k) => inWorker(k % 2 === 1)))));
  answers.push(answer());
  // A runtime may still be ending its workers.
  for (let tries = 0; tries < 100 && addonThreads() > 3; tries++) await setTimeout(100);
  console.log(JSON.stringify({ answers, threads: addonThreads() }));
} else {
  parentPort.postMessage(answer());
  // Deno does not stop a worker that never yields.
  for (; workerData; await setTimeout(0)) answer();
}
