// Runs one path in a process of its own, so that a crash or an endless loop fails that path alone.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { buildShim } from "./bridge/shim.ts";
import type { Job } from "./host.ts";
import type { Path } from "./netlib/paths.ts";
import type { Options } from "./options.ts";
import { emptyResult, type Result, type Round } from "./result.ts";

const STDERR = 2;
const LAST_WORDS = 3;

/** What all the runs share. */
export interface Workshop {
  /** A folder that is removed at exit. */
  scratch: string;
  /** From `bundleHost`. */
  hostFile: string;
  interrupted: AbortSignal;
}

/** The host runs in plain Node: a TypeScript loader would resolve the built packages to their sources. */
export function bundleHost(scratch: string): string {
  const outfile = join(scratch, "host.mjs");
  const entryPoints = [fileURLToPath(new URL("host.ts", import.meta.url))];
  buildSync({ entryPoints, outfile, bundle: true, platform: "node", format: "esm" });
  return outfile;
}

export async function supervise(
  { name: path, routines }: Path,
  round: Round,
  { module, core, timeout }: Options,
  { scratch, hostFile, interrupted }: Workshop,
): Promise<Result> {
  const resultFile = join(mkdtempSync(join(scratch, `${path}-`)), "result.json");
  const shim = buildShim(routines);
  const job: Job = { path, round, module, core, shim, scratch, resultFile, lastWords: LAST_WORDS };
  // Whatever the module prints goes to stderr, to keep the report clean.
  const host = spawn(process.execPath, [hostFile, JSON.stringify(job)], {
    stdio: ["ignore", STDERR, STDERR, "pipe"],
    timeout: 1000 * timeout,
    killSignal: "SIGKILL",
    signal: interrupted,
  });
  let latestRoutine = "";
  host.stdio[LAST_WORDS]?.on("data", (text) => (latestRoutine ||= String(text)));
  const [code, signal] = await once(host, "close");
  if (code === 0 && existsSync(resultFile)) return JSON.parse(readFileSync(resultFile, "utf8"));

  const ending = host.killed
    ? `was stopped after ${timeout} s`
    : `ended with ${signal ?? `exit code ${code}`}`;
  const problem = `The JavaScript process ${ending}${latestRoutine && `, in or after ${latestRoutine}`}.`;
  return { ...emptyResult(path, round), problems: [problem] };
}
