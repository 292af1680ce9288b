// The workers of this copy of core: when they start, which memory they serve, and when they go.
import { type Helper, spawn, startsUnaided } from "../../spawn.ts";
import { wantedThreads } from "../../thread-count.ts";
import { type Board, CAPACITY, CLOSED, RECORD, WORDS } from "./board.ts";
import { WORKER } from "./generated/worker.ts";
import { announce } from "./post.ts";

/** Starting a worker costs a core about as much as this many multiplications, so one thread does as many first. */
const START_WORK = 2e8;
/** The milliseconds that `startWorkers` waits. A worker that comes later still joins in. */
const START_LIMIT = 5000;

/** A WASM memory that workers can serve. */
export interface Site extends Pick<Board, "module" | "memory" | "stages"> {
  /** The count of threads that it was made for. */
  readonly threads: number;
  /** The multiplications that workers could have shared, had they been serving it. */
  workAlone: number;
}

let helpers: { worker: Helper; started: Promise<void> }[] = [];
/** The memory that they serve. */
let served: { site: Site; board: Board } | undefined;
let failed = false;

/** How many threads a large job would use now. */
export function threadCount(): number {
  const wanted = wantedThreads();
  if (failed || typeof SharedArrayBuffer === "undefined") return 1;
  return startsUnaided() ? wanted : Math.min(wanted, helpers.length + 1);
}

function hire(count: number): void {
  while (!failed && helpers.length < count) {
    let answer = (): void => {};
    const started = new Promise<void>((resolve) => {
      answer = resolve;
    });
    try {
      const worker = spawn(WORKER, answer, () => {
        answer();
        if (helpers.some((helper) => helper.worker === worker)) giveUp();
      });
      helpers.push({ worker, started });
      // Chromium holds messages back until this thread has heard that the worker runs, so only a reply proves the way clear.
      worker.postMessage(null);
    } catch {
      giveUp();
    }
  }
}

function closeBoard(): void {
  if (served) announce(served.board, CLOSED);
  served = undefined;
}

function dismissAll(): void {
  closeBoard();
  for (const { worker } of helpers) worker.terminate();
  helpers = [];
}

/** After a worker has failed, jobs run on one thread. */
export function giveUp(): void {
  failed = true;
  dismissAll();
}

/**
 * Takes the workers off a memory that is being let go. A sleeping worker never collects garbage, so only
 * its end frees the memory. A browser cannot replace workers during a job, and keeps them until it is `idle`.
 */
export function leave(site: Site, idle = false): void {
  const count = helpers.length;
  if (startsUnaided()) {
    if (served?.site === site) dismissAll();
  } else if (idle) {
    dismissAll();
    hire(count);
  } else if (served?.site === site) closeBoard();
}

/** The board of the workers that serve this memory. They are called to it once it has seen enough work. */
export function boardFor(site: Site, work: number): Board | undefined {
  if (served?.site === site) return served.board;
  site.workAlone += work;
  const waiting = !served && helpers.length > 0;
  if (failed || (!waiting && site.workAlone < START_WORK)) return undefined;
  site.workAlone = 0;
  if (served) leave(served.site);

  const { module, memory, stages } = site;
  const words = new Int32Array(new SharedArrayBuffer(4 * WORDS));
  const records = new Float64Array(new SharedArrayBuffer(8 * CAPACITY * RECORD));
  const board = { module, memory, words, records, stages };
  served = { site, board };
  if (startsUnaided()) hire(stages.length);
  try {
    for (const [i, { worker }] of helpers.slice(0, stages.length).entries())
      worker.postMessage([board, i + 1]);
  } catch {
    giveUp();
  }
  return served?.board;
}

/** Starts the workers, also after a failure, and waits until they run or have failed. */
export async function startWorkers(): Promise<void> {
  failed = false;
  // The next job will replace a memory that was made for another count, and its workers with it.
  if (served && served.site.threads !== wantedThreads()) leave(served.site);
  hire(wantedThreads() - 1);
  // The timer also keeps Node alive, which the workers do not.
  let timer: ReturnType<typeof setTimeout> | undefined;
  await new Promise((resolve) => {
    timer = setTimeout(resolve, START_LIMIT);
    Promise.all(helpers.map(({ started }) => started)).then(resolve);
  });
  clearTimeout(timer);
}
