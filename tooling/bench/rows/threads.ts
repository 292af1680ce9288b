import type { ChildProcess } from "node:child_process";
import { ourDriver } from "../contenders/lapack.ts";
import { load } from "../packages.ts";
import { Problem } from "../problem.ts";
import { takeTurn } from "../race.ts";
import { type Group, type Measurement, median } from "../row.ts";
import { start } from "../spawn.ts";

const N = 2000;
const ROUNDS = 11;

function secondsIn(child: ChildProcess): Promise<number> {
  return new Promise((resolve, reject) => {
    child.removeAllListeners();
    child.on("message", resolve).on("error", reject);
    child.on("exit", () => reject(new Error("a one-thread process failed")));
    child.send("go");
  });
}

/** Two processes at once show what the second core is worth, which is little if it is half of the first. */
async function againstProcesses(): Promise<Measurement> {
  (await load("core")).configure({ threads: 2 });
  const ours = await ourDriver("dgesv", new Problem({ n: N }));
  const children = [0, 1].map(() => start("one-thread", [`${N}`]));
  const [times, samples] = [[] as number[], [] as number[]];
  try {
    // The first round warms up.
    for (let round = 0; round <= ROUNDS; round++) {
      const [first, second] = await Promise.all(children.map(secondsIn));
      const seconds = takeTurn(ours);
      if (round === 0) continue;
      times.push(seconds);
      samples.push(100 / seconds / (1 / first + 1 / second));
    }
  } finally {
    for (const child of children) child.kill();
  }
  return { samples, seconds: median(times) };
}

export const threads: Group = {
  name: "threads",
  title: "Threads",
  rows: [
    {
      name: `dgesv, n = ${N}, two threads`,
      against: "combined rate of two one-thread processes",
      target: 85,
      atLeast: true,
      unit: "%",
      measure: againstProcesses,
    },
  ],
};
