// Sets a row beside the same row on another checkout. Copies of linsys in one process would share their settings and
// their kernels, so each side has a process of its own, and the two take turns.
import { environmentOf } from "./back-end.ts";
import { type Run, thisRun } from "./packages.ts";
import { type Measurement, median, type Row } from "./row.ts";
import { start } from "./spawn.ts";

/** The same code runs a little faster in one process than in the next, so the rounds are shared among fresh pairs. */
const PAIRS = 3;
const ROUNDS = { least: 2, most: 25 };

/** How far apart two checkouts of one commit can come out. */
export const NOISE = 1.05;

/** Our cost ÷ the baseline's, round by round. */
export async function besideBaseline(row: Row, checkout: string): Promise<Measurement> {
  const run = thisRun();
  const theirRun: Run = { ...run, checkout, sources: false, fused: false };
  const [samples, costs] = [[] as number[], [] as number[]];
  for (let pair = 0; pair < PAIRS; pair++) {
    const [ours, theirs] = [run, theirRun].map((each) =>
      start("take-turns", [row.name], { ...environmentOf(row), LINSYS_BENCH: JSON.stringify(each) }),
    );
    const askTheirs = (): Promise<number> =>
      theirs.ask().catch(({ message }) => Promise.reject(new BaselineFailure(message)));
    try {
      // The first turn waits for the set-up.
      await ours.ask();
      await askTheirs();
      // One core may be busier than another.
      if (!row.isThreaded) for (const side of [ours, theirs]) side.pin();
      const end = performance.now() + (1000 * run.seconds) / PAIRS;
      for (let round = 0; round < ROUNDS.least || (round < ROUNDS.most && performance.now() < end); round++) {
        costs.push(await ours.ask());
        samples.push(costs[costs.length - 1] / (await askTheirs()));
      }
    } catch (error) {
      if (!(error instanceof BaselineFailure)) throw error;
      return { samples: [], note: `the baseline cannot run it: ${error.message}` };
    } finally {
      ours.stop();
      theirs.stop();
    }
  }
  return { samples, seconds: row.isSize ? undefined : median(costs) };
}

class BaselineFailure extends Error {}
