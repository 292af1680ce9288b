import { load } from "../packages.ts";
import { type Group, type Measurement, median } from "../row.ts";
import { start } from "../spawn.ts";
import { driverRow } from "./routine-rows.ts";

const ROUNDS = 11;
const ONE_THREAD = driverRow("dgesv", 2000);

async function onTwoThreads(): Promise<() => number> {
  const { configure, startThreads } = await load("core");
  configure({ threads: 2 });
  await startThreads();
  return ONE_THREAD.alone();
}

/** Two processes at once show what the second core is worth, which is little if it is half of the first. */
async function againstProcesses(): Promise<Measurement> {
  const ours = await onTwoThreads();
  const children = [0, 1].map(() => start("take-turns", [ONE_THREAD.name]));
  const [times, samples] = [[] as number[], [] as number[]];
  try {
    // The first round waits for their set-up.
    for (let round = 0; round <= ROUNDS; round++) {
      const [first, second] = await Promise.all(children.map((child) => child.ask()));
      const seconds = ours();
      if (round === 0) continue;
      times.push(seconds);
      samples.push(100 / seconds / (1 / first + 1 / second));
    }
  } finally {
    for (const child of children) child.stop();
  }
  return { samples, seconds: median(times) };
}

export const threads: Group = {
  name: "threads",
  title: "Threads",
  rows: [
    {
      name: `${ONE_THREAD.name}, two threads`,
      against: "rate of two one-thread processes",
      target: 85,
      atLeast: true,
      unit: "%",
      isThreaded: true,
      table: "kernels",
      measure: againstProcesses,
      alone: onTwoThreads,
    },
  ],
};
