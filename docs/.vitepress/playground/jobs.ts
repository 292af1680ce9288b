import { onUnmounted, type ShallowRef, shallowRef } from "vue";
import type { Job, Report } from "./messages.ts";

interface Jobs {
  /** What the worker has reported so far. `progress` is there while it runs. */
  state: ShallowRef<Report & { cancelled?: boolean }>;
  solve(input: Job["input"]): void;
  /** Times the system that was solved last. */
  race(): void;
  cancel(): void;
  /** Stops any job, and forgets its results. */
  clear(keepNames: boolean): void;
}

/** Runs one job at a time, each in a worker of its own. */
export function useJobs(): Jobs {
  const state: Jobs["state"] = shallowRef({});
  let worker: Worker | undefined;
  let solved: Job["input"];

  function stop(): void {
    if (worker) worker.onmessage = null;
    worker?.terminate();
    state.value = { ...state.value, progress: undefined };
  }

  function receive(report: Report): void {
    state.value = { ...state.value, ...report };
    if (report.answer || report.race || report.failure) stop();
  }

  function start(job: Job, kept: Report): void {
    stop();
    state.value = { ...kept, progress: { stage: "Preparing" } };
    worker = new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => receive(data);
    worker.onerror = ({ message }) =>
      receive({ failure: { title: "The solver stopped", message: message || "Its script did not load." } });
    worker.postMessage(job);
  }

  onUnmounted(stop);
  return {
    state,
    solve(input) {
      solved = input;
      start({ task: "solve", input }, { names: state.value.names });
    },
    race() {
      const { names, description, answer } = state.value;
      start({ task: "race", input: solved }, { names, description, answer });
    },
    clear(keepNames) {
      stop();
      state.value = keepNames ? { names: state.value.names } : {};
    },
    cancel() {
      stop();
      state.value = { ...state.value, cancelled: true };
    },
  };
}
