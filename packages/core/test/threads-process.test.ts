import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { settings } from "@linsys/core/internal";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bundle } from "./threads/bundle.ts";
import { digest } from "./threads/job.ts";

const BUNDLES = {
  "module.mjs": { format: "esm" },
  "minified.mjs": { format: "esm", minify: true, keepNames: true },
  "lowered.cjs": { format: "cjs", minify: true, target: "es2017" },
};

describe.runIf(settings().addon === false)("threads in a program", () => {
  let folder: string;
  let digests: number[];

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "linsys-threads-"));
    for (const [name, options] of Object.entries(BUNDLES)) {
      writeFileSync(join(folder, name), bundle("node-program.ts", { platform: "node", ...options }));
    }
    digests = [digest()];
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  /** The program must end by itself, and without a word on stderr. */
  async function run(args, { file = "module.mjs", threads = "2" } = {}) {
    const env = { ...process.env, LINSYS_THREADS: threads, LINSYS_ADDON: "0" };
    const command = ["--expose-gc", join(folder, file), ...args];
    const { stdout, stderr } = await promisify(execFile)(process.execPath, command, {
      env,
      timeout: 120_000,
    });
    expect(stderr).toBe("");
    return JSON.parse(stdout);
  }

  test.each(Object.keys(BUNDLES))("start by themselves in %s, and let it end", async (file) => {
    expect(await run(["helped"], { file, threads: "3" })).toEqual({ digests, threads: 3 });
  });

  test("work inside the user's own worker", async () => {
    expect(await run(["inWorker"])).toEqual({ digests, threads: 2 });
  });

  test("do not start for small jobs", async () => {
    expect(await run(["small"])).toEqual({ started: 0 });
  });

  test("number as LINSYS_THREADS says, or else as the cores", async () => {
    expect((await run(["backend"], { threads: "37" })).threads).toBe(37);
    expect((await run(["backend"], { threads: "" })).threads).toBe(Math.min(8, availableParallelism()));
    await expect(run(["backend"], { threads: "0" })).rejects.toThrow(/LINSYS_THREADS must be a whole number/);
  });

  test("sleep when idle", async () => {
    expect((await run(["idle"])).busyFraction).toBeLessThan(0.2);
  });

  test("do not hold on to old memories", async () => {
    const { most, left } = await run(["memory"]);
    // Ten memories of 80 MB each.
    expect(most).toBeLessThan(5 * 80);
    expect(left).toBeLessThan(50);
  });

  test("leave the job to one thread if they are refused, until startThreads", async () => {
    expect(await run(["refused"])).toEqual({ digests, again: 2 });
  });

  test("leave the job to one thread if they are terminated", async () => {
    expect(await run(["terminated"])).toEqual({ digests, threads: 1 });
  });

  test.concurrent.each([
    "dies while copying back",
    "throws at its start",
    "never starts",
    "throws in a piece",
    "dies in a piece",
    "stalls in a piece and wakes later",
  ])("give the same bits if one %s", async (fault) => {
    expect(await run(["fault", fault])).toEqual({ digests });
  });
});
