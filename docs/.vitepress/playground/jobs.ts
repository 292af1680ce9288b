import { listenTo } from "@linsys/core/internal";
import { type DenseMatrix, isLinsysError, type LinsysErrorCode } from "linsys";
import { type Parcel, Pool, pack, storedIn, unpack } from "linsys/internal";
import { onUnmounted, type ShallowRef, shallowRef } from "vue";
import type { Answer, Input, Problem, Report } from "./results.ts";
import type { Tasks } from "./worker/main.ts";

interface Jobs {
  /** What is known so far. `progress` is there while a job runs. */
  state: ShallowRef<Report & { cancelled?: boolean }>;
  solve(input: Input): void;
  /** Times the system that was solved last. */
  race(): void;
  cancel(): void;
  /** Stops any job, and forgets its results. */
  clear(keepNames: boolean): void;
}

interface Watch {
  signal: AbortSignal;
  onProgress(report: Report): void;
}

const TITLES: Partial<Record<LinsysErrorCode, string>> = {
  parse: "The input cannot be read",
  shape: "The sizes do not fit",
  singular: "There is no single solution",
  "too-large": "The matrix is too large",
  worker: "The solver stopped",
};

const pool = new Pool<unknown, unknown, Report>((...listeners) =>
  listenTo(new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" }), ...listeners),
);

function run<T extends keyof Tasks>(task: T, argument: Parameters<Tasks[T]>[0], watch: Watch) {
  return pool.run([task, argument], watch) as Promise<Awaited<ReturnType<Tasks[T]>>>;
}

/** The pool takes away the arrays that it is given. */
const copyOf = (parcel: Parcel): Parcel => pack(storedIn(parcel), parcel.form, true);

async function answerTo({ a, b, labels, decimal }: Problem, watch: Watch): Promise<Answer> {
  const onProgress = (fraction: number): void =>
    watch.onProgress({ progress: { stage: "Solving", fraction } });
  onProgress(0);
  const { solveWithBoundsAsync } = await import("linsys/async");
  const start = performance.now();
  const { x, ...bounds } = await solveWithBoundsAsync(unpack(a), unpack(b) as DenseMatrix, {
    signal: watch.signal,
    onProgress,
  });
  const milliseconds = performance.now() - start;
  return {
    ...bounds,
    n: x.rows,
    complex: x.complex,
    x: x.data as Float64Array,
    labels,
    decimal,
    milliseconds,
  };
}

/** Runs one job at a time, off the page's thread. */
export function useJobs(): Jobs {
  const state: Jobs["state"] = shallowRef({});
  let controller: AbortController | undefined;
  let solved: Problem | undefined;

  function stop(): void {
    controller?.abort();
    state.value = { ...state.value, progress: undefined };
  }

  async function start(name: string, kept: Report, job: (watch: Watch) => Promise<void>): Promise<void> {
    stop();
    controller = new AbortController();
    const { signal } = controller;
    const show = (report: Report): void => {
      if (!signal.aborted) state.value = { ...state.value, ...report };
    };
    state.value = { ...kept, progress: { stage: "Preparing" } };
    try {
      await job({ signal, onProgress: show });
    } catch (error) {
      const title = (isLinsysError(error) && TITLES[error.code]) || `The ${name} failed`;
      show({ failure: { title, message: (error as Error).message.replace(/^In A: the matrix is/, "A is") } });
    }
    show({ progress: undefined });
  }

  async function solve(input: Input, watch: Watch): Promise<void> {
    const show = watch.onProgress;
    const problem = await run("read", input, watch);
    const { notes, description } = problem;
    show({ notes, description });
    if (!description) return show({ fit: await run("fit", problem, watch) });
    const answer = await answerTo(problem, watch);
    solved = problem;
    show({ answer });
    const { method } = answer;
    if (method.startsWith("sparse-"))
      show({ factors: await run("factors", { a: copyOf(problem.a), method }, watch) });
  }

  onUnmounted(stop);
  return {
    state,
    solve(input) {
      start("solve", { names: state.value.names }, (watch) => solve(input, watch));
    },
    race() {
      const { names, notes, description, answer, factors } = state.value;
      const problem = solved as Problem;
      start("timing", { names, notes, description, answer, factors }, async (watch) => {
        const copy = { ...problem, a: copyOf(problem.a), b: copyOf(problem.b), description: undefined };
        watch.onProgress({ race: await run("race", copy, watch) });
      });
    },
    clear(keepNames) {
      stop();
      solved = undefined;
      state.value = keepNames ? { names: state.value.names } : {};
    },
    cancel() {
      stop();
      state.value = { ...state.value, cancelled: true };
    },
  };
}
