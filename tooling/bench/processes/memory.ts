// Prints the bytes of resident memory that one job adds to a fresh process, which already holds its input.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { compactSolve, denseSolve } from "../contenders/linsys.ts";
import { load } from "../packages.ts";
import { Problem, type Shape } from "../problem.ts";
import type { Contender } from "../race.ts";
import { ownSolve } from "../sparse/contenders.ts";
import { compressed, MODELS, SparseSystem } from "../sparse/system.ts";

async function settled(idle = 100): Promise<number> {
  for (const pause of [idle, 100, 100]) {
    await sleep(pause);
    globalThis.gc?.();
  }
  return process.memoryUsage().rss;
}

/** Linux can forget the peak that building the input reached. Elsewhere it stays in the figure. */
async function peakOf(contender: Contender): Promise<number> {
  const before = await settled();
  const resettable = existsSync("/proc/self/clear_refs");
  if (resettable) writeFileSync("/proc/self/clear_refs", "5");
  contender.run();
  const kilobytes = resettable
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1])
    : process.resourceUsage().maxRSS;
  contender.check();
  return 1024 * kilobytes - before;
}

/** What stays once the workspace has been let go. */
async function keptByPackedFactor(problem: Problem): Promise<number> {
  const { factor, packed } = await load("hermitian");
  const a = packed(problem.packed(true), { uplo: "lower" });
  const before = await settled();
  const factors = factor(a);
  const kept = (await settled(1200)) - before;
  problem.check(factors.solve(problem.b));
  if (a.get(0, 0) !== problem.a[0]) throw new Error("factor changed its input");
  return kept;
}

const JOBS = {
  dense: async (problem: Problem) => peakOf(await denseSolve(problem)),
  tridiagonal: async (problem: Problem) => peakOf(await compactSolve(problem)),
  band: async (problem: Problem) => peakOf(await compactSolve(problem)),
  packed: keptByPackedFactor,
};

export type MemoryJob = keyof typeof JOBS;

const [job, shape] = [process.argv[2], JSON.parse(process.argv[3]) as Shape & { side: number }];
console.log(
  job === "sparse"
    ? await peakOf(await ownSolve(new SparseSystem(compressed(MODELS.square(shape.side))), true))
    : await JOBS[job as MemoryJob](new Problem(shape)),
);
