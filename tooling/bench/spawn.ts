// Starts the programs of processes/.
import { execFileSync, fork, spawnSync } from "node:child_process";
import { join } from "node:path";
import { thisRun } from "./packages.ts";

const fileOf = (name: string): string => join(thisRun().scratch, `${name}.mjs`);

const complaintIn = (stderr = ""): string | undefined => stderr.match(/^\w*Error: (.*)/m)?.[1];

/** A process that answers each request with a number. */
export interface Server {
  ask(): Promise<number>;
  /** Keeps its main thread on the first core, where the system has `taskset`. */
  pin(): void;
  stop(): void;
}

export function start(name: string, args: string[], env: NodeJS.ProcessEnv = {}): Server {
  const child = fork(fileOf(name), args, {
    execArgv: [],
    env: { ...process.env, ...env },
    stdio: ["ignore", "inherit", "pipe", "ipc"],
  });
  let stderr = "";
  child.stderr?.on("data", (chunk) => {
    stderr += chunk;
  });
  const ended = new Promise<Error>((resolve) =>
    child.on("close", () => resolve(new Error(complaintIn(stderr) ?? `${name} ended early`))),
  );
  return {
    ask: () =>
      new Promise((resolve, reject) => {
        ended.then(reject);
        // A failure to send shows when the process closes.
        child.once("message", resolve).send("go", () => {});
      }),
    pin() {
      const cores = spawnSync("taskset", ["-cp", `${process.pid}`], { encoding: "utf8" }).stdout;
      const [, first] = /: (\d+)/.exec(cores ?? "") ?? [];
      if (first) spawnSync("taskset", ["-cp", first, `${child.pid}`]);
    },
    stop: () => void child.kill(),
  };
}

/** Runs Node to its end, and gives what it printed. If it fails, the error has what it complained of. */
export function runNode(args: string[], env: NodeJS.ProcessEnv = {}): string {
  try {
    const options = { encoding: "utf8", stdio: "pipe", env: { ...process.env, ...env } } as const;
    return execFileSync(process.execPath, args, options).trim();
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    throw new Error(complaintIn(stderr) ?? message);
  }
}

export function outputOf(name: string, args: string[] = [], env: NodeJS.ProcessEnv = {}): string {
  return runNode(["--expose-gc", fileOf(name), ...args], env);
}
