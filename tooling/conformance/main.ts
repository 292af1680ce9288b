// The command: runs the chosen paths, a few at a time, and reports.

import { setMaxListeners } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Options, parseOptions, USAGE } from "./options.ts";
import { formatHeading, formatPath, formatTotals, summarize } from "./report.ts";
import type { Result } from "./result.ts";
import { bundleHost, supervise } from "./supervisor.ts";
import { signatureOf } from "./table/listing.ts";

/** @param onResult Called in the order of the rounds and paths. */
async function runPaths(options: Options, onResult: (result: Result) => void): Promise<Result[]> {
  const scratch = mkdtempSync(join(tmpdir(), "linsys-conformance-"));
  const interruption = new AbortController();
  setMaxListeners(0, interruption.signal);
  process.on("exit", () => {
    interruption.abort();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  });
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

  const results: Result[] = [];
  const workshop = { scratch, hostFile: bundleHost(scratch), interrupted: interruption.signal };
  const queue = options.rounds.flatMap((round) => options.paths.map((path) => ({ path, round }))).entries();
  let reported = 0;
  const work = async (): Promise<void> => {
    for (const [index, { path, round }] of queue) {
      results[index] = await supervise(path, round, options, workshop);
      while (results[reported]) onResult(results[reported++]);
    }
  };
  await Promise.all(Array.from({ length: options.jobs }, work));
  return results;
}

async function judge(options: Options): Promise<void> {
  const json = options.mode === "json";
  const results = await runPaths(options, (result) => {
    if (json) return;
    if (result.path === options.paths[0].name) console.log(formatHeading(result));
    console.log(formatPath(result, options.paths.length === 1));
  });
  const summary = summarize(results, Number(process.uptime().toFixed(1)));
  console.log(json ? JSON.stringify(summary, null, 2) : formatTotals(summary));
  (json ? console.error : console.log)(`${summary.passed} passed, ${summary.failed} failed`);
  process.exitCode = summary.failed === 0 ? 0 : 1;
}

try {
  const options = parseOptions(process.argv.slice(2));
  const routines = new Set(options.paths.flatMap((path) => path.routines));
  if (options.mode === "help") console.log(USAGE);
  else if (options.mode === "list") console.log([...routines].map(signatureOf).join("\n"));
  else await judge(options);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
