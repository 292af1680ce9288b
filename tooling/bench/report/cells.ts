// A result as text, for the terminal and the manual.
import { isMet, median, type Result } from "../row.ts";

export const HEADINGS = ["Row", "Against", "Target", "Measured", "Range", "Met", "Time", "Notes"];

export function figure(value: number): string {
  return value.toFixed(Math.abs(value) < 10 ? 2 : Math.abs(value) < 100 ? 1 : 0);
}

export function duration(seconds: number): string {
  const [factor, unit] = seconds >= 1 ? [1, "s"] : seconds >= 1e-3 ? [1e3, "ms"] : [1e6, "µs"];
  return `${figure(seconds * factor)} ${unit}`;
}

/** The texts under `HEADINGS`. */
export function cellsOf(result: Result): string[] {
  const { name, against, target, atLeast, samples, seconds, peers = {}, note, failure } = result;
  const unit = result.unit ? ` ${result.unit}` : "";
  const met = isMet(result);
  const remarks = Object.entries(peers).map(([peer, ratio]) => `${peer} ${figure(ratio)}×`);
  return [
    name,
    against,
    target === undefined ? "" : `${atLeast ? "≥" : "≤"} ${target}${unit}`,
    samples.length > 0 ? figure(median(samples)) + unit : "",
    samples.length > 1 ? `${figure(Math.min(...samples))}–${figure(Math.max(...samples))}` : "",
    failure ? "FAILED" : met === undefined ? "" : met ? "yes" : "no",
    seconds === undefined ? "" : duration(seconds),
    [...remarks, note, failure].filter(Boolean).join(", "),
  ];
}
