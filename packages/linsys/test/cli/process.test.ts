// These run the built command, so `npm run build` comes first.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, openSync, readdirSync, readFileSync, watch } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { file, folder, toeplitz } from "./helpers.ts";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const cli = here("../../dist/cli.js");
const start = here("../../../../tooling/start.mjs");
const run = (args, options = {}) =>
  spawnSync(process.execPath, args, { encoding: "utf8", cwd: folder, ...options });
const onPosix = test.skipIf(process.platform === "win32");

test("reads standard input, and keeps a pipe clean", () => {
  const { status, stdout, stderr } = run([cli, "solve", "-", "--json"], { input: "2 0\n0 4\n" });
  expect([status, stderr, JSON.parse(stdout).x]).toEqual([0, "", [1, 1]]);
});

test("NO_COLOR wins", () => {
  const coloured = (env) => run([cli, "solve", "-"], { input: "2", env }).stdout.includes("\x1b[");
  expect([{}, { FORCE_COLOR: "1" }, { FORCE_COLOR: "1", NO_COLOR: "1" }].map(coloured)).toEqual([
    false,
    true,
    false,
  ]);
});

onPosix("does not overwrite a file that is redirected to its input", () => {
  const input = openSync(file("in.csv", "2"), "r");
  expect(run([cli, "solve", "-", "-o", "in.csv"], { stdio: [input, "pipe", "pipe"] }).status).toBe(2);
  expect(readFileSync(file("in.csv"), "utf8")).toBe("2");
});

onPosix("fails when the file on its standard output cannot grow", () => {
  const command = 'ulimit -f 1; exec "$0" "$1" solve "$2" --json > cut.json';
  const args = ["-c", command, process.execPath, cli, file("many.mtx", toeplitz(2000, { 0: 3 }))];
  const { status, stderr } = spawnSync("sh", args, { cwd: folder, encoding: "utf8" });
  expect([status, stderr]).toEqual([2, "linsys: standard output: the file cannot grow any further\n"]);
});

onPosix("Ctrl-C stops a solve", async () => {
  const args = [cli, "solve", "-", "--structure", "general", "--threads", "1", "-o", "never.csv"];
  const child = spawn(process.execPath, args, { cwd: folder });
  // More than a pipe holds, so the end of the write shows that the command is reading.
  await new Promise((done) =>
    child.stdin.end(toeplitz(4000, { 0: 4, 1: 1, "-1500": 1 }) + " ".repeat(1e6), done),
  );
  setTimeout(() => child.kill("SIGINT"), 200);
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(existsSync(file("never.csv"))).toBe(false);
});

onPosix("Ctrl-C during the write leaves the whole file or none", async () => {
  const n = 200_000;
  const args = [cli, "solve", file("long.mtx", toeplitz(n, { 0: 3 })), "-o", "x.csv"];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: "ignore" });
  const watcher = watch(folder, () => child.kill("SIGINT"));
  await once(child, "exit");
  watcher.close();
  expect(readdirSync(folder).filter((name) => name.startsWith("."))).toEqual([]);
  if (existsSync(file("x.csv"))) expect(readFileSync(file("x.csv"), "utf8")).toBe("1\n".repeat(n));
});

test("npm start solves the example", () => {
  const { status, stdout } = run([start]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/x\[11\] +3\n/);
});

test("npm start finds the user's file from where npm was called, and keeps the exit code", () => {
  const options = { cwd: here("."), env: { INIT_CWD: folder } };
  file("good.csv", "2");
  file("singular.csv", "1,2\n2,4");
  expect(JSON.parse(run([start, "solve", "good.csv", "--json"], options).stdout).x).toEqual([1]);
  expect(run([start, "solve", "singular.csv"], options).status).toBe(1);
  expect(run([start, "solve", "absent.csv"], options).status).toBe(2);
});
