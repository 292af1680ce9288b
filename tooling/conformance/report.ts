// Formats results.
import { hasPassed, type Result, type Round } from "./result.ts";

const COUNTS = ["tests", "errorExits", "probes", "failed", "calls"] as const;
const EXCERPT_LINES = 6;
const LOG_LINES = 200;
/** Picks the failures out of a log that also explains the matrix types and test numbers. */
const FAILURE_LINE = /\*\*\*|==>|type +\d+, |ratio *=|failed|^Test of subprogram|^\d+: +[A-Z0-9]+ *\(/;

const row = (path: string, verdict: string, counts: (string | number)[]): string =>
  path.padEnd(8) + verdict.padEnd(6) + counts.map((count) => String(count).padStart(13)).join("");

export function formatHeading({ kernels, dimensions }: Round): string {
  return [
    `\n${kernels} kernels, sizes ${dimensions.sizes.join(" ")}, right-hand sides ${dimensions.rhs.join(" ")}`,
    row("path", "", ["tests", "error exits", "probes", "failed", "calls"]),
  ].join("\n");
}

/** @param detailed Whether to show the log and not only an excerpt. */
export function formatPath(result: Result, detailed: boolean): string {
  const { path, missing, problems, log } = result;
  const failures = log.filter((line) => FAILURE_LINE.test(line));
  const shown = detailed
    ? log.slice(0, LOG_LINES)
    : (failures.length > 0 ? failures : log).slice(0, EXCERPT_LINES);
  const notes = [
    ...(missing.length > 0 ? [`missing: ${missing.join(" ")}`] : []),
    ...problems,
    ...shown,
    ...(shown.length < log.length
      ? [`(${log.length - shown.length} more lines${detailed ? "" : `: --only ${path}`})`]
      : []),
  ];
  const line = row(
    path,
    hasPassed(result) ? "ok" : "FAIL",
    COUNTS.map((key) => result[key]),
  );
  return [line, ...notes.map((note) => note.replace(/^/gm, "    "))].join("\n");
}

export interface Summary {
  /** Each path counts once in each round. */
  passed: number;
  failed: number;
  totals: Record<string, number>;
  routinesCalled: number;
  missing: string[];
  seconds: number;
  paths: (Result & { ok: boolean })[];
}

export function summarize(results: Result[], seconds: number): Summary {
  const called = results.flatMap(({ callsByRoutine }) =>
    Object.keys(callsByRoutine).filter((name) => callsByRoutine[name]),
  );
  const passed = results.filter(hasPassed).length;
  return {
    passed,
    failed: results.length - passed,
    totals: Object.fromEntries(
      COUNTS.map((key) => [key, results.reduce((sum, result) => sum + result[key], 0)]),
    ),
    routinesCalled: new Set(called).size,
    missing: [...new Set(results.flatMap(({ missing }) => missing))],
    seconds,
    paths: results.map((result) => ({
      ...result,
      ok: hasPassed(result),
      log: result.log.slice(0, LOG_LINES),
    })),
  };
}

export function formatTotals({ totals, routinesCalled, missing, seconds }: Summary): string {
  return [
    row("total", "", Object.values(totals)),
    ...(missing.length > 0 ? [`The module lacks ${missing.length}: ${missing.join(" ")}`] : []),
    `${routinesCalled} routines called in ${seconds} s`,
  ].join("\n");
}
