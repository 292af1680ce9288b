// Times contenders in turn, so that a change in the machine's speed hits them all alike.
import { thisRun } from "./packages.ts";
import { type Measurement, median } from "./row.ts";

/** One way to do a job. Only `run` is timed. */
export interface Contender {
  /** Restores what `run` overwrites. */
  reset?(): void;
  run(): void;
  /** Throws unless the last result is right. */
  check(): void;
}

export interface Field {
  ours: Contender;
  /** The figure is relative to the fastest of these. */
  references: Contender[];
  peers?: Record<string, Contender>;
}

const ROUNDS = { least: 5, most: 31 };
/** The seconds that one peer may take. */
const PEER_BUDGET = 1;
/** A short job is repeated for this many seconds in each turn, and for longer to warm it up. */
const TURN = 0.015;
const WARM_UP = { span: 0.2, most: 4 };

const now = (): number => performance.now() / 1000;

/** The mean seconds of a run, over about `span` seconds. Every result is checked. */
export function takeTurn(contender: Contender, span = TURN): number {
  let [timed, runs] = [0, 0];
  for (const end = now() + span; runs === 0 || now() < end; runs++) {
    contender.reset?.();
    const start = now();
    contender.run();
    timed += now() - start;
    contender.check();
  }
  return timed / runs;
}

/**
 * Warms a contender up, and gives a function that times one turn of it. The engine compiles in the background and in stages,
 * so the warm-up lasts until the time has not fallen for two spans. One run that fills a span is enough.
 */
export function warmed(contender: Contender): () => number {
  const end = now() + WARM_UP.most;
  for (let [best, steady] = [Number.POSITIVE_INFINITY, 0]; steady < 2 && now() < end; ) {
    const seconds = takeTurn(contender, WARM_UP.span);
    if (seconds > WARM_UP.span) break;
    steady = seconds < 0.9 * best ? 0 : steady + 1;
    best = Math.min(best, seconds);
  }
  return () => takeTurn(contender);
}

/** Our time ÷ the reference's, round by round. Slow peers drop out after the first rounds. */
export function race({ ours, references, peers = {} }: Field, budget = thisRun().seconds): Measurement {
  const rivals = Object.entries(peers).map(([name, peer]) => ({
    name,
    peer,
    ratios: [] as number[],
    spent: 0,
  }));
  for (const contender of [ours, ...references, ...Object.values(peers)]) warmed(contender);

  const [own, theirs] = [[] as number[], references.map((): number[] => [])];
  for (let spent = 0; own.length < ROUNDS.least || (own.length < ROUNDS.most && spent < budget); ) {
    const start = now();
    const seconds = takeTurn(ours);
    own.push(seconds);
    for (const [i, reference] of references.entries()) theirs[i].push(takeTurn(reference));
    spent += now() - start;
    for (const rival of rivals.filter(({ spent }) => spent < PEER_BUDGET)) {
      const time = takeTurn(rival.peer);
      rival.ratios.push(time / seconds);
      rival.spent += Math.max(time, TURN);
    }
  }
  const [fastest = []] = theirs.sort((x, y) => median(x) - median(y));
  return {
    samples: fastest.map((time, round) => own[round] / time),
    seconds: median(own),
    peers: Object.fromEntries(rivals.map(({ name, ratios }) => [name, median(ratios)])),
    note: references.length === 0 ? "needs OpenBLAS" : undefined,
  };
}

/** The same figures in another unit. */
export function rescaled(measurement: Measurement, figure: (ratio: number) => number): Measurement {
  return { ...measurement, samples: measurement.samples.map(figure) };
}
