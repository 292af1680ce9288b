import { getEventListeners, once } from "node:events";
import { seeded } from "@linsys/testing";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

const threads = process.getBuiltinModule("node:worker_threads");
const { Worker } = threads;

let linsys: typeof import("linsys");
let solveAsync: typeof import("linsys/async").solveAsync;
let factorAsync: typeof import("linsys/async").factorAsync;
/** Every worker that the pool has started, with whether it is running and whether it keeps the process alive. */
let workers: (InstanceType<typeof Worker> & { held: boolean; ended: Promise<number> })[];

beforeEach(async () => {
  // Each test gets a pool of its own.
  vi.resetModules();
  linsys = await import("linsys");
  ({ solveAsync, factorAsync } = await import("linsys/async"));
  linsys.configure({ threads: 2, wasm: true });
  workers = [];
  threads.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      workers.push(this);
      this.ended = new Promise((resolve) => this.on("exit", resolve));
    }
    ref() {
      this.held = true;
      super.ref();
    }
    unref() {
      this.held = false;
      super.unref();
    }
  };
});

afterEach(async () => {
  threads.Worker = Worker;
  await Promise.all(workers.map((worker) => worker.terminate()));
});

function system(n, seed = 1) {
  const next = seeded(seed);
  const data = new Float64Array(n * n).map(() => next() - 0.5);
  return [linsys.matrix(data, { rows: n, cols: n, order: "column-major" }), data.slice(0, n).reverse()];
}

async function expectAnswers() {
  const [a, b] = system(60);
  expect(await solveAsync(a, b)).toEqual(linsys.solve(a, b));
}

/** A system that takes the plain kernels long enough for a test to step in. */
function slowSystem() {
  linsys.configure({ wasm: false });
  return system(1200);
}

test("many calls share a bounded set of workers, which keep the process alive only while they work", async () => {
  const systems = Array.from({ length: 40 }, (_, k) => system(30 + k, k + 1));
  const { signal } = new AbortController();
  const calls = systems.map(([a, b]) => solveAsync(a, b, { signal }));
  expect(workers.map(({ held }) => held)).toEqual([true, true]);
  expect(getEventListeners(signal, "abort")).toHaveLength(1);
  expect(await Promise.all(calls)).toEqual(systems.map(([a, b]) => linsys.solve(a, b)));
  expect(workers.map(({ held }) => held)).toEqual([false, false]);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("progress is that of the synchronous call", async () => {
  const [a, b] = system(300);
  const [here, away] = [[], []];
  linsys.solve(a, b, { onProgress: (fraction) => here.push(fraction) });
  await solveAsync(a, b, { onProgress: (fraction) => away.push(fraction) });
  expect(away).toEqual(here);
  expect(away.length).toBeGreaterThan(5);
});

test("an abort rejects before the event loop turns, stops the worker, and spares other calls", async () => {
  const [a, b] = slowSystem();
  const controller = new AbortController();
  const [reason, out] = [new Error("enough"), new Float64Array(b.length)];
  const onProgress = vi.fn();
  const running = solveAsync(a, b, { signal: controller.signal, onProgress, out }).catch((error) => error);
  await vi.waitUntil(() => onProgress.mock.calls.length > 0, { timeout: 60_000, interval: 1 });
  const queued = [1, 2, 3].map(() => factorAsync(a, { signal: controller.signal }).catch((error) => error));
  const other = expectAnswers();
  controller.abort(reason);
  const reports = onProgress.mock.calls.length;
  const late = new Promise((resolve) => setImmediate(resolve, "late"));
  expect(await Promise.race([Promise.all([running, ...queued]), late])).toEqual([
    reason,
    reason,
    reason,
    reason,
  ]);
  await Promise.all([other, workers[0].ended]);
  expect(onProgress).toHaveBeenCalledTimes(reports);
  expect(out.every((value) => value === 0)).toBe(true);
});

test("a worker that cannot be ended still stops its job", async () => {
  const controller = new AbortController();
  const call = solveAsync(...slowSystem(), {
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  const terminate = vi.spyOn(workers[0], "terminate").mockImplementation(() => {});
  await expect(call).rejects.toMatchObject({ name: "AbortError" });
  let reply: object;
  do [reply] = await once(workers[0], "message");
  while ("progress" in reply);
  expect(reply).toEqual({ error: { message: "Error: stopped" } });
  terminate.mockRestore();
});

test.each([2, 60])("an abort before or just after a call of order %i rejects it", async (n) => {
  await expect(solveAsync(...system(n), { signal: AbortSignal.abort("no") })).rejects.toBe("no");
  expect(workers).toEqual([]);
  const controller = new AbortController();
  const call = solveAsync(...system(n), { signal: controller.signal });
  controller.abort("no");
  await expect(call).rejects.toBe("no");
  expect(workers.filter(({ held }) => held)).toEqual([]);
});

test("an exception from onProgress cancels the call", async () => {
  const reason = new Error("cancelled");
  const onProgress = () => {
    throw reason;
  };
  await expect(solveAsync(...slowSystem(), { onProgress })).rejects.toBe(reason);
  await expectAnswers();
});

test("if a worker dies, starting, working or idle, only its call rejects, and the next one works", async () => {
  linsys.configure({ threads: 1 });
  const death = { name: "LinsysError", code: "worker" };
  const starting = solveAsync(...slowSystem());
  workers[0].terminate();
  await expect(starting).rejects.toMatchObject(death);

  const working = solveAsync(...slowSystem(), { onProgress: () => workers[1].terminate() });
  await Promise.all([expect(working).rejects.toMatchObject(death), expectAnswers()]);

  await workers[2].terminate();
  await expectAnswers();
  expect(workers).toHaveLength(4);
});

test("a worker that has long been idle is let go, unless it has just got a job", async () => {
  await expectAnswers();
  const call = expectAnswers();
  workers[0].emit("message", "idle");
  await call;
  expect(workers).toHaveLength(1);
  workers[0].emit("message", "idle");
  workers[0].ref();
  await workers[0].ended;
  await expectAnswers();
});

test.each([
  [
    "are forbidden",
    function Forbidden() {
      throw new Error("Access to this API has been restricted");
    },
  ],
  [
    "fail to load",
    function Failing() {
      return new Worker("throw new Error('no script')", { eval: true });
    },
  ],
])("where workers %s, the calling thread answers", async (_, Broken) => {
  const Working = threads.Worker;
  threads.Worker = Broken;
  const [a, b] = system(60);
  const x = linsys.solve(a, b);
  const controller = new AbortController();
  const calls = [
    solveAsync(a, b),
    factorAsync(a).then((f) => f.solve(x.map(() => 0))),
    solveAsync(a, b, { signal: controller.signal }),
    solveAsync(a, [1]),
  ];
  b.fill(0);
  controller.abort("no");
  const outcomes = (await Promise.allSettled(calls)).map(
    ({ value, reason }) => value ?? reason.code ?? reason,
  );
  expect(outcomes).toEqual([x, linsys.factor(a).solve(b), "no", "shape"]);

  threads.Worker = Working;
  await expectAnswers();
  expect(workers).toHaveLength(1);
});
