// Reads the verdict out of what a Netlib test program printed. Any line not known to be harmless is a failure.
import type { Path } from "./paths.ts";

export type Verdict = { tests: number; failed: number; log: string[] };

const HARMLESS = [
  /^(Tests of the|LAPACK VERSION|The following parameter|Routines pass comp|Relative machine|Total time used)/i,
  /^(M|N|NRHS|NB|NX|RANK) *:[\d ]+$/,
  /^FOR (N|K|INCX AND INCY|ALPHA|BETA) /,
  /^[\d ]+$/,
  /^(Real|Complex) BLAS Test Program Results$/,
  /^Test of subprogram number/,
  /^Note: The following floating-point exceptions are signalling/,
  /^\w+ routines were not tested$/,
  /^End of tests$/i,
  /passed the tests of (the )?error.exits$/i,
  /^All tests for \w+ +(routines|drivers) +passed the threshold/,
  /^\w+ +PASSED THE COMPUTATIONAL TESTS/,
  /^-+ PASS -+$/,
];

/** Each match is as many tests as its group says, or one. */
const TESTS = [
  /(\d+) tests run\)/g,
  /out of +(\d+) tests failed/g,
  /(\d+) CALLS\)/g,
  /FAILED ON CALL NUMBER:\s+(\d+):/g,
  /Test of subprogram number/g,
];

/** Each match is as many failures as its group says, or one. */
const FAILURES = [
  /(\d+) out of +\d+ tests failed/g,
  /(\d+) error messages recorded/g,
  /not detected by|XERBLA was called|had an illegal value/gi,
  /EQU failed test with value|FAILED ON CALL NUMBER|SUSPECT|^ +FAIL$/gm,
];

function tally(text: string, patterns: RegExp[]): number {
  const matches = patterns.flatMap((pattern) => [...text.matchAll(pattern)]);
  return matches.reduce((sum, match) => sum + Number(match[1] ?? 1), 0);
}

export function readVerdict(path: Path, text: string): Verdict {
  const lines = text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  const log = lines.filter(
    (line, index) => !HARMLESS.some((pattern) => pattern.test(line)) || lines[index + 1] === "FAIL",
  );
  // The eq path prints no count: it computes one ratio for each routine.
  const uncounted =
    path.family === "eq" && /passed the threshold|failed test/.test(text) ? path.routines.length : 0;
  const tests = tally(text, TESTS) + uncounted;
  const finished = path.kind === "blas1" ? tests === path.routines.length : /End of tests/i.test(text);
  if (!finished) log.push("*** The test program did not reach the end of its tests.");
  return { tests, failed: Math.max(tally(text, FAILURES), log.length > 0 ? 1 : 0), log };
}
