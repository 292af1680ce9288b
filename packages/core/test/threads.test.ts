import { createHash } from "node:crypto";
import { backend, configure, startThreads } from "@linsys/core";
import { copyView, newView, solveTriangle } from "@linsys/core/internal";
import { onKernels, seeded, TYPES } from "@linsys/testing";
import { describe, expect, test } from "vitest";
import { digest, onStaged, repeatUntil, wasHelped } from "./threads/job.ts";

const threaded = backend().kernels !== "native";

function random(type, rows, cols, seed) {
  const [view, next] = [newView(type, rows, cols), seeded(seed)];
  for (let i = 0; i < view.data.length; i++) view.data[i] = next() - 0.5;
  return view;
}

const [N, K] = [301, 139];

/** Each works in place on an N×N matrix c, from two others. */
const OPERATIONS = {
  product: ({ kernels }, c, a, b) => kernels.addProduct(c, a, b, -1),
  "block of a product": ({ kernels }, c, a, b) =>
    kernels.addProduct(c.block(3, 5, 291, 77), a.block(1, 0, 291, K), b.block(0, 2, K, 77), 0.3),
  "tall product": ({ kernels }, c, a, b) =>
    kernels.addProduct(c.block(0, 0, N, 13), a, b.block(0, 0, N, 13), 1),
  "transposed product": ({ kernels }, c, a, b) =>
    kernels.addProduct(c.transposed(), a.transposed("conjugate"), b.reversed(), 2),
  "lower triangle": ({ kernels }, c, a) => kernels.addProduct(c, a, a.transposed("conjugate"), -1, "lower"),
  "upper triangle": ({ kernels }, c, a, b) => kernels.addProduct(c, a, b, -1, "upper"),
  "reversed trapezium": ({ kernels }, c, a, b) =>
    kernels.addProduct(c.reversed().block(0, 0, N, K), a, b.block(0, 0, N, K), -1, "lower"),
  "lower solve": (space, c, a) => solveTriangle(space, a, c, false, false),
  "upper solve": (space, c, a) => solveTriangle(space, a.conjugated(), c, true, false),
  "solve from the right": (space, c, a) => solveTriangle(space, a, c.transposed(), true, false),
};

const hash = (view) => createHash("sha1").update(view.data).digest("hex");

/** The results of every job on a count of threads, each repeated until a worker has taken part. */
async function resultsOn(threads, jobs) {
  configure({ threads });
  expect((await startThreads()).threads).toBe(threads);
  return Object.entries(jobs).map(([name, job]) => [
    name,
    repeatUntil(() => threads === 1 || wasHelped(), job),
  ]);
}

async function expectSameBits(jobs, counts = [2, 3, 5]) {
  const alone = await resultsOn(1, jobs);
  for (const threads of counts) expect(await resultsOn(threads, jobs)).toEqual(alone);
}

describe.runIf(threaded)("the count of threads changes no bit", () => {
  test.each(TYPES)("in $name", async (type) => {
    const [start, a, b] = [1, 2, 3].map((seed) => random(type, N, N, seed));
    for (let i = 0; i < N; i++) a.set(i, i, 20, 3);
    const c = newView(type, N, N);
    const job = (operation) => () => {
      copyView(c, start);
      onStaged([c, a, b], operation);
      expect(c.data.every(Number.isFinite)).toBe(true);
      return hash(c);
    };
    await expectSameBits(
      Object.fromEntries(Object.entries(OPERATIONS).map(([name, run]) => [name, job(run)])),
    );
  });

  test("of an output larger than the workers' stages", async () => {
    const [a, b] = [random(TYPES[0], 1500, 16, 1), random(TYPES[0], 16, 1700, 2)];
    const large = () => {
      const c = newView(a, 1500, 1700);
      onStaged([c, a, b], ({ kernels }, ...views) => kernels.addProduct(...views, 1));
      return hash(c);
    };
    await expectSameBits({ large }, [2]);
  });

  test("of a triangle whose columns overlap, as in band storage", async () => {
    const a = random(TYPES[0], 200, 64, 1);
    const results = new Set();
    for (const threads of [1, 3, 3, 3]) {
      configure({ threads });
      await startThreads();
      const band = random(TYPES[0], 40_000, 2, 2);
      onStaged([band, a], ({ kernels }, z, x) =>
        kernels.addProduct(z.reshaped(z.offset, 200, 200, 1, 199), x, x.transposed(), 1, "lower"),
      );
      results.add(hash(band));
    }
    expect(results.size).toBe(1);
  });

  test("when a job inside a job needs a memory of its own", async () => {
    const holding = (count, job) => onKernels((space) => space.matrix(TYPES[0], count, 1) && job());
    const nested = () => holding(1e5, () => [digest(), holding(3e7, digest), digest()].join());
    await expectSameBits({ nested }, [2]);
  });
});

test("the plain kernels run on one thread", async () => {
  configure({ threads: 4, wasm: false });
  expect(await startThreads()).toEqual({ kernels: "plain", threads: 1, instructions: "none", fused: false });
  configure({ threads: 1, wasm: true });
});
