/** Told the fraction of a routine that is done, which never falls. It may throw, to cancel: no argument has been changed. */
export type Progress = (fraction: number) => void;

/** The progress of a step that runs from `from` to `to` of its caller's. */
export function during(progress: Progress | undefined, from: number, to: number): Progress | undefined {
  return progress && ((fraction) => progress(Math.min(to, from + fraction * (to - from))));
}
