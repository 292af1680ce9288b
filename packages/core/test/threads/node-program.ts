// A user's program. It runs the scenario that its argument names, prints JSON, and must then end by itself.
import { setTimeout as sleep } from "node:timers/promises";
import threads from "node:worker_threads";
import { backend, configure, startThreads } from "@linsys/core";
import { engage, inWorkspace } from "@linsys/core/internal";
import { digest, repeatUntil, wasHelped } from "./job.ts";

const { Worker } = threads;
const started = [];
const struck = new Int32Array(new SharedArrayBuffer(4));

/** Runs `prelude` in each of the library's workers, where strike() records that the fault happened. */
function sabotage(prelude = "") {
  const strike = `const strike = () => Atomics.store(require("node:worker_threads").workerData, 0, 1);`;
  threads.Worker = class extends Worker {
    constructor(source, options) {
      super(`${strike}${prelude};${source}`, { ...options, workerData: struck });
      started.push(this);
    }
  };
}

const nap = (ms) => `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${ms})`;

/** Does something after the kernel has run, before the worker has copied the result back. */
const afterKernel = (fault) => `{
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function (...args) {
    const { exports } = new Instance(...args);
    return { exports: { ...exports, product64(...rest) { exports.product64(...rest); strike(); ${fault}; } } };
  };
}`;

const FAULTS = {
  "throws at its start": "strike(); throw new Error('broken')",
  "never starts": `strike(); ${nap("Infinity")}`,
  "throws in a piece": afterKernel("throw new Error('broken')"),
  "dies in a piece": afterKernel("process.exit(1)"),
  "stalls in a piece and wakes later": afterKernel(nap(300)),
  "dies while copying back": `{
    const { copyWithin } = Uint8Array.prototype;
    let lines = 0;
    Uint8Array.prototype.copyWithin = function (to, from, end) {
      if (to < from && ++lines === 20) { strike(); process.exit(1); }
      return copyWithin.call(this, to, from, end);
    };
  }`,
};

const megabytes = () => process.memoryUsage().rss / 2 ** 20;

const SCENARIOS = {
  helped: () => ({ digests: repeatUntil(wasHelped), threads: backend().threads }),

  inWorker: () =>
    new Promise((resolve) => new Worker(process.argv[1], { argv: ["helped"] }).on("message", resolve)),

  backend,

  small() {
    sabotage();
    for (let i = 0; i < 20; i++) digest(100);
    digest(300);
    return { started: started.length };
  },

  async fault(name) {
    sabotage(FAULTS[name]);
    const digests = new Set(repeatUntil(() => Atomics.load(struck, 0)));
    for (const end = Date.now() + 500; Date.now() < end; ) digests.add(digest());
    await sleep(50);
    return { digests: [...digests.add(digest())] };
  },

  async refused() {
    threads.Worker = class {
      constructor() {
        throw new Error("no threads here");
      }
    };
    const digests = repeatUntil(() => backend().threads === 1);
    threads.Worker = Worker;
    return { digests, again: (await startThreads()).threads };
  },

  async terminated() {
    sabotage();
    repeatUntil(wasHelped);
    const ended = Promise.all(started.map((worker) => worker.terminate()));
    const during = digest();
    await ended;
    return { digests: [...new Set([during, digest()])], threads: backend().threads };
  },

  async idle() {
    configure({ threads: 4 });
    await startThreads();
    repeatUntil(wasHelped);
    await sleep(300);
    const before = process.cpuUsage();
    await sleep(500);
    const { user, system } = process.cpuUsage(before);
    return { busyFraction: (user + system) / 500_000 };
  },

  /** Large memories, each touched all over, served by workers, and then replaced or left idle. */
  async memory() {
    await startThreads();
    const before = megabytes();
    let most = 0;
    for (let round = 0; round < 10; round++) {
      configure({ threads: 2 + (round % 2) });
      inWorkspace((space) => {
        engage(space, 1e9);
        space.matrix({ single: false, complex: false }, 3e6, 1).data.fill(1);
        repeatUntil(wasHelped);
      });
      most = Math.max(most, megabytes() - before);
    }
    await sleep(1500);
    globalThis.gc();
    for (let i = 0; i < 50 && megabytes() - before > 50; i++) await sleep(100);
    return { most, left: megabytes() - before };
  },
};

const [scenario, argument] = process.argv.slice(2);
Promise.resolve(SCENARIOS[scenario](argument)).then((result) =>
  threads.isMainThread ? console.log(JSON.stringify(result)) : threads.parentPort.postMessage(result),
);
