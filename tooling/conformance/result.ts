// What is known about one path after running it.
import type { Dimensions } from "./netlib/inputs.ts";

/** What `configure` is given for each kind of kernels, and what `backend()` must then report. */
export const KERNELS = {
  addon: { configuration: {}, backend: { kernels: "addon", fused: false } },
  fused: { configuration: { fused: true }, backend: { kernels: "addon", fused: true } },
  wasm: { configuration: { addon: false }, backend: { kernels: "wasm", fused: false } },
  plain: { configuration: { wasm: false }, backend: { kernels: "plain", fused: false } },
};

/** The conditions under which a set of paths runs. */
export interface Round {
  kernels: keyof typeof KERNELS;
  dimensions: Dimensions;
}

export interface Result extends Round {
  path: string;
  /** Numerical tests, as Netlib counts them. */
  tests: number;
  /** Calls in which the module reported an illegal argument. */
  errorExits: number;
  /** Extra calls made by the bridge. */
  probes: number;
  /** Failed tests, plus calls that broke the convention. */
  failed: number;
  /** Calls that reached JavaScript. */
  calls: number;
  callsByRoutine: Record<string, number>;
  /** Exports that the module lacks. */
  missing: string[];
  /** What the bridge found wrong. */
  problems: string[];
  /** What the test program printed about failures. */
  log: string[];
}

export function emptyResult(path: string, round: Round): Result {
  const counts = { tests: 0, errorExits: 0, probes: 0, failed: 0, calls: 0 };
  return { path, ...round, ...counts, callsByRoutine: {}, missing: [], problems: [], log: [] };
}

export function hasPassed({ tests, calls, failed, missing, problems }: Result): boolean {
  return tests > 0 && calls > 0 && failed === 0 && missing.length === 0 && problems.length === 0;
}
