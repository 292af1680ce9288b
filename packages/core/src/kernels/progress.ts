/** Counts the work of the running job for its `onProgress`. */
interface Meter {
  done: number;
  reported: number;
  readonly total: number;
  readonly report: (fraction: number) => void;
}

let meter: Meter | undefined;

/** Algorithms call this after each sizeable step, with its multiplications. The callback may throw, to cancel. */
export function advance(work: number): void {
  const running = meter;
  if (!running) return;
  running.done += work;
  const fraction = Math.min(0.99, running.done / running.total);
  if (!(fraction >= running.reported + 0.005)) return;
  running.reported = fraction;
  // A solve inside the callback is another job.
  meter = undefined;
  running.report(fraction);
  meter = running;
}

/** Whether the running job has an `onProgress`, and so should not be done in one long step. */
export function reportsProgress(): boolean {
  return meter !== undefined;
}

/** Runs a job of about `total` multiplications, reporting 0, rising fractions, and 1 when it succeeds. */
export function withProgress<T>(
  total: number,
  report: ((fraction: number) => void) | undefined,
  job: () => T,
): T {
  if (!report) return job();
  report(0);
  const outer = meter;
  let result: T;
  try {
    meter = { done: 0, reported: 0, total, report };
    result = job();
  } finally {
    meter = outer;
  }
  report(1);
  return result;
}
