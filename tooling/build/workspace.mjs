// `npm run build`: installs the workspace and builds it. It needs only Node and npm, and prints nothing to
// standard output, which belongs to the command that follows.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { assembleRoot } from "./root-package.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));

/** An install from a git URL hands its own flags down, and these are not meant for the workspace. */
const FOREIGN = /^npm_config_(global|location|prefix|omit|only|production|force|dry_run|loglevel)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !FOREIGN.test(name)));
env.TURBO_TELEMETRY_DISABLED = "1";

/** Runs pnpm, and returns what it printed. That is shown only if it fails. */
function pnpm(args) {
  const command = `npx --yes ${packageManager} ${args}`;
  const { status, stdout, stderr, error } = spawnSync(command, {
    cwd: root,
    env,
    shell: true,
    encoding: "utf8",
  });
  if (status === 0) return stdout + stderr;
  console.error(`${stdout ?? ""}${stderr ?? ""}\n${command} failed. ${error?.message ?? ""}`);
  process.exit(status ?? 1);
}

// .ci/run builds once, and then runs several commands side by side.
if (process.env.LINSYS_BUILT === "1") process.exit(0);

console.error("Installing and building linsys. The first time takes a minute or two.");
pnpm("install --frozen-lockfile --ignore-scripts --prod=false");
const log = pnpm('exec turbo run build --filter="./packages/*" --output-logs=new-only');
for (const line of log.match(/The addon was not built.*/) ?? []) console.error(line);
assembleRoot(root);
