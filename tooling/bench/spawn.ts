// Starts the programs of processes/.
import { type ChildProcess, execFileSync, fork } from "node:child_process";
import { join } from "node:path";
import { places } from "./packages.ts";

const fileOf = (name: string): string => join(places().scratch, `${name}.mjs`);

/** Starts one that talks by messages. */
export function start(name: string, args: string[] = []): ChildProcess {
  return fork(fileOf(name), args, { execArgv: [] });
}

/** Runs Node to its end, and gives what it printed. If it fails, the error has what it complained of. */
export function runNode(args: string[]): string {
  try {
    return execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" }).trim();
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    throw new Error(stderr?.match(/^\w*Error: (.*)/m)?.[1] ?? message);
  }
}

export function outputOf(name: string, args: string[] = []): string {
  return runNode(["--expose-gc", fileOf(name), ...args]);
}
