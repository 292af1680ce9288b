import { execFile } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));

/** Whether the slow checks run too, as in `npm run check:all`. */
export const CHECK_ALL: boolean = process.env.LINSYS_CHECK_ALL === "1";

/** A program of the workspace, such as tsc. */
export const workspaceTool = (name: string): string => join(ROOT, "tooling/node_modules/.bin", name);

/** What npm, pnpm and vitest add to the environment. NODE_PATH would let a project reach the workspace. */
const INHERITED =
  /^(NODE_PATH|NODE_ENV|INIT_CWD|VITEST.*|LINSYS_.*|npm_(?!config_).*|npm_config_local_prefix)$/;

/** The environment of a user who has npm, configured as it is here, and no checkout. */
export const USER_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(join(ROOT, "node_modules")))
    .join(delimiter),
  NO_COLOR: "1",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
};

export interface Printed {
  stdout: string;
  stderr: string;
}

/** Runs a program in `cwd`. If it fails, the error holds all that it printed. */
export function run(
  cwd: string,
  [program, ...args]: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<Printed> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...USER_ENV, ...env }, maxBuffer: 1 << 26 };
    execFile(program, args, options, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve({ stdout, stderr }),
    ).stdin?.end();
  });
}

/** Runs a program that prints JSON and nothing else, and returns its value. */
export async function report<T = unknown>(...call: Parameters<typeof run>): Promise<T> {
  const { stdout, stderr } = await run(...call);
  if (stderr) throw new Error(`${call[1].join(" ")} printed:\n${stderr}`);
  return JSON.parse(stdout);
}
